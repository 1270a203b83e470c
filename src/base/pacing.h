// SPDX-License-Identifier: MIT

// The user's settings for when frames are shown.

#pragma once

#include <cstdint>
#include <optional>

namespace d3dpipe {

/// $D3DPIPE_VSYNC. Nothing leaves it to the program. Rejects what is neither on nor off.
std::optional<bool> vsync_setting();

/// $D3DPIPE_FRAME_LIMIT, in frames a second; 0 is none. Rejects what is no such number.
uint32_t frame_limit_setting();

} // namespace d3dpipe
