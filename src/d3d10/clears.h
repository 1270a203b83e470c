// SPDX-License-Identifier: MIT

// Clears of whole views, which no state affects.

#pragma once

#include "backend/backend.h"
#include "d3d10/state.h"

namespace d3dpipe::d3d10 {

void clear_target(Backend &backend, State &state, const Ref<TargetView> &view,
                  std::span<const float, 4> color);

void clear_depth(Backend &backend, State &state, const DepthView &view,
                 const d3dpipe_clear_depth_view &record);

} // namespace d3dpipe::d3d10
