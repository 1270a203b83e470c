// SPDX-License-Identifier: MIT

// Direct3D 9Ex's text: composing one-bit glyphs, and the filter that smooths them.

#pragma once

#include "backend/backend.h"
#include "dp2/state.h"

namespace d3dpipe::dp2 {

/// COMPOSERECTS and SETCONVOLUTIONKERNELMONO.
void register_monochrome_commands(Backend &backend, State &state);

/// The filter's result at every half texel of an A1 texture, and at shader::monochrome_margin more
/// on each side. It is linear between those points, so bilinear sampling gives the rest exactly.
std::unique_ptr<resource::Resource> convolve(const resource::Resource &texture,
                                             const Kernel &kernel);

} // namespace d3dpipe::dp2
