// SPDX-License-Identifier: MIT

// Direct3D's state for the depth and stencil tests and for blending, as Gallium's. A state whose
// value is none of its enumeration's acts as its default does.

#pragma once

#include "dp2/state.h"
#include "pipe/p_state.h"

namespace d3dpipe::dp2 {

bool tests_depth(const State &state);
bool has_stencil(const resource::Surface &surface);

pipe_depth_stencil_alpha_state depth_stencil_state(const State &state);

pipe_blend_state blend_state(const State &state);

uint32_t sample_mask(const State &state);

} // namespace d3dpipe::dp2
