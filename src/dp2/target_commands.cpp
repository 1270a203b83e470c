// SPDX-License-Identifier: MIT

#include "dp2/target_commands.h"

#include <algorithm>
#include <cmath>

#include "dp2/merger_state.h"
#include "dp2/output_state.h"

namespace d3dpipe::dp2 {
namespace {

/// All zeros if it is empty.
struct Area {
   unsigned x, y, width, height;
};

Area intersect(const pipe_scissor_state &area, const d3dpipe_rect &rect)
{
   const auto x = [&](int32_t value) {
      return unsigned(std::clamp<int>(value, area.minx, area.maxx));
   };
   const auto y = [&](int32_t value) {
      return unsigned(std::clamp<int>(value, area.miny, area.maxy));
   };
   if (x(rect.left) >= x(rect.right) || y(rect.top) >= y(rect.bottom))
      return {};
   return {x(rect.left), y(rect.top), x(rect.right) - x(rect.left), y(rect.bottom) - y(rect.top)};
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
   slot = surface && surface.resource->holds_pixels() ? surface : resource::Surface{};
   state_.dirty |= Dirty::framebuffer;
}

void TargetCommands::clear(const wire::Command &command)
{
   const auto values = load<d3dpipe_clear>(command.head.data());
   const pipe_framebuffer_state framebuffer = framebuffer_state(state_);
   backend_.batcher.flush();

   if (values.flags & D3DPIPE_CLEAR_COMPUTE_RECTS && !command.count)
      clear_rect(values, framebuffer, {0, 0, INT32_MAX, INT32_MAX});
   wire::Cursor rects(command.records);
   for (uint32_t i = 0; i < command.count; i++)
      clear_rect(values, framebuffer, rects.read<d3dpipe_rect>());
}

// Unlike a draw, a clear is not confined to what all the surfaces cover.
void TargetCommands::clear_rect(const d3dpipe_clear &values,
                                const pipe_framebuffer_state &framebuffer, const d3dpipe_rect &rect)
{
   const auto area_in = [&](const resource::Surface &surface) {
      return intersect(values.flags & D3DPIPE_CLEAR_COMPUTE_RECTS
                          ? drawable_area(state_, surface)
                          : pipe_scissor_state{0, 0, surface.width(), surface.height()},
                       rect);
   };
   const auto is_all = [&](const Area &area, const pipe_surface *bound) {
      return bound && area.width == bound->width && area.height == bound->height &&
             area.width == framebuffer.width && area.height == framebuffer.height;
   };

   pipe_context *pipe = backend_.context.get();
   const pipe_color_union color = unpack_color(values.color);
   const double depth = std::fmin(std::fmax(values.depth, 0.0f), 1.0f);
   const unsigned stencil = values.stencil & 0xff;
   // Whole surfaces are gathered for clear(), which drivers have fast paths for.
   unsigned whole = 0;

   for (unsigned i = 0; i < framebuffer.nr_cbufs && (values.flags & D3DPIPE_CLEAR_TARGET); i++) {
      const Area area = state_.targets[i] ? area_in(state_.targets[i]) : Area{};
      if (is_all(area, framebuffer.cbufs[i]))
         whole |= PIPE_CLEAR_COLOR0 << i;
      else if (area.width)
         pipe->clear_render_target(pipe, framebuffer.cbufs[i], &color, area.x, area.y, area.width,
                                   area.height, false);
   }

   const resource::Surface &buffer = state_.depth_stencil;
   unsigned aspects = 0;
   if (buffer && (values.flags & D3DPIPE_CLEAR_DEPTH))
      aspects |= PIPE_CLEAR_DEPTH;
   if (has_stencil(buffer) && (values.flags & D3DPIPE_CLEAR_STENCIL))
      aspects |= PIPE_CLEAR_STENCIL;
   const Area area = aspects ? area_in(buffer) : Area{};
   if (is_all(area, framebuffer.zsbuf))
      whole |= aspects;
   else if (area.width)
      pipe->clear_depth_stencil(pipe, buffer.resource->surface(buffer.level, buffer.layer, false),
                                aspects, depth, stencil, area.x, area.y, area.width, area.height,
                                false);

   if (whole) {
      backend_.pipeline.set_framebuffer(framebuffer);
      pipe->clear(pipe, whole, nullptr, &color, depth, stencil);
   }
}

} // namespace d3dpipe::dp2
