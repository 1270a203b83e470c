// SPDX-License-Identifier: MIT

#include "dp2/target_commands.h"

#include <algorithm>
#include <cmath>

#include "dp2/output_state.h"

namespace d3dpipe::dp2 {
namespace {

pipe_scissor_state intersect(const pipe_scissor_state &area, const d3dpipe_rect &rect)
{
   const auto x = [&](int32_t value) {
      return unsigned(std::clamp<int>(value, area.minx, area.maxx));
   };
   const auto y = [&](int32_t value) {
      return unsigned(std::clamp<int>(value, area.miny, area.maxy));
   };
   return {x(rect.left), y(rect.top), x(rect.right), y(rect.bottom)};
}

} // namespace

TargetCommands::TargetCommands(Backend &backend, State &state) : backend_(backend), state_(state)
{
   const auto color = [this](uint32_t handle) -> const resource::Surface & {
      return backend_.resources.texture_for(handle, D3DPIPE_USAGE_RENDER_TARGET);
   };
   const auto depth = [this](uint32_t handle) -> const resource::Surface & {
      return backend_.resources.texture_for(handle, D3DPIPE_USAGE_DEPTH_STENCIL);
   };

   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_targets>(D3DPIPE_OP_SETRENDERTARGET, [=, this](const auto &record) {
      const resource::Surface &target = color(record.target);
      bind(state_.depth_stencil, depth(record.depth));
      bind(state_.targets[0], target);
   });
   commands.each<d3dpipe_target_slot>(D3DPIPE_OP_SETRENDERTARGET2, [=, this](const auto &record) {
      if (record.slot >= max_targets)
         reject("render target %u is not below %u", record.slot, max_targets);
      bind(state_.targets[record.slot], color(record.target));
   });
   commands.each<uint32_t>(D3DPIPE_OP_SETDEPTHSTENCIL, [=, this](uint32_t handle) {
      bind(state_.depth_stencil, depth(handle));
   });
   commands.on(D3DPIPE_OP_CLEAR, [this](const wire::Command &command) { clear(command); });
}

void TargetCommands::bind(resource::Surface &slot, const resource::Surface &surface)
{
   slot = surface;
   state_.dirty |= Dirty::framebuffer;
}

void TargetCommands::clear(const wire::Command &command)
{
   const auto values = load<d3dpipe_clear>(command.head.data());
   const pipe_framebuffer_state framebuffer = framebuffer_state(state_);
   backend_.batcher.flush();

   const bool computed = values.flags & D3DPIPE_CLEAR_COMPUTE_RECTS;
   const pipe_scissor_state limits =
      computed ? drawable_area(state_)
               : pipe_scissor_state{0, 0, framebuffer.width, framebuffer.height};
   if (computed && !command.count)
      clear_area(values, framebuffer, limits);

   wire::Cursor rects(command.records);
   for (uint32_t i = 0; i < command.count; i++)
      clear_area(values, framebuffer, intersect(limits, rects.read<d3dpipe_rect>()));
}

void TargetCommands::clear_area(const d3dpipe_clear &values,
                                const pipe_framebuffer_state &framebuffer,
                                const pipe_scissor_state &area)
{
   if (area.minx >= area.maxx || area.miny >= area.maxy)
      return;
   const unsigned width = area.maxx - area.minx, height = area.maxy - area.miny;
   const auto covers = [&](const pipe_surface *surface) {
      return surface->width == width && surface->height == height;
   };

   pipe_context *pipe = backend_.context.get();
   const pipe_color_union color = unpack_color(values.color);
   const double depth = std::fmin(std::fmax(values.depth, 0.0f), 1.0f);
   const unsigned stencil = values.stencil & 0xff;
   // Whole surfaces are gathered for clear(), which drivers have fast paths for.
   unsigned whole = 0;

   for (unsigned i = 0; i < framebuffer.nr_cbufs && (values.flags & D3DPIPE_CLEAR_TARGET); i++) {
      pipe_surface *surface = framebuffer.cbufs[i];
      if (surface && covers(surface))
         whole |= PIPE_CLEAR_COLOR0 << i;
      else if (surface)
         pipe->clear_render_target(pipe, surface, &color, area.minx, area.miny, width, height,
                                   false);
   }

   unsigned aspects = 0;
   if (framebuffer.zsbuf && (values.flags & D3DPIPE_CLEAR_DEPTH))
      aspects |= PIPE_CLEAR_DEPTH;
   if (state_.has_stencil() && (values.flags & D3DPIPE_CLEAR_STENCIL))
      aspects |= PIPE_CLEAR_STENCIL;
   if (aspects && covers(framebuffer.zsbuf))
      whole |= aspects;
   else if (aspects)
      pipe->clear_depth_stencil(pipe, framebuffer.zsbuf, aspects, depth, stencil, area.minx,
                                area.miny, width, height, false);

   if (whole) {
      backend_.pipeline.set_framebuffer(framebuffer);
      pipe->clear(pipe, whole, nullptr, &color, depth, stencil);
   }
}

} // namespace d3dpipe::dp2
