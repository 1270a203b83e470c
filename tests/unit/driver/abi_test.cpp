// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include <cfenv>
#include <thread>

#include "d3dpipe/present.h"
#include "scene.h"

namespace d3dpipe::test {
namespace {

const std::vector<Vertex> cover{{-1, -1}, {100, -1}, {-1, 100}};

void draw_cover(Scene &scene)
{
   scene.commands.add(D3DPIPE_OP_TRIANGLELIST, uint16_t{0});
   scene.submit(cover);
}

class Abi : public testing::Test {
protected:
   void SetUp() override { ASSERT_EQ(d3dpipe_open_device(nullptr, &device), D3DPIPE_OK); }
   void TearDown() override { d3dpipe_close_device(device); }

   d3dpipe_device *device = nullptr;
};

TEST_F(Abi, NullPointersAreNamed)
{
   EXPECT_EQ(d3dpipe_submit(device, nullptr), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_STREQ(d3dpipe_last_error(), "info is NULL");
   d3dpipe_caps caps{sizeof caps};
   EXPECT_EQ(d3dpipe_get_caps(nullptr, &caps), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_STREQ(d3dpipe_last_error(), "device is NULL");
   EXPECT_EQ(d3dpipe_open_device(nullptr, nullptr), D3DPIPE_ERROR_INVALID_CALL);
}

TEST_F(Abi, OnlyATextureEndsAFrame)
{
   const d3dpipe_resource_desc texture{.size = sizeof texture,
                                       .type = D3DPIPE_RESOURCE_TEXTURE_2D,
                                       .format = uint32_t(d3d::Format::x8r8g8b8),
                                       .width = 4};
   ASSERT_EQ(d3dpipe_create_resource(device, 1, &texture), D3DPIPE_OK);
   EXPECT_EQ(d3dpipe_end_frame(device, 2), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_EQ(d3dpipe_end_frame(device, 1), D3DPIPE_OK);

   d3dpipe_counters counters{sizeof counters};
   ASSERT_EQ(d3dpipe_get_counters(device, &counters), D3DPIPE_OK);
   EXPECT_EQ(counters.frames, 1u);
}

TEST_F(Abi, AnOlderClientGetsOnlyTheFieldsThatItHas)
{
   d3dpipe_caps caps{.size = offsetof(d3dpipe_caps, max_cube_size), .max_cube_size = 7};
   ASSERT_EQ(d3dpipe_get_caps(device, &caps), D3DPIPE_OK);
   EXPECT_GE(caps.max_texture_size, 4096u);
   EXPECT_EQ(caps.max_cube_size, 7u);

   const d3dpipe_resource_desc desc{.size = offsetof(d3dpipe_resource_desc, height),
                                    .type = D3DPIPE_RESOURCE_BUFFER,
                                    .width = 4,
                                    .height = 99};
   EXPECT_EQ(d3dpipe_create_resource(device, 1, &desc), D3DPIPE_OK);
}

TEST_F(Abi, ANewerClientWorksUnlessItUsesWhatIsNew)
{
   struct {
      d3dpipe_submit_info known;
      uint64_t newer;
   } info{};
   info.known.size = sizeof info;
   EXPECT_EQ(d3dpipe_submit(device, &info.known), D3DPIPE_OK);
   info.newer = 1;
   EXPECT_EQ(d3dpipe_submit(device, &info.known), D3DPIPE_ERROR_NOT_IMPLEMENTED);
}

TEST_F(Abi, AForgottenSizeIsAnError)
{
   d3dpipe_submit_info info{};
   EXPECT_EQ(d3dpipe_submit(device, &info), D3DPIPE_ERROR_INVALID_CALL);
}

TEST_F(Abi, ABadDescriptionLeavesItsHandleFree)
{
   const auto create = [&](d3dpipe_resource_desc desc) {
      desc.size = sizeof desc;
      return d3dpipe_create_resource(device, 0xffffffff, &desc);
   };
   constexpr uint32_t flat = D3DPIPE_RESOURCE_TEXTURE_2D, argb = 21, floats = 116;
   EXPECT_EQ(create({.type = 77, .width = 4}), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_EQ(create({.type = flat, .format = argb}), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_EQ(create({.type = flat, .format = argb, .width = 1 << 20}), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_EQ(create({.type = flat, .format = argb, .width = 4, .levels = 4}),
             D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_EQ(create({.type = flat, .format = 9999, .width = 4}), D3DPIPE_ERROR_NOT_AVAILABLE);
   EXPECT_EQ(create({.type = flat, .format = argb, .width = 4, .samples = 260}),
             D3DPIPE_ERROR_NOT_AVAILABLE);
   EXPECT_EQ(create({.type = flat, .format = floats, .width = 16384, .height = 16384}),
             D3DPIPE_ERROR_OUT_OF_MEMORY);

   EXPECT_EQ(create({.type = flat, .format = argb, .width = 4}), D3DPIPE_OK);
   EXPECT_EQ(create({.type = flat, .format = argb, .width = 4}), D3DPIPE_ERROR_INVALID_CALL);
}

TEST(Device, RefusesWhatIsNotBuiltIn)
{
   EXPECT_THROW(Scene({.driver = "voodoo"}), Error);
   EXPECT_THROW(Scene({.disable = "merge,gravity"}), Error);
   EXPECT_THROW(Scene({.api = 5}), Error);
}

TEST(Device, NeverReadsIntoTooLittleMemory)
{
   Scene scene;
   std::array<std::byte, 4 * 4 * 4 - 1> room;
   EXPECT_THROW(scene.device.read({.handle = Scene::target, .width = 4, .height = 4}, room), Error);
   EXPECT_THROW(
      scene.device.read({.handle = Scene::target, .x = ~0u, .width = 2, .height = 1}, room), Error);
   EXPECT_THROW(
      scene.device.read({.handle = Scene::target, .width = 1, .height = 2, .row_pitch = ~0u}, room),
      Error);
}

TEST(Device, NewResourcesShowNothingOfOldOnes)
{
   for (const char *driver : drivers()) {
      Scene scene({.driver = driver});
      const std::vector<std::byte> ones(4096, std::byte{0xff}), zeros(4096);
      scene.commands.add(D3DPIPE_OP_DESTROYRESOURCE, scene.buffer(D3DPIPE_USAGE_VERTICES, ones));
      scene.submit();

      std::vector<std::byte> contents = ones;
      scene.device.read({.handle = scene.create({.type = D3DPIPE_RESOURCE_BUFFER, .width = 4096})},
                        contents);
      EXPECT_EQ(contents, zeros) << driver;
   }
}

TEST(Device, KeepsTheCallersFloatingPointMode)
{
   std::fesetround(FE_UPWARD);
   feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
   Scene scene;
   scene.commands.add(D3DPIPE_OP_TRIANGLELIST, uint16_t{0});
   scene.submit({{0, 0, 0, 0}, {3e38f, 0, 0, 1e-38f}, {0, 3e38f, 0, 0}});
   draw_cover(scene);
   const Image image = scene.image();
   const int rounding = std::fegetround(), unmasked = fegetexcept();
   std::fesetenv(FE_DFL_ENV);

   EXPECT_EQ(rounding, FE_UPWARD);
   EXPECT_EQ(unmasked, FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
   EXPECT_EQ(image, Image(image.size(), 0xffffffff));
}

TEST(Device, SeveralDrawOnSeveralThreads)
{
   std::array<Image, 3> images;
   {
      std::vector<std::jthread> threads;
      threads.reserve(images.size());
      for (Image &image : images) {
         threads.emplace_back([&image] {
            Scene scene;
            draw_cover(scene);
            image = scene.image();
         });
      }
   }
   for (const Image &image : images)
      EXPECT_EQ(image, Image(size_t{Scene::size} * Scene::size, 0xffffffff));
}

} // namespace
} // namespace d3dpipe::test
