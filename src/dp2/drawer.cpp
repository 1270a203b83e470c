// SPDX-License-Identifier: MIT

#include "dp2/drawer.h"

#include <algorithm>
#include <cinttypes>

#include "dp2/patches/n_patches.h"
#include "dp2/temporary_value.h"

namespace d3dpipe::dp2 {

Drawer::Drawer(Backend &backend, State &state, Renderer &renderer, NPatches &n_patches)
   : backend_(backend), state_(state), renderer_(renderer), n_patches_(n_patches),
     flagged_(backend.context, renderer)
{
}

void Drawer::begin_call(const d3dpipe_submit_info &call)
{
   const uint64_t size = uint64_t{call.vertex_count} * call.vertex_size;
   call_vertices_ = {.stride = call.vertex_size};
   call_buffer_ = backend_.resources.buffer_for(call.vertex_buffer, D3DPIPE_USAGE_VERTICES);
   if (call_buffer_) {
      const uint32_t limit = call_buffer_->desc().width;
      if (call.vertex_offset + size > limit)
         reject("%" PRIu64 " bytes of vertices at offset %u lie outside a buffer of %u", size,
                call.vertex_offset, limit);
      call_vertices_.buffer = call_buffer_.get();
      call_vertices_.offset = call.vertex_offset;
      call_vertices_.size = call.vertex_offset + size;
   } else if (call.vertices) {
      if (size > 1u << 30)
         reject("%" PRIu64 " bytes of vertices are above the limit of 1 GiB", size);
      call_vertices_.memory = static_cast<const std::byte *>(call.vertices) + call.vertex_offset;
      call_vertices_.size = size;
   }
   renderer_.begin_call(call_vertices_.memory);
}

std::span<VertexSource> Drawer::stream_sources()
{
   if (!state_.declaration)
      reject("no vertex format is set: send an FVF or a declaration first");

   // Beside user memory in stream 0, no other stream counts.
   const bool only_first = state_.streams[0].user_memory;
   const size_t count = std::max<size_t>(std::bit_width(state_.declaration->streams), 1);
   for (size_t i = 0; i < count; i++) {
      const Stream &stream = state_.streams[i];
      VertexSource &source = sources_[i];
      if (stream.user_memory)
         source = call_vertices_;
      else if (stream.buffer && !only_first)
         source = {stream.buffer.get(), nullptr, stream.buffer->desc().width, stream.offset};
      else
         source = {};
      source.stride = stream.stride;
      if (stream.frequency & D3DPIPE_FREQUENCY_PER_INSTANCE)
         source.divisor = std::max(stream.frequency & frequency_mask, 1u);
   }
   return std::span(sources_).first(count);
}

void Drawer::draw(DrawCall &call)
{
   if (!call.draw.count)
      return;
   fit_to_sources(call, backend_.options.forgive_overruns);
   if (call.draw.topology == draw::Topology::line_strip) [[unlikely]]
      draw_line_strip(call);
   else if (!NPatches::enabled(state_) || !n_patches_.draw(call))
      renderer_.draw(call);
}

// Only a strip's last line has a last pixel. The others would cover each joint a second time,
// which shows in blending and in the stencil.
void Drawer::draw_line_strip(const DrawCall &call)
{
   using enum d3d::RenderState;
   if (call.draw.count <= 2 || !draws_last_pixel(state_) ||
       !(state_.enabled(alphablendenable) || state_.enabled(stencilenable)))
      return renderer_.draw(call);

   DrawCall part = call;
   part.draw.count--;
   {
      const TemporaryValue open(state_, state_.render_states[size_t(lastpixel)], 0, Dirty::shading);
      renderer_.draw(part);
   }
   part.draw.first += part.draw.count - 1;
   part.draw.count = 2;
   renderer_.draw(part);
}

void Drawer::draw(DrawCall &call, const std::function<uint8_t(uint32_t)> &edges)
{
   if (state_.get<d3d::FillMode>(d3d::RenderState::fillmode) != d3d::FillMode::wireframe ||
       !call.draw.count)
      return draw(call);

   fit_to_sources(call, false);
   if (NPatches::enabled(state_) && n_patches_.draw(call))
      return;
   std::vector<uint8_t> flags(primitive_count(call.draw.topology, call.draw.count));
   for (uint32_t i = 0; i < flags.size(); i++)
      flags[i] = edges(i);
   flagged_.draw(call, flags);
}

} // namespace d3dpipe::dp2
