// SPDX-License-Identifier: MIT

// Direct3D runs commands as if one after the other. llvmpipe runs the vertex stages at once and
// the pixels later, and orders the two only where it is told to.

#pragma once

#include "backend/backend.h"
#include "d3d10/state.h"

namespace d3dpipe::d3d10 {

/// Call it after a clear or a blit to any resource, and after a draw to a buffer.
void after_rendering(Backend &backend, State &state, resource::Resource &target);

void before_streaming(Backend &backend, const resource::Resource &buffer);

} // namespace d3dpipe::d3d10
