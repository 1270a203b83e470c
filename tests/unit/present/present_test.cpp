// SPDX-License-Identifier: MIT

// <d3dpipe/present.h>, judged by what an X server shows and reports.

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <random>

#include <gmock/gmock.h>

#include "d3d/d3d10_enums.h"
#include "d3d/enums.h"
#include "d3dpipe/present.h"
#include "wire/writer.h"
#include "x_server.h"

namespace d3dpipe::test {
namespace {

using testing::Each;
using testing::HasSubstr;

constexpr int side = XServer::side;
constexpr d3dpipe_rect whole{0, 0, side, side};
using Pixels = std::vector<uint32_t>;

constexpr uint32_t dxgi(d3d::DxgiFormat format)
{
   return D3DPIPE_FORMAT_DXGI(uint32_t(format));
}

bool contains(const d3dpipe_rect &rect, int x, int y)
{
   return x >= rect.left && x < rect.right && y >= rect.top && y < rect.bottom;
}

class Present : public testing::Test {
protected:
   Present() { open(nullptr); }
   ~Present() override { d3dpipe_close_device(device); }

   void open(const char *disable)
   {
      d3dpipe_close_device(device);
      const d3dpipe_device_desc desc{.size = sizeof desc, .disable = disable};
      ASSERT_EQ(d3dpipe_open_device(&desc, &device), D3DPIPE_OK);
   }

   /// Makes a new texture the one to present.
   template <class Texel>
   void paint(const std::vector<Texel> &texels, uint32_t format = uint32_t(d3d::Format::a8r8g8b8))
   {
      const d3dpipe_resource_desc desc{.size = sizeof desc,
                                       .type = D3DPIPE_RESOURCE_TEXTURE_2D,
                                       .usage = D3DPIPE_USAGE_RENDER_TARGET,
                                       .format = format,
                                       .width = side,
                                       .height = side};
      ASSERT_EQ(d3dpipe_create_resource(device, ++info.resource, &desc), D3DPIPE_OK);
      const Bytes bytes = std::as_bytes(std::span(texels).first(size_t{side} * side));
      wire::Writer commands;
      commands.add(D3DPIPE_OP_WRITETEXTURE,
                   d3dpipe_write_texture{.texture = info.resource,
                                         .box = {0, 0, side, side, 0, 1},
                                         .size = uint32_t(bytes.size())},
                   bytes);
      d3dpipe_submit_info call{.size = sizeof call,
                               .commands = commands.bytes().data(),
                               .command_length = uint32_t(commands.size())};
      ASSERT_EQ(d3dpipe_submit(device, &call), D3DPIPE_OK);
   }

   template <class Texel>
   void paint_all(Texel texel, uint32_t format = uint32_t(d3d::Format::a8r8g8b8))
   {
      paint(std::vector<Texel>(size_t{side} * side, texel), format);
   }

   d3dpipe_result present(const d3dpipe_gamma_ramp *gamma = nullptr)
   {
      info.clip_count = clip.size();
      return d3dpipe_present(device, &info, clip.data(), gamma);
   }

   Pixels shown(const d3dpipe_gamma_ramp *gamma = nullptr)
   {
      EXPECT_EQ(present(gamma), D3DPIPE_OK) << d3dpipe_last_error();
      EXPECT_EQ(d3dpipe_finish_window(device, info.window, 0), D3DPIPE_OK);
      return server.pixels(info.window);
   }

   void expect_failure(d3dpipe_result result, const char *cause)
   {
      EXPECT_EQ(present(), result) << cause;
      EXPECT_THAT(d3dpipe_last_error(), HasSubstr(cause));
   }

