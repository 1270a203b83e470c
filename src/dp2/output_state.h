// SPDX-License-Identifier: MIT

// Direct3D's targets and state for rasterizing, as Gallium's. A state whose value is none of its
// enumeration's acts as its default does.

#pragma once

#include "dp2/programs.h"
#include "pipe/p_state.h"

namespace d3dpipe::dp2 {

pipe_color_union unpack_color(uint32_t argb);

/// Its surfaces live as long as the bound resources.
pipe_framebuffer_state framebuffer_state(const State &state);

/// The pixels that draws may touch: within the targets, the viewport and the scissor.
pipe_scissor_state drawable_area(const State &state);
/// Those of one surface that lie within the viewport and the scissor.
pipe_scissor_state drawable_area(const State &state, const resource::Surface &surface);

pipe_viewport_state viewport_state(const State &state, bool transformed);

/// Direct3D 9's pixel centres are at whole coordinates. Gallium can put them there, but not the
/// samples around them; llvmpipe does not for lines, nor softpipe for anything. In those cases the
/// centres stay at half coordinates, and the picture moves by this much instead. Otherwise it is 0.
std::array<float, 2> pixel_shift(const gallium::Screen &screen, const State &state, bool lines);

pipe_rasterizer_state rasterizer_state(const State &state, const gallium::Screen &screen,
                                       const Programs::Needs &needs, bool transformed);

} // namespace d3dpipe::dp2
