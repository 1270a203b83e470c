// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/programs.h"

namespace d3dpipe::dp2 {

/// Binds the textures and sampler states of the stages that the shaders read.
void bind_samplers(draw::Pipeline &pipeline, const State &state, const Programs::Needs &needs,
                   uint32_t api);

/// Whether one of the vertex stage's textures can be rendered to.
bool has_rendered_vertex_texture(const State &state);

} // namespace d3dpipe::dp2
