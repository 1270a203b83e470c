// SPDX-License-Identifier: MIT

// From a device's state, in which any value can be nonsense, to the keys of shader variants.

#pragma once

#include "dp2/state.h"
#include "shader/sm3/translate.h"

namespace d3dpipe::dp2 {

shader::TextureKind texture_kind(const Stage &stage);
bool is_projected(const Stage &stage);

shader::FixedPixelKey fixed_pixel_key(const State &state);
sm3::PixelKey pixel_shader_key(const State &state, const sm3::Program &program);

shader::VertexOutputKey vertex_output_key(const State &state, const Declaration &declaration,
                                          bool points, const shader::SemanticSet &varyings);
shader::FixedVertexKey fixed_vertex_key(const State &state, const Declaration &declaration,
                                        const shader::VertexOutputKey &output);
sm3::VertexKey vertex_shader_key(const State &state, const Declaration &declaration,
                                 const sm3::Program &program,
                                 const shader::VertexOutputKey &output);

/// The lights that shine, sorted by type so that their order makes no variants. Null ends them.
std::array<const d3dpipe_light *, max_active_lights> active_lights(const State &state);

} // namespace d3dpipe::dp2
