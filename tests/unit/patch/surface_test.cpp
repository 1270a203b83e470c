// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include "reference.h"

namespace d3dpipe::patch {
namespace {

constexpr Surface bicubic{Shape::rectangle, Basis::bezier, 3, 4, 4};

TEST(Surface, VerticesLieOnTheTrueSurface)
{
   Random random(3);
   for (const Surface &surface : all_surfaces()) {
      for (int round = 0; round < 12; round++) {
         Tessellator tessellator(random.counts(surface.shape, random.style()));
         const std::vector<Vec4> net = random.points(surface.point_count());
         const std::vector<Vec4> mesh = tessellate(tessellator, surface, net);
         for (size_t i = 0; i < mesh.size(); i++) {
            const Parameter at = tessellator.domain().points[i];
            const int lane = static_cast<int>(i % 4);
            ASSERT_NEAR(mesh[i][lane], true_value(surface, net, lane, at.u, at.v), 1e-6);
         }
      }
   }
}

TEST(Surface, DerivativesMatchDifferences)
{
   Random random(4);
   for (const Surface &surface : all_surfaces()) {
      Tessellator tessellator({surface.shape, EdgeStyle::discrete, 7});
      const std::vector<Vec4> net = random.points(surface.point_count());
      const auto along_u = tessellate(tessellator, surface, net, Quantity::derivative_u);
      const auto along_v = tessellate(tessellator, surface, net, Quantity::derivative_v);
      for (size_t i = 0; i < along_u.size(); i++) {
         const Parameter at = tessellator.domain().points[i];
         const auto slope = [&](double du, double dv) {
            return (true_value(surface, net, 0, at.u + du, at.v + dv) -
                    true_value(surface, net, 0, at.u - du, at.v - dv)) /
                   (2 * (du + dv));
         };
         ASSERT_NEAR(along_u[i][0], slope(1e-7, 0), 1e-5);
         ASSERT_NEAR(along_v[i][0], slope(0, 1e-7), 1e-5);
      }
   }
}

TEST(Surface, BothMethodsGiveTheSameBits)
{
   Random random(5);
   for (const Surface &surface : all_surfaces()) {
      for (size_t columns = 1; columns <= 5; columns++) {
         const Counts counts = random.counts(surface.shape, random.style());
         Tessellator fast(counts), slow(counts, Method::one_by_one);
         const std::vector<Vec4> net = random.points(surface.point_count() * columns);
         for (const auto what : {Quantity::value, Quantity::derivative_u, Quantity::derivative_v}) {
            const auto a = tessellate(fast, surface, net, what);
            const auto b = tessellate(slow, surface, net, what);
            for (size_t i = 0; i < a.size(); i++)
               ASSERT_EQ(bits_of(a[i]), bits_of(b[i]));
         }
      }
   }
}

TEST(Surface, AConstantStaysExact)
{
   Random random(6);
   for (const Surface &surface : all_surfaces()) {
      Tessellator tessellator(random.counts(surface.shape, random.style()));
      const Vec4 constant{3, 0.1f, -1e20f, 255};
      const std::vector<Vec4> net(surface.point_count(), constant);
      for (const Vec4 &vertex : tessellate(tessellator, surface, net))
         ASSERT_EQ(bits_of(vertex), bits_of(constant));
   }
}

TEST(Surface, WeightsAreComputedOnce)
{
   Tessellator tessellator({Shape::rectangle, EdgeStyle::discrete, 8});
   const size_t bare = tessellator.memory();
   const Evaluator *first = &tessellator.evaluator(bicubic);
   const size_t with_weights = tessellator.memory();
   EXPECT_GE(with_weights - bare, sizeof(float) * 7 * 7 * 15);
   EXPECT_EQ(&tessellator.evaluator(bicubic), first);
   EXPECT_EQ(tessellator.memory(), with_weights);
}

TEST(Surface, NormalsFaceTheViewerEvenAtAPole)
{
   // u runs right and v down, in the plane z = x / 2. The first row is one point.
   std::vector<Vec4> net;
   for (int y = 0; y < 4; y++) {
      for (int x = 0; x < 4; x++)
         net.push_back(Vec4{2.0f * x * y, -1.0f * y, 1.0f * x * y, 1});
   }
   Tessellator tessellator({Shape::rectangle, EdgeStyle::discrete, 5});
   std::vector<Vec4> normals(tessellator.vertex_count());
   tessellator.generate(Generated::normal, bicubic, {net.data(), 1, 1}, {normals.data(), 1, 1});
   for (const Vec4 &normal : normals) {
      EXPECT_NEAR(normal[0], 1 / std::sqrt(5), 1e-4);
      EXPECT_NEAR(normal[1], 0, 1e-4);
      EXPECT_NEAR(normal[2], -2 / std::sqrt(5), 1e-4);
   }
}

} // namespace
} // namespace d3dpipe::patch
