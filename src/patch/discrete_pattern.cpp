// SPDX-License-Identifier: MIT

// The discrete style. Counts that agree give a plain grid. Otherwise a smaller grid, as fine as
// the finest edge, is joined to the edges by a ring of triangles.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "patch/delaunay.h"
#include "patch/patterns.h"

namespace d3dpipe::patch {
namespace {

struct Point {
   double u, v;
};

constexpr std::array<Point, 3> triangle_corners{{{0, 0}, {1, 1}, {0, 1}}};
constexpr std::array<Point, 4> rectangle_corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};

/// The points along each edge of a grid or an outline, with both ends.
using Sides = std::array<std::vector<uint16_t>, 4>;

/// A range of one parameter, cut evenly. With no segments it is one point, its middle.
struct Axis {
   double first, last;
   uint32_t segments;

   double at(uint32_t i) const
   {
      return std::lerp(first, last, segments ? static_cast<double>(i) / segments : 0.5);
   }
};

uint16_t add_point(Domain &domain, Point point)
{
   const auto snap = [](double t) { return static_cast<float>(std::round(t * 0x1p24) * 0x1p-24); };
   domain.points.push_back({snap(point.u), snap(point.v)});
   return domain.points.size() - 1;
}

void add_triangle(Domain &domain, uint16_t a, uint16_t b, uint16_t c)
{
   domain.indices.insert(domain.indices.end(), {a, b, c});
}

Sides add_triangle_grid(Domain &domain, Point apex, double size, uint32_t segments)
{
   const size_t base = domain.points.size();
   const auto at = [&](uint32_t row, uint32_t column) -> uint16_t {
      return base + row * (row + 1) / 2 + column;
   };
   const auto offset = [&](uint32_t i, double to_centre) {
      return size * (segments ? static_cast<double>(i) / segments : to_centre);
   };

   Sides sides;
   for (uint32_t row = 0; row <= segments; row++) {
      for (uint32_t column = 0; column <= row; column++) {
         add_point(domain, {apex.u + offset(column, 1.0 / 3), apex.v + offset(row, 2.0 / 3)});
         if (column < row)
            add_triangle(domain, at(row - 1, column), at(row, column + 1), at(row, column));
         if (column + 1 < row)
            add_triangle(domain, at(row - 1, column), at(row - 1, column + 1), at(row, column + 1));
      }
      sides[0].push_back(at(row, row));
      sides[1].push_back(at(segments, segments - row));
      sides[2].push_back(at(segments - row, 0));
   }
   return sides;
}

Sides add_rectangle_grid(Domain &domain, Axis u, Axis v)
{
   const size_t base = domain.points.size();
   const auto at = [&](uint32_t x, uint32_t y) -> uint16_t {
      return base + size_t{y} * (u.segments + 1) + x;
   };

   for (uint32_t y = 0; y <= v.segments; y++) {
      for (uint32_t x = 0; x <= u.segments; x++) {
         add_point(domain, {u.at(x), v.at(y)});
         if (x && y) {
            add_triangle(domain, at(x - 1, y - 1), at(x, y - 1), at(x, y));
            add_triangle(domain, at(x - 1, y - 1), at(x, y), at(x - 1, y));
         }
      }
   }

   Sides sides;
   for (uint32_t x = 0; x <= u.segments; x++) {
      sides[0].push_back(at(x, 0));
      sides[2].push_back(at(u.segments - x, v.segments));
   }
   for (uint32_t y = 0; y <= v.segments; y++) {
      sides[1].push_back(at(u.segments, y));
      sides[3].push_back(at(0, v.segments - y));
   }
   return sides;
}

Sides add_outline(Domain &domain, const Counts &counts, std::span<const Point> corners)
{
   Sides sides;
   for (uint32_t edge = 0; edge < corners.size(); edge++) {
      const Point from = corners[edge], to = corners[(edge + 1) % corners.size()];
      const auto segments = static_cast<uint32_t>(counts[edge]);
      const Axis u{from.u, to.u, segments}, v{from.v, to.v, segments};
      for (uint32_t i = 0; i < segments; i++)
         sides[edge].push_back(add_point(domain, {u.at(i), v.at(i)}));
   }
   for (uint32_t edge = 0; edge < corners.size(); edge++)
      sides[edge].push_back(sides[(edge + 1) % corners.size()].front());
   return sides;
}

/// Fills the strip between two parallel rows of points.
void stitch(Domain &domain, std::span<const uint16_t> outer, std::span<const uint16_t> inner)
{
   const size_t outer_end = outer.size() - 1, inner_end = inner.size() - 1;
   for (size_t o = 0, i = 0; o < outer_end || i < inner_end;) {
      if (i == inner_end || (2 * o + 1) * inner_end < (2 * i + 1) * outer_end) {
         add_triangle(domain, outer[o], outer[o + 1], inner[i]);
         o++;
      } else {
         add_triangle(domain, outer[o], inner[i + 1], inner[i]);
         i++;
      }
   }
}

void add_ring(Domain &domain, const Counts &counts, std::span<const Point> corners,
              const Sides &inner, Metric metric)
{
   const size_t first = domain.indices.size();
   const Sides outer = add_outline(domain, counts, corners);
   for (uint32_t edge = 0; edge < corners.size(); edge++)
      stitch(domain, outer[edge], inner[edge]);
   make_delaunay(std::span(domain.indices).subspan(first), domain.points, metric);
}

/// From an edge to the inner grid.
double gap(const Counts &counts, uint32_t edge)
{
   return 1.0 / std::max(counts[edge], 3.0f);
}

/// The segments of an inner grid that spans `size`, where `finest` would span the whole patch.
uint32_t inner_segments(double size, double finest)
{
   return static_cast<uint32_t>(size * finest + 0.25);
}

Domain triangle_pattern(const Counts &counts)
{
   Domain domain;
   if (counts.smallest() == counts.largest()) {
      add_triangle_grid(domain, {0, 0}, 1, static_cast<uint32_t>(counts[0]));
      return domain;
   }

   const double size = 1 - gap(counts, 0) - gap(counts, 1) - gap(counts, 2);
   const Sides inner = add_triangle_grid(domain, {gap(counts, 2), gap(counts, 2) + gap(counts, 0)},
                                         size, inner_segments(size, counts.largest()));
   constexpr Metric equilateral{std::numbers::sqrt3 / 2, -0.5};
   add_ring(domain, counts, triangle_corners, inner, equilateral);
   return domain;
}

/// Rows that run the way of edge `first`, between two edges of one count.
void add_bands(Domain &domain, const Counts &counts, uint32_t first)
{
   const Sides outline = add_outline(domain, counts, rectangle_corners);
   const std::vector<uint16_t> &starts = outline[(first + 3) % 4], &ends = outline[first + 1];
   const auto segments = static_cast<uint32_t>(std::max(counts[first], counts[first + 2]));

   std::vector<uint16_t> above = outline[first];
   for (size_t band = 1; band + 1 < ends.size(); band++) {
      std::vector<uint16_t> row{starts[starts.size() - 1 - band]};
      const Parameter from = domain.points[row[0]], to = domain.points[ends[band]];
      const Axis u{from.u, to.u, segments}, v{from.v, to.v, segments};
      for (uint32_t i = 1; i < segments; i++)
         row.push_back(add_point(domain, {u.at(i), v.at(i)}));
      row.push_back(ends[band]);
      stitch(domain, above, row);
      above = std::move(row);
   }
   stitch(domain, above, std::vector(outline[first + 2].rbegin(), outline[first + 2].rend()));
}

Domain rectangle_pattern(const Counts &counts)
{
   Domain domain;
   if (counts[0] == counts[2] && counts[1] == counts[3]) {
      add_rectangle_grid(domain, {0, 1, static_cast<uint32_t>(counts[0])},
                         {0, 1, static_cast<uint32_t>(counts[1])});
      return domain;
   }
   // A ring would put a dent in a tube, whose straight edges have few segments.
   for (const uint32_t first : {0, 1}) {
      if (counts[1 - first] == counts.smallest() && counts[3 - first] == counts.smallest()) {
         add_bands(domain, counts, first);
         return domain;
      }
   }

   const auto axis = [&](uint32_t along, uint32_t from, uint32_t to) {
      const double first = gap(counts, from), last = 1 - gap(counts, to);
      return Axis{first, last,
                  inner_segments(last - first, std::max(counts[along], counts[along + 2]))};
   };
   const Sides inner = add_rectangle_grid(domain, axis(0, 3, 1), axis(1, 0, 2));
   add_ring(domain, counts, rectangle_corners, inner, {1, 0});
   return domain;
}

} // namespace

Domain discrete_pattern(const Counts &counts)
{
   return counts.shape() == Shape::triangle ? triangle_pattern(counts) : rectangle_pattern(counts);
}

} // namespace d3dpipe::patch
