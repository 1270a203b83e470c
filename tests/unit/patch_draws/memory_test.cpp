// SPDX-License-Identifier: MIT

// The bounds that docs/patches.md states.

#include <algorithm>
#include <gtest/gtest.h>

#include "stage.h"

namespace d3dpipe::tools {
namespace {

constexpr uint64_t mebibyte = 1 << 20;
constexpr std::array<float, 4> finest{64, 64, 64, 64}, coarsest{1, 1, 1, 1};
constexpr d3dpipe_rectangle_patch bilinear{0, 0, 2, 2, 2, 0, 1};
constexpr auto triangle_list = uint32_t(d3d::PrimitiveType::trianglelist);
constexpr std::array<Stage::Vertex, 4> whole_target{{{-1, -1}, {99, -1}, {-1, 99}, {99, 99}}};

TEST(Memory, MeshesStayWithinTheirBoundAndComeBack)
{
   Stage stage;
   stage.write_vertices(whole_target);
   stage.draw_patch(1, finest, bytes_of(bilinear));
   EXPECT_EQ(stage.take_coverage(), Stage::all_once);
   if (!stage.device.counters().mesh_bytes)
      GTEST_SKIP() << "patch-cache is disabled";

   // These have no area. With 65 x 65 vertices of 48 bytes each, they come to 193 MiB.
   stage.write_vertices(std::array<Stage::Vertex, 4>{});
   uint64_t peak = 0;
   for (uint32_t handle = 2; handle < 1002; handle++) {
      stage.draw_patch(handle, finest, bytes_of(bilinear));
      stage.submit();
      peak = std::max(peak, stage.device.counters().mesh_bytes);
   }
   EXPECT_EQ(peak, 128 * mebibyte);

   const uint64_t before = stage.device.counters().patch_vertices;
   stage.draw_patch(1001, finest);
   stage.draw_patch(1, finest);
   EXPECT_EQ(stage.take_coverage(), Stage::all_once);
   EXPECT_EQ(stage.device.counters().patch_vertices - before, 65 * 65);

   for (uint32_t handle = 1; handle < 1002; handle++)
      stage.set(d3d::RenderState::deletertpatch, handle);
   stage.submit();
   EXPECT_EQ(stage.device.counters().mesh_bytes, 0);
}

TEST(Memory, ControlPointsHaveABoundToo)
{
   // 256 x 256 points of 48 bytes are 3 MiB, so 85 of these fit in 256 MiB.
   constexpr d3dpipe_rectangle_patch largest{0, 0, 256, 256, 256, 1, 1};
   Stage stage;
   for (uint32_t handle = 1; handle <= 85; handle++)
      stage.draw_patch(handle, coarsest, bytes_of(largest));
   stage.submit();

   stage.draw_patch(86, coarsest, bytes_of(largest));
   try {
      stage.submit();
      ADD_FAILURE() << "the patch was kept";
   } catch (const Error &error) {
      EXPECT_EQ(error.result(), D3DPIPE_ERROR_OUT_OF_MEMORY);
   }

   stage.draw_patch(85, coarsest, bytes_of(largest));
   stage.set(d3d::RenderState::deletertpatch, 1);
   stage.draw_patch(86, coarsest, bytes_of(largest));
   EXPECT_NO_THROW(stage.submit());
}

TEST(Memory, AHugeNPatchDrawIsCoarsenedAndNotKept)
{
   // 16,384 triangles may have 32 x 32 each, with 33 x 34 / 2 vertices.
   Stage stage;
   stage.write_vertices(std::array<Stage::Vertex, 3>{{{-1, -1}, {199, -1}, {-1, 199}}});
   stage.set_segments(64);
   stage.commands.add(D3DPIPE_OP_DRAWPRIMITIVE, d3dpipe_draw{triangle_list, 0, 16384});
   EXPECT_EQ(stage.take_coverage(), Stage::all_once);
   EXPECT_EQ(stage.device.counters().patch_vertices, 16384 * 561);
   EXPECT_EQ(stage.device.counters().mesh_bytes, 0);
   EXPECT_EQ(stage.device.counters().draws_in, 1);
}

} // namespace
} // namespace d3dpipe::tools