   XServer server;
   d3dpipe_device *device = nullptr;
   d3dpipe_present_info info{
      .size = sizeof info, .window = server.create_window(), .source = whole, .dest = whole};
   std::vector<d3dpipe_rect> clip;
};

TEST_F(Present, RandomRectanglesAndClipsChangeJustTheirPixels)
{
   std::mt19937 random(6);
   const auto between = [&](int low, int high) { return low + int(random() % (high - low + 1)); };
   Pixels expected(size_t{side} * side), texels = expected;
   for (int round = 0; round < 200; round++) {
      std::ranges::generate(texels, std::ref(random));
      const bool red_first = round % 2;
      paint(texels,
            dxgi(red_first ? d3d::DxgiFormat::r8g8b8a8_unorm : d3d::DxgiFormat::b8g8r8a8_unorm));

      const int width = between(1, side), height = between(1, side);
      const int left = between(0, side - width), top = between(0, side - height);
      const int x0 = between(-20, 50), y0 = between(-20, 50);
      info.source = {left, top, left + width, top + height};
      info.dest = {x0, y0, x0 + width, y0 + height};
      clip.resize(between(0, 3));
      for (d3dpipe_rect &rect : clip)
         rect = {between(-9, 40), between(-9, 40), between(20, 80), between(20, 80)};

      for (int at = 0; at < side * side; at++) {
         const int x = at % side, y = at / side;
         const auto inside = [&](const d3dpipe_rect &rect) { return contains(rect, x, y); };
         if (!inside(info.dest) || (!clip.empty() && std::ranges::none_of(clip, inside)))
            continue;
         const uint32_t texel = texels[(y - y0 + top) * side + x - x0 + left];
         expected[at] = red_first ? __builtin_bswap32(texel) >> 8 : texel & 0xffffff;
      }
      ASSERT_TRUE(shown() == expected) << "round " << round;
   }
}

TEST_F(Present, StretchingInterpolates)
{
   Pixels texels(size_t{side} * side);
   for (int at = 0; at < side * side; at++)
      texels[at] = (at % side * 4) << 16 | (at / side * 4) << 8;
   paint(texels);
   info.source = {16, 8, 48, 40};

   // The centre of pixel x lies at x / 2 - 1 / 4 texels from the centre of the first one.
   const Pixels pixels = shown();
   for (int y = 1; y < side - 1; y++) {
      for (int x = 1; x < side - 1; x++) {
         ASSERT_NEAR(pixels[y * side + x] >> 16, 16 * 4 + 2 * x - 1, 0.5) << x << "," << y;
         ASSERT_NEAR(pixels[y * side + x] >> 8 & 0xff, 8 * 4 + 2 * y - 1, 0.5) << x << "," << y;
      }
   }
}

TEST_F(Present, OnlyFloatsAreTakenForLinearLight)
{
   paint_all(uint32_t{0x00302010}, dxgi(d3d::DxgiFormat::r8g8b8a8_unorm_srgb));
   EXPECT_THAT(shown(), Each(0x102030u));
   info.source = {0, 0, 8, 8};
   EXPECT_THAT(shown(), Each(0x102030u));
   info.source = whole;
   paint_all(uint16_t{0xf81f}, uint32_t(d3d::Format::r5g6b5));
   EXPECT_THAT(shown(), Each(0xff00ffu));

   // Red is 1 and green 1/4, which sRGB encodes as 1.055 * 0.25^(1/2.4) - 0.055 = 137 / 255.
   paint_all(uint64_t{0x3400'3c00}, dxgi(d3d::DxgiFormat::r16g16b16a16_float));
   EXPECT_THAT(shown(), Each(0xff8900u));
}

TEST_F(Present, AGammaRampMapsEachChannel)
{
   d3dpipe_gamma_ramp ramp{};
   ramp.red[1] = 0x1111;
   ramp.green[2] = 0x2222;
   ramp.blue[3] = 0x3333;
   paint_all(uint32_t{0x010203});
   EXPECT_THAT(shown(&ramp), Each(0x112233u));
   EXPECT_THAT(shown(), Each(0x010203u));
}

TEST_F(Present, AtMostTwoFramesWaitAndEachKeepsItsInterval)
{
   paint_all(uint32_t{1});
   info.interval = 3;
   constexpr size_t count = 8;
   std::vector<XServer::Shown> frames;
   const auto collect = [&] { std::ranges::copy(server.shown(), std::back_inserter(frames)); };
   for (size_t sent = 1; sent <= count; sent++) {
      ASSERT_EQ(present(), D3DPIPE_OK);
      collect();
      EXPECT_GE(frames.size() + 2, sent);
   }
   ASSERT_EQ(d3dpipe_finish_window(device, info.window, 0), D3DPIPE_OK);
   collect();

   // A busy server is late with a frame now and then, but never early.
   ASSERT_EQ(frames.size(), count);
   EXPECT_GE(frames.back().refresh - frames.front().refresh, (count - 2) * info.interval);
   EXPECT_TRUE(std::ranges::none_of(frames, &XServer::Shown::skipped));
}

TEST_F(Present, AFrameThatDoesNotWaitOvertakesNone)
{
   paint_all(uint32_t{1});
   info.interval = 4;
   ASSERT_EQ(present(), D3DPIPE_OK);
   ASSERT_EQ(present(), D3DPIPE_OK);
   paint_all(uint32_t{2});
   info.interval = 0;
   EXPECT_THAT(shown(), Each(2u));
}

TEST_F(Present, TwoDevicesShareAWindow)
{
   paint_all(uint32_t{1});
   EXPECT_THAT(shown(), Each(1u));
   d3dpipe_device *first = std::exchange(device, nullptr);
   open(nullptr);
   info.resource = 0;
   paint_all(uint32_t{2});
   EXPECT_THAT(shown(), Each(2u));
   d3dpipe_close_device(std::exchange(device, first));
   EXPECT_THAT(shown(), Each(1u));
}

TEST_F(Present, AWindowMayGoWhileFramesWait)
{
   paint_all(uint32_t{5});
   info.interval = 4;
   ASSERT_EQ(present(), D3DPIPE_OK);
   ASSERT_EQ(present(), D3DPIPE_OK);
   server.destroy(info.window);
   expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "it has been destroyed");
   expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "it does not exist");
   EXPECT_EQ(d3dpipe_finish_window(device, info.window, D3DPIPE_FINISH_RELEASE), D3DPIPE_OK);

   info.window = server.create_window();
   EXPECT_THAT(shown(), Each(5u));
}

TEST_F(Present, AWindowThatAnotherCoversFromWithinIsRefused)
{
   paint_all(uint32_t{5});
   EXPECT_THAT(shown(), Each(5u));
   server.create_window(info.window);
   expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "child windows");
   expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "child windows");
}

