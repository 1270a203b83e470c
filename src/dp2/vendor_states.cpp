// SPDX-License-Identifier: MIT

#include "dp2/vendor_states.h"

#include <algorithm>

#include "base/log.h"
#include "resource/copy.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

void resolve_depth(Backend &backend, const State &state)
{
   const resource::Surface &from = state.depth_stencil;
   const resource::Surface to{state.stages[0].texture};
   if (!from || !to || !util_format_is_depth_or_stencil(to.resource->get()->format))
      return log_once(LogLevel::warning,
                      "RESZ needs a depth buffer, and a depth texture in stage 0; it did nothing");
   if (from == to)
      return;

   const d3dpipe_box box{
      0, 0, std::min(from.width(), to.width()), std::min(from.height(), to.height()), 0, 1};
   backend.batcher.flush();
   resource::copy_pixels(backend.context, {*to.resource, 0, 0, box},
                         {*from.resource, from.level, from.layer, box}, PIPE_TEX_FILTER_NEAREST);
}

} // namespace

bool run_point_size_command(Backend &backend, State &state, uint32_t value)
{
   switch (value) {
   case d3d::vendor::resolve_depth:
      resolve_depth(backend, state);
      return true;
   case d3d::vendor::coverage_on:
   case d3d::vendor::coverage_off:
      state.alpha_to_coverage = value == d3d::vendor::coverage_on;
      state.dirty |= Dirty::blend;
      return true;
   default:
      // Instancing is always allowed.
      return value == d3d::vendor::instancing;
   }
}

bool uses_alpha_to_coverage(const State &state)
{
   return (state.alpha_to_coverage && state.multisampled()) ||
          (alpha_test_is_coverage(state) && state.enabled(d3d::RenderState::alphatestenable));
}

bool gathers(const Stage &stage)
{
   using enum d3d::Format;
   constexpr d3d::Format one_channel[] = {a8, l8, l16, r16f, r32f, df16, df24, intz};
   return stage.get(d3d::StageState::mipmaplodbias) == d3d::vendor::gather &&
          std::ranges::count(one_channel, d3d::Format(stage.texture->desc().format));
}

} // namespace d3dpipe::dp2
