// SPDX-License-Identifier: MIT

// Random meshes of bent patches reach past the target on all sides. A crack would leave a pixel
// undrawn, and an overlap would draw one twice.

#include <algorithm>
#include <gtest/gtest.h>
#include <map>
#include <random>

#include "stage.h"

namespace d3dpipe::tools {
namespace {

constexpr int cells = 4;
constexpr float cell_size = 32, origin = -16;
constexpr int rounds = 12;

struct Place {
   int x, y;

   Place operator+(Place other) const { return {x + other.x, y + other.y}; }
   Place operator-(Place other) const { return {x - other.x, y - other.y}; }
   Place operator*(int factor) const { return {x * factor, y * factor}; }
   auto operator<=>(const Place &) const = default;
};

class Coverage : public testing::TestWithParam<d3d::PatchEdgeStyle> {
protected:
   Coverage() { stage_.set(d3d::RenderState::patchedgestyle, GetParam()); }

   float real(float low, float high) { return std::uniform_real_distribution(low, high)(random_); }

   void new_mesh(float spacing)
   {
      spacing_ = spacing;
      points_.clear();
      counts_.clear();
   }

   /// A point of a shaken lattice, which is the same whenever it is asked for.
   Stage::Vertex point(Place place)
   {
      const auto shaken = [&](int steps) {
         return origin + spacing_ * (steps + real(-.15f, .15f));
      };
      const Stage::Vertex fresh{
         shaken(place.x), shaken(place.y), real(-4, 4), {real(-0.4f, 0.4f), real(-0.4f, 0.4f), -1}};
      return points_.try_emplace(place, fresh).first->second;
   }

   /// Each edge has a count of its own, which is the same from both sides.
   std::vector<float> counts(const std::vector<Place> &corners)
   {
      std::vector<float> result;
      for (size_t i = 0; i < corners.size(); i++) {
         const Place twice_middle = corners[i] + corners[(i + 1) % corners.size()];
         const float fresh = real(1, random_() % 4 ? 8 : 24);
         result.push_back(counts_.try_emplace(twice_middle, fresh).first->second);
      }
      return result;
   }

   /// A cell's corners, from any of them and either way round.
   std::vector<Place> corners_of(int cell)
   {
      const Place first{cell % cells, cell / cells};
      std::vector corners{first, first + Place{1, 0}, first + Place{1, 1}, first + Place{0, 1}};
      std::rotate(corners.begin(), corners.begin() + random_() % 4, corners.end());
      if (random_() % 2)
         std::ranges::reverse(corners);
      return corners;
   }

   /// A cell is `steps` points wide, and its net has `margin` more on each side.
   void draw_rectangle(const std::vector<Place> &corners, d3d::Basis basis, uint32_t degree,
                       int steps, int margin)
   {
      const Place u = corners[1] - corners[0], v = corners[3] - corners[0];
      std::vector<Stage::Vertex> net;
      for (int y = -margin; y <= steps + margin; y++) {
         for (int x = -margin; x <= steps + margin; x++)
            net.push_back(point(corners[0] * steps + u * x + v * y));
      }
      const uint32_t width = steps + 2 * margin + 1;
      const d3dpipe_rectangle_patch info{0, 0, width, width, width, uint32_t(basis), degree};
      stage_.write_vertices(net);
      stage_.draw_patch(random_() % 3, counts(corners), bytes_of(info));
   }

   void draw_triangle(std::vector<Place> corners, int degree)
   {
      std::ranges::shuffle(corners, random_);
      const Place down = corners[2] - corners[0], across = corners[1] - corners[2];
      std::vector<Stage::Vertex> net;
      for (int row = 0; row <= degree; row++) {
         for (int column = 0; column <= row; column++)
            net.push_back(point(corners[0] * degree + down * row + across * column));
      }
      const d3dpipe_triangle_patch info{0, uint32_t(net.size()), 0, uint32_t(degree)};
      stage_.write_vertices(net);
      stage_.draw_patch(random_() % 3, counts(corners), bytes_of(info));
   }

   Stage stage_;
   std::mt19937 random_{1};

private:
   float spacing_ = 0;
   std::map<Place, Stage::Vertex> points_;
   std::map<Place, float> counts_;
};

TEST_P(Coverage, BezierTrianglesAndRectangles)
{
   for (int round = 0; round < 3 * rounds; round++) {
      const int degree = 1 + round % 3 * 2;
      new_mesh(cell_size / degree);
      for (int cell = 0; cell < cells * cells; cell++) {
         const std::vector<Place> corners = corners_of(cell);
         if (random_() % 2) {
            draw_rectangle(corners, d3d::Basis::bezier, degree, degree, 0);
         } else {
            draw_triangle({corners[0], corners[1], corners[2]}, degree);
            draw_triangle({corners[0], corners[2], corners[3]}, degree);
         }
      }
      EXPECT_EQ(stage_.take_coverage(), Stage::all_once) << "round " << round;
   }
}

TEST_P(Coverage, Splines)
{
   using enum d3d::Basis;
   for (const auto &[basis, degree] :
        {std::pair{bspline, 1}, {bspline, 3}, {bspline, 5}, {catmull_rom, 3}}) {
      for (int round = 0; round < rounds; round++) {
         const int spans = 1 + round % 2;
         new_mesh(cell_size / spans);
         for (int cell = 0; cell < cells * cells; cell++)
            draw_rectangle(corners_of(cell), basis, degree, spans, degree / 2);
         EXPECT_EQ(stage_.take_coverage(), Stage::all_once)
            << "basis " << int(basis) << ", degree " << degree << ", round " << round;
      }
   }
}

TEST_P(Coverage, NPatches)
{
   for (int round = 0; round < rounds; round++) {
      new_mesh(cell_size);
      std::vector<Stage::Vertex> list;
      for (int cell = 0; cell < cells * cells; cell++) {
         const std::vector<Place> corners = corners_of(cell);
         for (const int corner : {0, 1, 2, 2, 3, 0})
            list.push_back(point(corners[corner]));
      }
      stage_.write_vertices(list);
      stage_.set_segments(real(2, 32));
      const d3dpipe_draw draw{uint32_t(d3d::PrimitiveType::trianglelist), 0, 2 * cells * cells};
      // The second draw of changed vertices stores their mesh, and the third finds it.
      for (int time = 0; time < 3; time++) {
         stage_.commands.add(D3DPIPE_OP_DRAWPRIMITIVE, draw);
         EXPECT_EQ(stage_.take_coverage(), Stage::all_once) << "round " << round;
      }
   }
}

INSTANTIATE_TEST_SUITE_P(EdgeStyles, Coverage,
                         testing::Values(d3d::PatchEdgeStyle::discrete,
                                         d3d::PatchEdgeStyle::continuous));

} // namespace
} // namespace d3dpipe::tools
