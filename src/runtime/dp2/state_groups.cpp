// SPDX-License-Identifier: MIT

#include "runtime/dp2/state_groups.h"

#include <algorithm>

#include "d3d/state_groups.h"

namespace d3dpipe::runtime::dp2 {
namespace {

using enum d3d::RenderState;

// Direct3D 8's own states, by the group that holds them.
constexpr std::array pixel_states_of_8{edgeantialias, linepattern, zbias};
constexpr std::array vertex_states_of_8{patchsegments, software_vertex_processing};

bool block_of_8_holds(BlockType type, d3d::RenderState state)
{
   return (type != BlockType::vertex && std::ranges::count(pixel_states_of_8, state)) ||
          (type != BlockType::pixel && std::ranges::count(vertex_states_of_8, state));
}

} // namespace

bool is_api_render_state(uint32_t number, uint32_t version)
{
   const auto state = d3d::RenderState(number);
   if (d3d::group_holds(d3d::StateGroup::all, state) && state != patchsegments)
      return version == 9 || state <= normaldegree;
   return state == debugmonitortoken ||
          (version == 8 && (state == zvisible || block_of_8_holds(BlockType::all, state)));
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
   return d3d::group_holds(d3d::StateGroup(type), state) || block_of_8_holds(type, state);
}

bool block_holds(BlockType type, d3d::StageState state, uint32_t sampler)
{
   return d3d::group_holds(d3d::StateGroup(type), state, sampler);
}

} // namespace d3dpipe::runtime::dp2
