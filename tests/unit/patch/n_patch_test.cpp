// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>
#include <set>

#include "patch/n_patch.h"
#include "patch/skin.h"
#include "reference.h"

namespace d3dpipe::patch {
namespace {

enum Column { position, normal, weights, bones, columns };
using Vertex = std::array<Vec4, columns>;
using Triangle = std::array<Vertex, 3>;

std::vector<Vertex> curve(Tessellator &tessellator, Curving curving, const Triangle &flat,
                          const VertexFormat &format = {columns, 1})
{
   std::vector<Vertex> mesh(tessellator.vertex_count());
   NPatcher(tessellator, format, curving)
      .tessellate({flat[0].data(), columns, columns}, {mesh[0].data(), columns, columns});
   return mesh;
}

Vertex random_vertex(Random &random)
{
   const auto bone = [&] { return static_cast<float>(random.below(3)); };
   return {random.point(), unit3(random.point()), (random.point() + 1) / 8,
           Vec4{bone(), bone(), 3 + bone(), 7}};
}

/// The polynomials of Vlachos, Peters, Boyd and Mitchell, term by term.
double pn_position(const Triangle &flat, const std::array<double, 3> &at, int lane)
{
   double sum = 0, edge_mean = 0, corner_mean = 0;
   for (int i = 0; i < 3; i++) {
      const Vec4 p = flat[i][position], n = flat[i][normal];
      sum += p[lane] * at[i] * at[i] * at[i];
      corner_mean += p[lane] / 3.0;
      for (const int j : {(i + 1) % 3, (i + 2) % 3}) {
         const Vec4 q = flat[j][position];
         const double point = (2.0 * p[lane] + q[lane] - dot3(q - p, n) * n[lane]) / 3;
         sum += 3 * point * at[i] * at[i] * at[j];
         edge_mean += point / 6;
      }
   }
   return sum + 6 * (edge_mean + (edge_mean - corner_mean) / 2) * at[0] * at[1] * at[2];
}

double pn_normal(const Triangle &flat, const std::array<double, 3> &at, int lane)
{
   double sum = 0;
   for (int i = 0; i < 3; i++) {
      const int j = (i + 1) % 3;
      const Vec4 edge = flat[j][position] - flat[i][position];
      const Vec4 both = flat[i][normal] + flat[j][normal];
      const Vec4 middle = both - 2 * dot3(edge, both) / dot3(edge, edge) * edge;
      sum +=
         flat[i][normal][lane] * at[i] * at[i] + 2 * middle[lane] / length3(middle) * at[i] * at[j];
   }
   return sum;
}

TEST(NPatch, FollowsThePolynomialsAtEveryDegree)
{
   Random random(9);
   for (int round = 0; round < 80; round++) {
      const Curving curving{round % 2 == 0, round % 4 < 2};
      Tessellator tessellator({Shape::triangle, random.style(), random.real(1, 12)});
      const Triangle flat{random_vertex(random), random_vertex(random), random_vertex(random)};
      const std::vector<Vertex> mesh = curve(tessellator, curving, flat);
      for (size_t i = 0; i < mesh.size(); i++) {
         const auto [u, v] = tessellator.domain().points[i];
         const std::array<double, 3> at{1 - v, u, v - u};
         const int lane = static_cast<int>(random.below(3));
         const auto linear = [&](Column c) {
            return at[0] * flat[0][c][lane] + at[1] * flat[1][c][lane] + at[2] * flat[2][c][lane];
         };
         ASSERT_NEAR(mesh[i][position][lane],
                     curving.cubic_positions ? pn_position(flat, at, lane) : linear(position),
                     2e-6);
         ASSERT_NEAR(mesh[i][normal][lane],
                     curving.quadratic_normals ? pn_normal(flat, at, lane) : linear(normal), 1e-5);
         ASSERT_NEAR(mesh[i][weights][lane], linear(weights), 1e-6);
      }
   }
}

TEST(NPatch, TangentsFollowTheCurvedPosition)
{
   Random random(12);
   Tessellator tessellator({Shape::triangle, EdgeStyle::discrete, 5});
   const Triangle flat{random_vertex(random), random_vertex(random), random_vertex(random)};
   const VertexFormat format{2, 1, {}, {{Generated::tangent_u, position}, {Generated::tangent_v}}};
   const std::vector<Vertex> mesh = curve(tessellator, {true}, flat, format);
   for (size_t i = 0; i < mesh.size(); i++) {
      const Parameter at = tessellator.domain().points[i];
      const auto x = [&](double u) { return pn_position(flat, {1 - at.v, u, at.v - u}, 0); };
      EXPECT_NEAR(mesh[i][2][0], (x(at.u + 1e-6) - x(at.u - 1e-6)) / 2e-6, 1e-5);
      EXPECT_NEAR(mesh[i][3][0], flat[2][3][0] - flat[0][3][0], 1e-6);
   }
}

TEST(NPatch, TheLengthOfANormalDoesNotShapeIt)
{
   Random random(10);
   Tessellator tessellator({Shape::triangle, EdgeStyle::discrete, 4});
   Triangle flat{random_vertex(random), random_vertex(random), random_vertex(random)};
   const std::vector<Vertex> before = curve(tessellator, {true}, flat);
   flat[1][normal] *= 64;
   const std::vector<Vertex> after = curve(tessellator, {true}, flat);
   for (size_t i = 0; i < before.size(); i++)
      EXPECT_EQ(bits_of(before[i][position]), bits_of(after[i][position]));
}

TEST(NPatch, ZeroNormalsAndEdgesGiveNoNaN)
{
   Tessellator tessellator({Shape::triangle, EdgeStyle::discrete, 4});
   for (const Vertex &vertex : curve(tessellator, {true, true}, {})) {
      EXPECT_EQ(length3(vertex[position]), 0);
      EXPECT_EQ(length3(vertex[normal]), 0);
   }
}

TEST(NPatch, SkinnedNeighboursMeetExactly)
{
   Random random(11);
   for (uint32_t round = 0; round < 300; round++) {
      const VertexFormat format{columns, 1, SkinColumns{bones, weights, round % 5}};
      Tessellator tessellator({Shape::triangle, random.style(), random.real(1, 12)});
      const Vertex a = random_vertex(random), b = random_vertex(random);
      const auto seam = [&] {
         const uint32_t edge = random.below(3), backwards = random.below(2);
         Triangle flat;
         flat[(edge + backwards) % 3] = a;
         flat[(edge + 1 - backwards) % 3] = b;
         flat[(edge + 2) % 3] = random_vertex(random);
         const std::vector<Vertex> mesh = curve(tessellator, {true, true}, flat, format);
         std::set<std::array<Bits, columns>> vertices;
         for (size_t i = 0; i < mesh.size(); i++) {
            const auto [u, v] = tessellator.domain().points[i];
            const Vertex &at = mesh[i];
            if (std::array{u == v, v == 1, u == 0}[edge])
               vertices.insert({bits_of(at[0]), bits_of(at[1]), bits_of(at[2]), bits_of(at[3])});
         }
         return vertices;
      };
      const auto first = seam();
      ASSERT_GE(first.size(), 2);
      ASSERT_EQ(first, seam());
   }
}

TEST(Skin, GathersWeightsByBone)
{
   // Bone 5 has 0.75 and 0.5, bone 2 has 0.25 at the first corner, and bone 9 has 0.5 at the
   // second.
   const std::array<Influences, 3> corners{
      {{{0.25f, 0.75f}, {2, 5, 0}}, {{0.5f, 0.5f}, {5, 9, 0}}, {{1, 0}, {4, 4, 4}}}};
   const Influences mixed = mix_influences(corners, {0.5f, 0.5f, 0}, 2);
   EXPECT_EQ(bits_of(mixed.bones), bits_of(Vec4{5, 9, 2}));
   EXPECT_EQ(bits_of(mixed.weights), bits_of(Vec4{0.625f, 0.25f, 0.125f}));
}

TEST(Skin, DropsTheLightestBones)
{
   const std::array<Influences, 3> corners{{{{1}, {1, 0}}, {{1}, {2, 0}}, {{1}, {3, 0}}}};
   const Influences mixed = mix_influences(corners, {0.125f, 0.25f, 0.625f}, 1);
   EXPECT_EQ(bits_of(mixed.bones), bits_of(Vec4{3, 2}));
   EXPECT_FLOAT_EQ(mixed.weights[0], 5.0f / 7);
}

} // namespace
} // namespace d3dpipe::patch
