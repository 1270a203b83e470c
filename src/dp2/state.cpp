// SPDX-License-Identifier: MIT

#include "dp2/state.h"

#include "util/format/u_format.h"

namespace d3dpipe::dp2 {

State::State()
{
   constexpr Matrix identity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
   world.fill(identity);
   texture_transforms.fill(identity);
   view = projection = identity;
   for (uint32_t i = 0; i < stages.size(); i++)
      stages[i].states = d3d::default_stage_states(i);
}

d3dpipe_viewport State::effective_viewport() const
{
   if (viewport || !targets[0])
      return viewport.value_or(d3dpipe_viewport{});
   return {0, 0, targets[0].width(), targets[0].height()};
}

bool State::has_stencil() const
{
   return depth_stencil &&
          util_format_has_stencil(util_format_description(depth_stencil.resource->get()->format));
}

} // namespace d3dpipe::dp2
