// SPDX-License-Identifier: MIT

// The blending functions of curves and of Bezier triangles.

#pragma once

#include "patch/surface.h"

namespace d3dpipe::patch {

inline constexpr uint32_t max_degree = 5;

/// The weights of `degree + 1` neighbouring control points.
struct CurveWeights {
   uint32_t first;
   std::array<double, max_degree + 1> weights;
};

/// For a curve of `points` control points, along all of which `t` runs from 0 to 1.
CurveWeights curve_weights(const Surface &surface, uint32_t points, double t, bool derivative);

/// One weight for each control point of a triangle.
void triangle_weights(uint32_t degree, Parameter at, Quantity quantity, std::span<float> weights);

} // namespace d3dpipe::patch
