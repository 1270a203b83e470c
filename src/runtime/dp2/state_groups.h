// SPDX-License-Identifier: MIT

// Which states the API has, and which of them each type of state block holds.

#pragma once

#include "d3d/states.h"

namespace d3dpipe::runtime::dp2 {

/// D3DSTATEBLOCKTYPE
enum class BlockType : uint32_t { all = 1, pixel, vertex };

/// Direct3D 8's, which the driver has no use for.
inline constexpr auto software_vertex_processing = d3d::RenderState{153};

/// False for the numbers that only DP2 or other versions of Direct3D use. `version` is 8 or 9.
bool is_api_render_state(uint32_t state, uint32_t version);
bool is_texture_stage_state(uint32_t state);
/// The stage state that carries a D3DSAMPLERSTATETYPE; `texture` if there is none.
d3d::StageState sampler_state(uint32_t type);

bool block_holds(BlockType type, d3d::RenderState state);
bool block_holds(BlockType type, d3d::StageState state, uint32_t sampler);

} // namespace d3dpipe::runtime::dp2
