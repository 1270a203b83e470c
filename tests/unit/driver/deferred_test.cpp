// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include <random>

#include "scene.h"

namespace d3dpipe::test {
namespace {

std::vector<Vertex> cover(uint32_t color)
{
   return {{-1, -1, 0, 1, color}, {100, -1, 0, 1, color}, {-1, 100, 0, 1, color}};
}

/// Spoils its own copies after the call, which the driver must not need any more.
d3dpipe_result defer(Scene &scene, std::vector<Vertex> vertices, uint32_t offset = 0)
{
   std::vector<std::byte> commands(scene.commands.bytes().begin(), scene.commands.bytes().end());
   scene.commands.clear();
   d3dpipe_submit_info info{.size = sizeof info,
                            .flags = D3DPIPE_SUBMIT_DEFERRED,
                            .commands = commands.data(),
                            .vertices = vertices.data(),
                            .command_offset = offset,
                            .command_length = uint32_t(commands.size() - offset),
                            .vertex_count = uint32_t(vertices.size()),
                            .fvf = Vertex::fvf};
   const d3dpipe_result result = d3dpipe_submit(scene.device.get(), &info);
   std::ranges::fill(commands, std::byte{0xff});
   std::ranges::fill(vertices, Vertex{});
   return result;
}

/// The parameter is what to disable.
class Deferred : public testing::TestWithParam<const char *> {
protected:
   void SetUp() override { scene.submit(); }

   Scene scene{{.disable = GetParam()}};
};

TEST_P(Deferred, SubmissionsOfAnySizeRunInOrderAmongOrdinaryOnes)
{
   std::mt19937 random(7);
   scene.set(d3d::RenderState::alphablendenable, 1);
   scene.set(d3d::RenderState::srcblend, d3d::Blend::one);
   scene.set(d3d::RenderState::destblend, d3d::Blend::one);
   uint32_t since_clear = 0;
   for (int step = 0; step < 200; step++) {
      if (step == 0 || random() % 16 == 0) {
         scene.clear();
         since_clear = 0;
      }
      scene.commands.add(D3DPIPE_OP_TRIANGLELIST, uint16_t{0});
      since_clear++;
      std::vector<Vertex> vertices = cover(1);
      if (random() % 32 == 0)
         vertices.resize(120'000);
      if (random() % 40 == 0)
         scene.submit(vertices);
      else
         ASSERT_EQ(defer(scene, vertices), D3DPIPE_OK);
      if (step % 50 == 49) {
         ASSERT_EQ(scene.image()[0] & 0xffffff, since_clear) << "at step " << step;
      }
   }
}

TEST_P(Deferred, ABadCommandIsLoggedAndTheNextOneRuns)
{
   testing::internal::CaptureStderr();
   const uint32_t handle = 900 + std::strlen(GetParam());
   scene.commands.add(D3DPIPE_OP_DESTROYRESOURCE, handle);
   scene.commands.add(D3DPIPE_OP_TRIANGLELIST, uint16_t{0});
   EXPECT_EQ(defer(scene, cover(0xff123456)), D3DPIPE_OK);
   EXPECT_EQ(scene.image()[0], 0xff123456);
   EXPECT_EQ(testing::internal::GetCapturedStderr(),
             format("d3dpipe: warning: the driver refused DESTROYRESOURCE: there is no resource "
                    "with handle %u\n",
                    handle));
}

TEST_P(Deferred, InlineVerticesKeepTheirAlignment)
{
   std::fill_n(scene.commands.append(6), 6, std::byte{0xff});
   scene.commands.add(D3DPIPE_OP_TRIANGLEFAN_IMM, 1, bytes_of(uint32_t{0}),
                      bytes_in(cover(0xff654321)));
   EXPECT_EQ(defer(scene, {}, 6), D3DPIPE_OK);
   EXPECT_EQ(scene.image()[0], 0xff654321);
}

TEST_P(Deferred, CountersIncludeWhatWasQueued)
{
   const uint64_t before = scene.device.counters().draws_in;
   for (int i = 0; i < 100; i++) {
      scene.commands.add(D3DPIPE_OP_TRIANGLELIST, uint16_t{0});
      ASSERT_EQ(defer(scene, cover(0)), D3DPIPE_OK);
   }
   EXPECT_EQ(scene.device.counters().draws_in - before, 100u);
}

INSTANTIATE_TEST_SUITE_P(, Deferred, testing::Values("", "thread"));

} // namespace
} // namespace d3dpipe::test
