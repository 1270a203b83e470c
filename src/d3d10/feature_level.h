// SPDX-License-Identifier: MIT

// The limits of feature level 10.0 that are not a shader's, and two ways to keep within limits.

#pragma once

#include <cmath>
#include <cstdint>

#include "base/error.h"

namespace d3dpipe::d3d10 {

constexpr uint32_t stage_count = 3;
constexpr uint32_t max_vertex_buffers = 16;
constexpr uint32_t max_vertex_size = 2048;
constexpr uint32_t max_output_buffers = 4;
constexpr uint32_t max_viewports = 16;
constexpr uint32_t max_targets = 8;

/// Returns `index`, or rejects it unless it is below `count`.
inline uint32_t checked(uint32_t index, size_t count, const char *what)
{
   if (index >= count)
      reject("%s %u is past the last, %zu", what, index, count - 1);
   return index;
}

/// Unlike std::clamp, it has an answer for NaN.
inline float clamped(float value, float least, float most)
{
   return std::fmin(std::fmax(value, least), most);
}

} // namespace d3dpipe::d3d10
