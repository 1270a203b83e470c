// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include <random>

#include "base/error.h"
#include "client.h"
#include "d3d/dxgi_format.h"

namespace d3dpipe::test {
namespace {

using enum d3d::DxgiFormat;

uint32_t make_texture(Client &client, d3d::DxgiFormat format, uint32_t width, uint32_t height)
{
   return client.resource({.type = D3DPIPE_RESOURCE_TEXTURE_2D,
                           .usage = D3DPIPE_USAGE_SAMPLED,
                           .format = D3DPIPE_FORMAT_DXGI(uint32_t(format)),
                           .width = width,
                           .height = height});
}

// The numbers are those of dxgiformat.h.
TEST(DxgiFormats, HaveTheirNumbers)
{
   const std::pair<uint32_t, const char *> known[] = {{2, "r32g32b32a32_float"},
                                                      {20, "d32_float_s8x24_uint"},
                                                      {28, "r8g8b8a8_unorm"},
                                                      {45, "d24_unorm_s8_uint"},
                                                      {57, "r16_uint"},
                                                      {71, "bc1_unorm"},
                                                      {87, "b8g8r8a8_unorm"},
                                                      {93, "b8g8r8x8_unorm_srgb"},
                                                      {200, "200"}};
   for (const auto &[number, name] : known)
      EXPECT_EQ(d3d::dxgi_format_name(number), name);
}

// The table's sizes meet Gallium's here: a write with too few bytes is refused.
TEST(DxgiFormats, KeepTheirBitsThroughACopyToTheirFamily)
{
   constexpr uint32_t width = 8, height = 4;
   Client client;
   std::mt19937 random(3);
   for (const d3d::DxgiFormatInfo &info : d3d::dxgi_formats()) {
      SCOPED_TRACE(d3d::dxgi_format_name(uint32_t(info.format)));
      if (info.format == r1_unorm || info.format == r10g10b10_xr_bias_a2_unorm) {
         EXPECT_THROW(make_texture(client, info.format, width, height), Error);
         continue;
      }

      std::vector<std::byte> bits(info.row_size(width) * info.rows(height));
      for (std::byte &byte : bits)
         byte = std::byte(random());
      const uint32_t source = make_texture(client, info.format, width, height);
      const uint32_t copy = make_texture(client, info.family, width, height);
      const d3dpipe_box box{0, 0, width, height, 0, 1};
      d3dpipe_write_texture write{.texture = source, .box = box, .size = uint32_t(bits.size())};
      client.add(D3DPIPE_OP_WRITETEXTURE, write, bits);
      client.add(D3DPIPE_OP_COPYREGION,
                 d3dpipe_copy_region{.dest = copy, .source = source, .box = box});
      EXPECT_EQ(client.read_texture(copy, bits.size()), bits);

      write.size--;
      client.add(D3DPIPE_OP_WRITETEXTURE, write, Bytes(bits).first(write.size));
      EXPECT_THROW(client.submit(), Error);
   }
}

} // namespace
} // namespace d3dpipe::test