TEST_F(Present, WhatIsMissingIsNamed)
{
   paint_all(uint32_t{5});
   {
      XServer without({"-extension", "MIT-SHM"});
      info.window = without.create_window();
      expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "MIT-SHM");
   }
   expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "$DISPLAY");
   open("x11-present");
   paint_all(uint32_t{5});
   expect_failure(D3DPIPE_ERROR_NOT_AVAILABLE, "x11-present is disabled");
}

TEST_F(Present, MistakesAreNamedAndTheNextFrameShows)
{
   paint_all(uint32_t{5}, dxgi(d3d::DxgiFormat::r32_uint));
   expect_failure(D3DPIPE_ERROR_INVALID_CALL, "not colours");
   paint_all(uint32_t{5});
   const auto expect_rejected = [&](auto &field, auto value, const char *cause) {
      const auto good = std::exchange(field, value);
      expect_failure(D3DPIPE_ERROR_INVALID_CALL, cause);
      field = good;
   };
   expect_rejected(info.flags, 1u, "flags");
   expect_rejected(info.interval, 5u, "interval");
   expect_rejected(info.resource, 99u, "99");
   expect_rejected(info.source.left, -1, "outside");
   expect_rejected(info.source.bottom, side + 1, "outside");
   expect_rejected(info.dest.right, 0, "destination");
   expect_rejected(info.dest.left, INT32_MIN, "destination");
   expect_rejected(info.dest, d3dpipe_rect{40000, 0, 40001, 1}, "destination");
   expect_rejected(clip, std::vector<d3dpipe_rect>(D3DPIPE_MAX_CLIP_RECTS + 1), "clip_count");
   info.clip_count = 1;
   EXPECT_EQ(d3dpipe_present(device, &info, nullptr, nullptr), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_EQ(d3dpipe_finish_window(device, info.window, 2), D3DPIPE_ERROR_INVALID_CALL);
   EXPECT_THAT(shown(), Each(5u));
}

TEST_F(Present, ManyWindowsTakeFewDescriptorsAndReleasedOnesNone)
{
   const auto descriptors = [] {
      return std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {});
   };
   paint_all(uint32_t{5});
   const auto before = descriptors();
   std::vector<uint32_t> windows(40);
   for (uint32_t &window : windows) {
      info.window = window = server.create_window();
      ASSERT_THAT(shown(), Each(5u));
   }
   EXPECT_EQ(descriptors(), before + 16);
   for (const uint32_t window : windows)
      ASSERT_EQ(d3dpipe_finish_window(device, window, D3DPIPE_FINISH_RELEASE), D3DPIPE_OK);
   EXPECT_EQ(descriptors(), before);
}

} // namespace
} // namespace d3dpipe::test
