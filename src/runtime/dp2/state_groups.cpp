// SPDX-License-Identifier: MIT

#include "runtime/dp2/state_groups.h"

#include "d3d/state_groups.h"

namespace d3dpipe::runtime::dp2 {

bool is_api_render_state(uint32_t number)
{
   const auto state = d3d::RenderState(number);
   if (state == d3d::RenderState::patchsegments)
      return false;
   return d3d::group_holds(d3d::StateGroup::all, state) ||
          state == d3d::RenderState::debugmonitortoken;
}

bool is_texture_stage_state(uint32_t state)
{
   return d3d::is_texture_stage_state(d3d::StageState(state));
}

d3d::StageState sampler_state(uint32_t type)
{
   using enum d3d::StageState;
   // By D3DSAMPLERSTATETYPE, which counts from 1.
   constexpr std::array carriers{
      texture,   addressu,      addressv,    addressw,      bordercolor, magfilter,    minfilter,
      mipfilter, mipmaplodbias, maxmiplevel, maxanisotropy, srgbtexture, elementindex, dmapoffset};
   return carriers[type < carriers.size() ? type : 0];
}

bool block_holds(BlockType type, d3d::RenderState state)
{
   return d3d::group_holds(d3d::StateGroup(type), state);
}

bool block_holds(BlockType type, d3d::StageState state, uint32_t sampler)
{
   return d3d::group_holds(d3d::StateGroup(type), state, sampler);
}

} // namespace d3dpipe::runtime::dp2
