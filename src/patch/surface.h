// SPDX-License-Identifier: MIT

// What a patch's control points mean: which of them make each point of the surface, and how much.
//
// Neighbours meet exactly because a point on an edge is worked out from that edge's curve alone,
// starting at the nearer corner. Both sides thus do the same arithmetic in the same order,
// whichever way the edge runs for them, and whatever their shapes.

#pragma once

#include "patch/domain.h"
#include "patch/points.h"

namespace d3dpipe::patch {

/// The values are Direct3D's.
enum class Basis { bezier, bspline, catmull_rom };

/// A rectangle's control points go row by row, u along a row. A triangle's go row by row from the
/// corner at (0, 0).
struct Surface {
   Shape shape;
   Basis basis;
   uint32_t degree;
   uint32_t width, height;

   /// Of degree 1, 2, 3 or 5.
   static constexpr Surface triangle(uint32_t degree)
   {
      return {Shape::triangle, Basis::bezier, degree, degree + 1, degree + 1};
   }

   constexpr uint32_t point_count() const
   {
      return shape == Shape::triangle ? width * (width + 1) / 2 : width * height;
   }

   /// Whether the control points of the edges must first be worked out, by make_rim.
   constexpr bool has_rim() const { return basis == Basis::bspline && degree > 1; }

   auto operator<=>(const Surface &) const = default;
};

enum class Quantity { value, derivative_u, derivative_v };

/// The result is p[taps[0]] + sum of weights[i] * (p[taps[i]] - p[taps[0]]), for i from 1, without
/// the first term for a derivative. Unlike a plain weighted sum, this leaves a constant exact.
struct Stencil {
   static constexpr uint32_t max_taps = 36;

   uint32_t size;
   bool on_rim; ///< the taps count the rim's points, not the control points
   std::array<uint32_t, max_taps> taps;
   std::array<float, max_taps> weights;
};

/// Returns how many it wrote. The middle of an edge has two, one from each end: take their mean.
uint32_t find_stencils(const Surface &surface, Quantity quantity, Parameter at,
                       std::array<Stencil, 2> &stencils);

/// The control points of a B-spline patch's four edges, then its corners, `net.columns` to each.
std::vector<Vec4> make_rim(const Surface &surface, Input net);

} // namespace d3dpipe::patch
