// SPDX-License-Identifier: MIT

// A shared edge has the same bits from both sides, however each patch is turned or mirrored.

#include <gtest/gtest.h>
#include <set>

#include "reference.h"

namespace d3dpipe::patch {
namespace {

/// The vertices on one edge, when the other edges have random counts.
std::set<Bits> edge_vertices(const Surface &surface, std::span<const Vec4> net, uint32_t edge,
                             float count, EdgeStyle style, Random &random)
{
   std::array segments{random.count(), random.count(), random.count(), random.count()};
   segments[edge] = count;
   Tessellator tessellator({surface.shape, style, segments});
   const std::vector<Vec4> mesh = tessellate(tessellator, surface, net);
   std::set<Bits> vertices;
   for (size_t i = 0; i < mesh.size(); i++) {
      const auto [u, v] = tessellator.domain().points[i];
      const auto on = surface.shape == Shape::triangle ? std::array{u == v, v == 1, u == 0, false}
                                                       : std::array{v == 0, u == 1, v == 1, u == 0};
      if (on[edge])
         vertices.insert(bits_of(mesh[i]));
   }
   return vertices;
}

/// A random patch with `rows` of control points along a random one of its edges.
std::set<Bits> seam_of_random_patch(Surface surface, const std::vector<std::vector<Vec4>> &rows,
                                    float count, EdgeStyle style, Random &random)
{
   const uint32_t edge = random.below(edge_count(surface.shape));
   const bool backwards = random.below(2), inside_out = random.below(2);
   if (edge % 2)
      std::swap(surface.width, surface.height);

   std::vector<Vec4> net = random.points(surface.point_count());
   const size_t last = rows[0].size() - 1, width = surface.width, height = surface.height;
   for (size_t depth = 0; depth < rows.size(); depth++) {
      for (size_t i = 0; i <= last; i++) {
         const size_t in_triangle[] = {i * (i + 3) / 2, last * (last + 1) / 2 + i, i * (i + 1) / 2};
         const size_t in_rectangle[] = {depth * width + i, i * width + width - 1 - depth,
                                        (height - 1 - depth) * width + i, i * width + depth};
         net[surface.shape == Shape::triangle ? in_triangle[edge] : in_rectangle[edge]] =
            rows[inside_out ? rows.size() - 1 - depth : depth][backwards ? last - i : i];
      }
   }
   return edge_vertices(surface, net, edge, count, style, random);
}

void expect_seams_match(const Surface &a, const Surface &b, Random &random)
{
   for (int round = 0; round < 40; round++) {
      std::vector<std::vector<Vec4>> rows(a.basis == Basis::bezier ? 1 : a.degree);
      for (std::vector<Vec4> &row : rows)
         row = random.points(a.width);
      const float count = random.count();
      const EdgeStyle style = random.style();
      const std::set<Bits> seam = seam_of_random_patch(a, rows, count, style, random);
      ASSERT_GT(seam.size(), std::min(count, 63.0f) - 0.5f);
      ASSERT_EQ(seam, seam_of_random_patch(b, rows, count, style, random)) << "count " << count;
   }
}

TEST(Seam, PatchesOfOneKindMeetExactly)
{
   Random random(7);
   for (const Surface &surface : all_surfaces())
      expect_seams_match(surface, surface, random);
}

TEST(Seam, TrianglesMeetRectanglesExactly)
{
   Random random(8);
   for (const uint32_t degree : {1, 3, 5}) {
      expect_seams_match(Surface::triangle(degree),
                         {Shape::rectangle, Basis::bezier, degree, degree + 1, degree + 1}, random);
   }
}

} // namespace
} // namespace d3dpipe::patch
