// SPDX-License-Identifier: MIT

// The picture that the workloads of small strips share.

#pragma once

#include "bench/bare_gallium.h"

namespace d3dpipe::tools {

inline constexpr uint32_t quad_count = 10'000;

/// Each four vertices are a strip of two triangles.
std::span<const ScreenVertex> sheared_quads();

} // namespace d3dpipe::tools
