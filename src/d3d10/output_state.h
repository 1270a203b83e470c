// SPDX-License-Identifier: MIT

// Gallium's state from the rasterizer on, worked out from all that bears on it.

#pragma once

#include "d3d10/state.h"
#include "draw/pipeline.h"

namespace d3dpipe::d3d10 {

/// The part that the views have in common. Any of them may be null.
pipe_framebuffer_state make_framebuffer(std::span<const Ref<TargetView>> targets,
                                        const DepthView *depth);

/// Whether all bound views have the same number of samples, as a draw needs.
bool samples_agree(const State &state);

/// Binds the parts that are dirty. A vertex shader is bound.
void bind_output_state(draw::Pipeline &pipeline, const gallium::Screen &screen, const State &state);

} // namespace d3dpipe::d3d10
