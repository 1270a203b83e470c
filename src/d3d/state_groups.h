// SPDX-License-Identifier: MIT

// Which states the predefined state blocks hold.

#pragma once

#include "d3d/states.h"

namespace d3dpipe::d3d {

bool group_holds(StateGroup group, RenderState state);

/// `stage` counts the pixel samplers from 0. Those from 8 on have no combiner.
bool group_holds(StateGroup group, StageState state, uint32_t stage);

/// Whether it belongs to a texture stage, and not to a sampler.
bool is_texture_stage_state(StageState state);

} // namespace d3dpipe::d3d
