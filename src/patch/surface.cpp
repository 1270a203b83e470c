// SPDX-License-Identifier: MIT

#include "patch/surface.h"

#include <numeric>
#include <optional>

#include "patch/basis.h"

namespace d3dpipe::patch {
namespace {

struct EdgePlace {
   uint32_t edge;
   float along; ///< below 1: a corner belongs to the edge that it starts
};

std::optional<EdgePlace> find_edge(Shape shape, Parameter at)
{
   const uint32_t last = edge_count(shape) - 1;
   if (shape == Shape::triangle && at.u == at.v && at.v < 1)
      return EdgePlace{0, at.v};
   if (shape == Shape::rectangle && at.v == 0 && at.u < 1)
      return EdgePlace{0, at.u};
   if (shape == Shape::rectangle && at.u == 1 && at.v < 1)
      return EdgePlace{1, at.v};
   if (at.v == 1 && at.u > 0)
      return EdgePlace{last - 1, 1 - at.u};
   if (at.u == 0)
      return EdgePlace{last, 1 - at.v};
   return std::nullopt;
}

uint32_t edge_length(const Surface &surface, uint32_t edge)
{
   return edge % 2 ? surface.height : surface.width;
}

/// A spline stops short of its outer control points by this many rows.
uint32_t margin(const Surface &surface)
{
   return surface.basis == Basis::bezier ? 0 : surface.degree / 2;
}

/// A rectangle's control points as seen from one edge.
struct EdgeView {
   int corner, along, inward;

   uint32_t at(int i, int depth) const { return corner + i * along + depth * inward; }
};

EdgeView view_from(const Surface &surface, uint32_t edge)
{
   const int row = surface.width, end = surface.point_count();
   const EdgeView views[] = {
      {0, 1, row}, {row - 1, row, -1}, {end - 1, -1, -row}, {end - row, -row, 1}};
   return views[edge];
}

/// Where an edge's points start in the rim. "Edge" 4 is the corners.
uint32_t rim_start(const Surface &surface, uint32_t edge)
{
   return (edge + 1) / 2 * surface.width + edge / 2 * surface.height;
}

/// Control point `i` of an edge's curve.
uint32_t curve_point(const Surface &surface, uint32_t edge, uint32_t i)
{
   if (surface.has_rim())
      return rim_start(surface, edge) + i;
   if (surface.shape == Shape::rectangle)
      return view_from(surface, edge).at(i, margin(surface));
   const uint32_t degree = surface.degree;
   const uint32_t row[] = {i, degree, degree - i}, column[] = {i, degree - i, 0};
   return row[edge] * (row[edge] + 1) / 2 + column[edge];
}

void corner_stencil(const Surface &surface, uint32_t corner, Stencil &stencil)
{
   stencil.size = 1;
   stencil.on_rim = surface.has_rim();
   stencil.taps[0] = stencil.on_rim ? rim_start(surface, 4) + corner
                                    : curve_point(surface, corner, margin(surface));
   stencil.weights[0] = 1;
}

void edge_stencil(const Surface &surface, EdgePlace place, bool from_end, Stencil &stencil)
{
   const uint32_t length = edge_length(surface, place.edge);
   const CurveWeights curve =
      curve_weights(surface, length, from_end ? 1 - place.along : place.along, false);
   stencil.size = surface.degree + 1;
   stencil.on_rim = surface.has_rim();
   for (uint32_t i = 0; i < stencil.size; i++) {
      const uint32_t step = curve.first + i;
      stencil.taps[i] = curve_point(surface, place.edge, from_end ? length - 1 - step : step);
      stencil.weights[i] = static_cast<float>(curve.weights[i]);
   }
}

void inner_stencil(const Surface &surface, Quantity quantity, Parameter at, Stencil &stencil)
{
   stencil.on_rim = false;
   if (surface.shape == Shape::triangle) {
      stencil.size = surface.point_count();
      std::iota(stencil.taps.begin(), stencil.taps.begin() + stencil.size, 0);
      triangle_weights(surface.degree, at, quantity, stencil.weights);
      return;
   }

   const auto u = curve_weights(surface, surface.width, at.u, quantity == Quantity::derivative_u);
   const auto v = curve_weights(surface, surface.height, at.v, quantity == Quantity::derivative_v);
   uint32_t size = 0;
   for (uint32_t y = 0; y <= surface.degree; y++) {
      for (uint32_t x = 0; x <= surface.degree; x++, size++) {
         stencil.taps[size] = (v.first + y) * surface.width + u.first + x;
         stencil.weights[size] = static_cast<float>(u.weights[x] * v.weights[y]);
      }
   }
   stencil.size = size;
}

/// A B-spline at its end, from `point(0)` to `point(degree - 1)`. Reversing them changes no bit.
template <class GetPoint>
Vec4 spline_end(const CurveWeights &at_knot, uint32_t middle, GetPoint point)
{
   const Vec4 centre = point(middle);
   Vec4 offset{};
   for (uint32_t i = 0; i < middle; i++) {
      const Vec4 pair = (point(i) - centre) + (point(2 * middle - i) - centre);
      offset += static_cast<float>(at_knot.weights[i]) * pair;
   }
   return centre + offset;
}

} // namespace

uint32_t find_stencils(const Surface &surface, Quantity quantity, Parameter at,
                       std::array<Stencil, 2> &stencils)
{
   const auto place = quantity == Quantity::value ? find_edge(surface.shape, at) : std::nullopt;
   if (!place) {
      inner_stencil(surface, quantity, at, stencils[0]);
      return 1;
   }
   if (place->along == 0) {
      corner_stencil(surface, place->edge, stencils[0]);
      return 1;
   }
   edge_stencil(surface, *place, place->along > 0.5f, stencils[0]);
   if (place->along != 0.5f)
      return 1;
   edge_stencil(surface, *place, true, stencils[1]);
   return 2;
}

std::vector<Vec4> make_rim(const Surface &surface, Input net)
{
   std::vector<Vec4> storage((rim_start(surface, 4) + 4) * net.columns);
   const Output rim{storage.data(), net.columns, net.columns};
   const CurveWeights at_knot = curve_weights(surface, surface.width, 0, false);
   const auto end = [&, middle = margin(surface)](auto point) {
      return spline_end(at_knot, middle, point);
   };

   for (size_t column = 0; column < net.columns; column++) {
      for (uint32_t edge = 0; edge < 4; edge++) {
         const EdgeView view = view_from(surface, edge);
         const Output curve = rim.from(rim_start(surface, edge));
         for (uint32_t i = 0, length = edge_length(surface, edge); i < length; i++) {
            curve[i][column] = end([&](uint32_t depth) { return net[view.at(i, depth)][column]; });
         }
      }
      // A neighbour may have u and v the other way round, so a corner is the mean of both orders.
      for (uint32_t corner = 0; corner < 4; corner++) {
         const uint32_t leaving = rim_start(surface, corner);
         const uint32_t arriving = rim_start(surface, corner ? corner : 4) - 1;
         const Vec4 sum = end([&](uint32_t i) { return rim[leaving + i][column]; }) +
                          end([&](uint32_t i) { return rim[arriving - i][column]; });
         rim[rim_start(surface, 4) + corner][column] = sum * 0.5f;
      }
   }
   return storage;
}

} // namespace d3dpipe::patch
