// SPDX-License-Identifier: MIT

#include "runtime/dp2/targets.h"

#include <d3d9.h>

namespace d3dpipe::runtime::dp2 {

uint32_t Targets::slot_count() const
{
   return std::min(context_.connection.caps().max_render_targets, most_colors);
}

Surface *Targets::color(uint32_t slot) const
{
   if (slot >= slot_count())
      reject("there is no render target %u among the device's %u", slot, slot_count());
   return colors_[slot].get();
}

void Targets::bind_color(uint32_t slot, Surface *surface)
{
   const d3dpipe_target_slot record{slot, surface ? surface->handle() : 0};
   context_.connection.commands().add(D3DPIPE_OP_SETRENDERTARGET2, record);
   if (const Ref<Surface> &old = colors_[slot])
      old->image().note_driver_write(old->index());
   colors_[slot] = surface;
}

void Targets::set_color(uint32_t slot, Surface *surface)
{
   const Surface *old = color(slot);
   if (!surface && slot == 0)
      reject("render target 0 cannot be NULL");
   if (surface && !(surface->desc().usage & D3DUSAGE_RENDERTARGET))
      reject("the surface is no render target");

   if (surface != old)
      bind_color(slot, surface);
   if (slot == 0) {
      const Subresource &size = surface->subresource();
      pipeline_.apply<field::Viewport>(0, {{0, 0, size.width, size.height}, {0, 1}});
      pipeline_.apply<field::Scissor>(0, to_rect(size.whole()));
   }
}

void Targets::set_depth(Surface *surface)
{
   if (surface && !(surface->desc().usage & D3DUSAGE_DEPTHSTENCIL))
      reject("the surface is no depth buffer");
   if (depth_ == surface)
      return;
   const uint32_t handle = surface ? surface->handle() : 0;
   context_.connection.commands().add(D3DPIPE_OP_SETDEPTHSTENCIL, handle);
   depth_ = surface;
}

void Targets::unbind()
{
   for (uint32_t slot = 0; slot < most_colors; slot++) {
      if (colors_[slot])
         bind_color(slot, nullptr);
   }
   set_depth(nullptr);
}

void Targets::rebind()
{
   for (uint32_t slot = 0; slot < most_colors; slot++) {
      if (colors_[slot])
         bind_color(slot, colors_[slot].get());
   }
}

void Targets::clear(std::span<const d3dpipe_rect> rects, d3dpipe_clear values)
{
   values.flags &= D3DPIPE_CLEAR_TARGET | D3DPIPE_CLEAR_DEPTH | D3DPIPE_CLEAR_STENCIL;
   if (values.flags & ~D3DPIPE_CLEAR_TARGET && !depth_)
      reject("there is no depth buffer to clear");
   if (depth_ && !depth_->image().format().has(FormatInfo::stencil))
      values.flags &= ~D3DPIPE_CLEAR_STENCIL;
   values.flags |= D3DPIPE_CLEAR_COMPUTE_RECTS;

   wire::Writer &commands = context_.connection.commands();
   if (rects.empty())
      commands.add(D3DPIPE_OP_CLEAR, 0, bytes_of(values), bytes_of(d3dpipe_rect{}));
   while (!rects.empty()) {
      const auto count = uint16_t(std::min<size_t>(rects.size(), UINT16_MAX));
      commands.add(D3DPIPE_OP_CLEAR, count, bytes_of(values), std::as_bytes(rects.first(count)));
      rects = rects.subspan(count);
   }
   context_.connection.flush_if_full();
}

} // namespace d3dpipe::runtime::dp2
