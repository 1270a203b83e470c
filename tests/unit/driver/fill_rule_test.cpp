// SPDX-License-Identifier: MIT

// Random triangles must cover exactly the pixels that integer arithmetic says: those whose centre,
// at whole coordinates, lies inside the triangle or on a top or left edge.

#include <gtest/gtest.h>

#include <random>

#include "scene.h"

namespace d3dpipe::test {
namespace {

/// Positions are in these parts of a pixel, which is Direct3D 9's least precision.
constexpr int64_t subpixels = 16;

struct Point {
   int64_t x, y;
};

using Triangle = std::array<Point, 3>;

int64_t side(Point from, Point to, Point point)
{
   return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

bool covers(Triangle triangle, Point centre)
{
   if (side(triangle[0], triangle[1], triangle[2]) < 0)
      std::swap(triangle[1], triangle[2]);
   for (size_t i = 0; i < 3; i++) {
      const Point from = triangle[i], to = triangle[(i + 1) % 3];
      const bool top_or_left = to.y < from.y || (to.y == from.y && to.x > from.x);
      if (side(from, to, centre) < (top_or_left ? 0 : 1))
         return false;
   }
   return true;
}

Image expected_image(std::span<const Triangle> triangles)
{
   Image image;
   for (int64_t y = 0; y < Scene::size; y++) {
      for (int64_t x = 0; x < Scene::size; x++) {
         const auto inside = [&](const Triangle &t) {
            return covers(t, {x * subpixels, y * subpixels});
         };
         image.push_back(std::ranges::any_of(triangles, inside) ? 0xffffffff : 0);
      }
   }
   return image;
}

Image drawn_image(Scene &scene, std::span<const Triangle> triangles, float rhw)
{
   std::vector<Vertex> vertices;
   for (const Triangle &triangle : triangles) {
      for (const Point point : triangle)
         vertices.push_back({float(point.x) / subpixels, float(point.y) / subpixels, 0.5f, rhw});
   }
   scene.clear();
   scene.set(d3d::RenderState::cullmode, d3d::Cull::none);
   scene.commands.add(D3DPIPE_OP_TRIANGLELIST, triangles.size(), bytes_of(uint16_t{0}), {});
   scene.submit(vertices);
   return scene.image();
}

/// Often on a grid of whole or half pixels, where edges pass through centres.
class RandomPoints {
public:
   explicit RandomPoints(uint32_t seed) : random_(seed) {}

   Point next()
   {
      const int64_t reach = random_() % 8 ? 8 : 500;
      const auto coordinate = [&] {
         const int64_t grid = std::array<int64_t, 3>{subpixels, subpixels / 2, 1}[random_() % 3];
         const int64_t span = (Scene::size + 2 * reach) * subpixels;
         return int64_t(random_() % span) / grid * grid - reach * subpixels;
      };
      return {coordinate(), coordinate()};
   }

private:
   std::mt19937 random_;
};

TEST(FillRule, HoldsForRandomTriangles)
{
   Scene scene({.driver = "llvmpipe"});
   for (uint32_t seed = 0; seed < 2000; seed++) {
      RandomPoints points(seed);
      const Triangle triangle{points.next(), points.next(), points.next()};
      const float rhw = seed % 2 ? 1 : 0.3f;
      ASSERT_EQ(drawn_image(scene, {&triangle, 1}, rhw), expected_image({&triangle, 1}))
         << "seed " << seed;
   }
}

// llvmpipe draws these by a path of their own.
TEST(FillRule, HoldsForUprightRectangles)
{
   Scene scene({.driver = "llvmpipe"});
   for (uint32_t seed = 0; seed < 1000; seed++) {
      RandomPoints points(seed);
      const Point a = points.next(), d = points.next(), b{d.x, a.y}, c{a.x, d.y};
      const std::array<Triangle, 2> halves{{{a, b, c}, {b, d, c}}};
      ASSERT_EQ(drawn_image(scene, halves, 1), expected_image(halves)) << "seed " << seed;
   }
}

} // namespace
} // namespace d3dpipe::test
