// SPDX-License-Identifier: MIT

#include "d3d10/clears.h"

#include <algorithm>
#include <cmath>

#include "d3d10/hazards.h"
#include "d3d10/output_state.h"
#include "util/format/u_format.h"

namespace d3dpipe::d3d10 {
namespace {

/// Towards zero, and into the range of the format's channel.
uint32_t to_integer(float value, const util_format_channel_description &channel)
{
   const bool is_signed = channel.type == UTIL_FORMAT_TYPE_SIGNED;
   const double end = std::ldexp(1.0, channel.size - is_signed);
   const double number = std::isnan(value) ? 0 : value;
   return uint32_t(int64_t(std::clamp(number, is_signed ? -end : 0, end - 1)));
}

pipe_color_union clear_color(std::span<const float, 4> color, pipe_format format)
{
   pipe_color_union value{};
   const auto &description = *util_format_description(format);
   if (util_format_is_pure_integer(format)) {
      for (unsigned i = 0; i < description.nr_channels; i++)
         value.ui[i] = to_integer(color[i], description.channel[i]);
   } else {
      std::ranges::copy(color, value.f);
   }
   return value;
}

/// The bound views, if a clear of theirs covers all of `view`. Drivers clear the framebuffer that
/// is about to be drawn to at the least cost.
std::optional<pipe_framebuffer_state> bound_framebuffer(const State &state, const Attachment &view)
{
   const pipe_framebuffer_state bound = make_framebuffer(state.targets, state.depth.get());
   const bool covers = bound.width == view.width && bound.height == view.height &&
                       bound.layers == view.layers && samples_agree(state);
   return covers ? std::optional(bound) : std::nullopt;
}

void clear(Backend &backend, State &state, const pipe_framebuffer_state &framebuffer,
           unsigned buffers, const pipe_color_union &color, float depth, uint8_t stencil)
{
   backend.pipeline.set_framebuffer(framebuffer);
   state.dirty |= dirty::framebuffer;
   backend.batcher.flush();
   backend.context->clear(backend.context.get(), buffers, nullptr, &color, depth, stencil);
}

} // namespace

void clear_target(Backend &backend, State &state, const Ref<TargetView> &view,
                  std::span<const float, 4> color)
{
   const size_t slot = std::ranges::find(state.targets, view) - state.targets.begin();
   const auto bound = slot < max_targets ? bound_framebuffer(state, *view) : std::nullopt;
   clear(backend, state, bound ? *bound : make_framebuffer({&view, 1}, nullptr),
         PIPE_CLEAR_COLOR0 << (bound ? slot : 0), clear_color(color, view->pipe->format), 0, 0);
   after_rendering(backend, state, *view->resource);
}

void clear_depth(Backend &backend, State &state, const DepthView &view,
                 const d3dpipe_clear_depth_view &record)
{
   unsigned buffers = record.flags & D3DPIPE_CLEAR_VIEW_DEPTH ? PIPE_CLEAR_DEPTH : 0;
   if ((record.flags & D3DPIPE_CLEAR_VIEW_STENCIL) &&
       util_format_is_depth_and_stencil(view.pipe->format))
      buffers |= PIPE_CLEAR_STENCIL;
   if (!buffers)
      return;

   const auto bound = state.depth.get() == &view ? bound_framebuffer(state, view) : std::nullopt;
   clear(backend, state, bound ? *bound : make_framebuffer({}, &view), buffers, {},
         clamped(record.depth, 0, 1), record.stencil);
   after_rendering(backend, state, *view.resource);
}

} // namespace d3dpipe::d3d10
