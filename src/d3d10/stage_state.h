// SPDX-License-Identifier: MIT

// Gallium's shaders and all that they read.

#pragma once

#include "d3d10/state.h"
#include "draw/pipeline.h"

namespace d3dpipe::d3d10 {

/// Binds the parts that are dirty. A vertex shader is bound. `no_pixels` stands in for a missing
/// pixel shader.
void bind_stages(draw::Pipeline &pipeline, const State &state, Shader &no_pixels);

/// The part of the input layout that feeds a register of the vertex shader, if any.
const InputLayout::Element *element_for(const State &state, uint32_t input);

} // namespace d3dpipe::d3d10
