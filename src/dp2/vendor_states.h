// SPDX-License-Identifier: MIT

// What the values of d3d/vendor_codes.h do.

#pragma once

#include "backend/backend.h"
#include "d3d/vendor_codes.h"
#include "dp2/state.h"

namespace d3dpipe::dp2 {

/// Carries out a value of POINTSIZE that is a command. False for one that is a size.
bool run_point_size_command(Backend &backend, State &state, uint32_t value);

/// Whether ALPHATESTENABLE switches alpha to coverage on a multisampled target.
inline bool alpha_test_may_be_coverage(const State &state)
{
   return state.get(d3d::RenderState::adaptivetess_y) == d3d::vendor::test_is_coverage;
}

inline bool alpha_test_is_coverage(const State &state)
{
   return alpha_test_may_be_coverage(state) && state.multisampled();
}

bool uses_alpha_to_coverage(const State &state);

/// Whether a stage with a 2D texture gives four texels of one channel, and not one of four.
bool gathers(const Stage &stage);

} // namespace d3dpipe::dp2
