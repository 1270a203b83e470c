// SPDX-License-Identifier: MIT

#pragma once

#include "patch/domain.h"

namespace d3dpipe::patch {

/// Lays a domain out in its natural shape: x = u + v * shear, and y = v * height.
struct Metric {
   double height, shear;
};

/// Flips diagonals between the triangles of `indices` until none makes a needless sliver.
void make_delaunay(std::span<uint16_t> indices, std::span<const Parameter> points, Metric metric);

} // namespace d3dpipe::patch
