// SPDX-License-Identifier: MIT

#include <algorithm>
#include <gtest/gtest.h>
#include <limits>

#include "patch/patterns.h"
#include "reference.h"

namespace d3dpipe::patch {
namespace {

using enum Shape;
using enum EdgeStyle;

std::string describe(const Counts &counts)
{
   return (testing::Message() << (counts.style() == discrete ? "discrete " : "continuous ")
                              << counts[0] << " " << counts[1] << " " << counts[2] << " "
                              << counts[3])
      .GetString();
}

/// The edge that both points lie on, or -1.
int common_edge(Shape shape, Parameter a, Parameter b)
{
   const auto edges = [&](Parameter p) {
      return shape == triangle ? std::array{p.u == p.v, p.v == 1, p.u == 0, false}
                               : std::array{p.v == 0, p.u == 1, p.v == 1, p.u == 0};
   };
   for (int edge = 0; edge < 4; edge++) {
      if (edges(a)[edge] && edges(b)[edge])
         return edge;
   }
   return -1;
}

TEST(Counts, AreClamped)
{
   constexpr float infinity = std::numeric_limits<float>::infinity();
   for (const float low : {-infinity, -3.0f, 0.0f, 0.99f, std::nanf("")}) {
      EXPECT_EQ(Counts(triangle, discrete, low)[0], 1);
      EXPECT_EQ(Counts(triangle, continuous, low)[0], 1);
   }
   for (const float high : {65.0f, 1e30f, infinity}) {
      EXPECT_EQ(Counts(rectangle, discrete, high)[3], 64);
      EXPECT_EQ(Counts(rectangle, continuous, high)[3], 63);
   }
   EXPECT_EQ(Counts(triangle, discrete, 4.9f)[0], 4);
   EXPECT_EQ(Counts(triangle, continuous, 4.5f)[0], 4.5f);
}

TEST(Domain, EqualCountsGiveAPlainGrid)
{
   for (size_t n = 1; n <= 64; n++) {
      const Domain three = make_domain({triangle, discrete, static_cast<float>(n)});
      EXPECT_EQ(three.points.size(), (n + 1) * (n + 2) / 2);
      EXPECT_EQ(three.indices.size(), 3 * n * n);
      const Domain four =
         make_domain({rectangle, discrete, std::array<float, 4>{1.0f * n, 3, 1.0f * n, 3}});
      EXPECT_EQ(four.points.size(), (n + 1) * 4);
      EXPECT_EQ(four.indices.size(), 3 * n * 6);
   }
}

/// Triangles of one winding, whose unpaired sides are exactly the edges' segments, tile the patch.
void expect_tiling(const Counts &counts)
{
   SCOPED_TRACE(describe(counts));
   const Domain domain = make_domain(counts);
   std::map<std::array<float, 4>, int> sides;
   double area = 0;
   for (size_t i = 0; i < domain.indices.size(); i += 3) {
      const auto corner = [&](size_t k) { return domain.points.at(domain.indices[i + k % 3]); };
      ASSERT_GT(signed_area(corner(0), corner(1), corner(2)), 0);
      area += signed_area(corner(0), corner(1), corner(2)) / 2;
      for (size_t k = 0; k < 3; k++)
         sides[{corner(k).u, corner(k).v, corner(k + 1).u, corner(k + 1).v}]++;
   }
   EXPECT_NEAR(area, counts.shape() == triangle ? 0.5 : 1, 1e-12);

   std::array<float, 4> segments{};
   for (const auto &[side, uses] : sides) {
      ASSERT_EQ(uses, 1);
      if (sides.contains({side[2], side[3], side[0], side[1]}))
         continue;
      const int edge = common_edge(counts.shape(), {side[0], side[1]}, {side[2], side[3]});
      ASSERT_GE(edge, 0);
      segments[edge]++;
   }
   for (uint32_t edge = 0; edge < edge_count(counts.shape()); edge++) {
      const float next_odd = 2 * std::ceil((counts[edge] - 1) / 2) + 1;
      EXPECT_EQ(segments[edge], counts.style() == discrete ? counts[edge] : next_odd);
   }
}

TEST(Domain, AllSmallCountsTileThePatch)
{
   for (const EdgeStyle style : {discrete, continuous}) {
      for (int i = 0; i < 5 * 5 * 5 * 5; i++) {
         const auto digit = [&](int place) { return static_cast<float>(i / place % 5 + 1); };
         const std::array segments{digit(1), digit(5), digit(25), digit(125)};
         expect_tiling({rectangle, style, segments});
         if (i < 125)
            expect_tiling({triangle, style, segments});
      }
   }
}

TEST(Domain, RandomCountsTileThePatch)
{
   Random random(1);
   for (int i = 0; i < 600; i++)
      expect_tiling(random.counts(i % 2 ? triangle : rectangle, random.style()));
   for (const EdgeStyle style : {discrete, continuous})
      expect_tiling({rectangle, style, std::array<float, 4>{64, 64, 63, 64}});
}

/// A flat cubic patch whose edges bend within its plane, by up to 9% of their length.
std::vector<Vec4> bent_net(const Surface &surface, Random &random)
{
   std::vector<Vec4> net;
   for (int y = 0; y < 4; y++) {
      for (int x = 0; x <= (surface.shape == triangle ? y : 3); x++) {
         const Vec4 place =
            surface.shape == triangle ? Vec4{x - y * 0.5f, y * 0.866f} : Vec4{x * 1.0f, y * 1.0f};
         net.push_back(place + random.point() * 0.18f);
      }
   }
   return net;
}

TEST(Domain, UnequalCountsDoNotFoldABentPatch)
{
   Random random(2);
   for (int i = 0; i < 3000; i++) {
      const Surface surface =
         i % 2 ? Surface::triangle(3) : Surface{rectangle, Basis::bezier, 3, 4, 4};
      const Counts counts = random.counts(surface.shape, random.style());
      Tessellator tessellator(counts);
      const std::vector<Vec4> mesh = tessellate(tessellator, surface, bent_net(surface, random));
      const std::vector<uint16_t> &indices = tessellator.domain().indices;
      int folded = 0;
      for (size_t k = 0; k < indices.size(); k += 3) {
         const Vec4 a = mesh[indices[k]], b = mesh[indices[k + 1]], c = mesh[indices[k + 2]];
         folded += cross3(b - a, c - a)[2] <= 0;
      }
      EXPECT_EQ(folded, 0) << describe(counts);
   }
}

/// How far a point of `from` is from the nearest of `to`, at most.
float furthest_move(const Domain &from, const Domain &to)
{
   float furthest = 0;
   for (const Parameter a : from.points) {
      float nearest = 1;
      for (const Parameter b : to.points)
         nearest = std::min(nearest, std::max(std::abs(a.u - b.u), std::abs(a.v - b.v)));
      furthest = std::max(furthest, nearest);
   }
   return furthest;
}

TEST(Domain, ContinuousPointsNeverJump)
{
   for (const Shape shape : {triangle, rectangle}) {
      for (const bool all_edges : {true, false}) {
         const auto domain = [&](int step) {
            const float count = 1 + step * continuous_step, other = all_edges ? count : 4;
            return make_domain({shape, continuous, std::array{count, other, other, other}});
         };
         for (int step = 0; step < 7 * 32; step++) {
            EXPECT_LT(furthest_move(domain(step), domain(step + 1)), continuous_step) << step;
            EXPECT_LT(furthest_move(domain(step + 1), domain(step)), continuous_step) << step;
         }
      }
   }
}

} // namespace
} // namespace d3dpipe::patch
