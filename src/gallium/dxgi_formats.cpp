// SPDX-License-Identifier: MIT

#include "gallium/dxgi_formats.h"

#include <algorithm>

#include "d3d/dxgi_format.h"
#include "d3dpipe/d3dpipe.h"
#include "util/format/u_format.h"

namespace d3dpipe::gallium {
namespace {

constexpr Swizzle rgba{PIPE_SWIZZLE_X, PIPE_SWIZZLE_Y, PIPE_SWIZZLE_Z, PIPE_SWIZZLE_W};
constexpr Swizzle r001{PIPE_SWIZZLE_X, PIPE_SWIZZLE_0, PIPE_SWIZZLE_0, PIPE_SWIZZLE_1};
constexpr Swizzle zero_r01{PIPE_SWIZZLE_0, PIPE_SWIZZLE_X, PIPE_SWIZZLE_0, PIPE_SWIZZLE_1};

#define ROW(name, layout, swizzle)                                                                 \
   {                                                                                               \
      D3DPIPE_FORMAT_DXGI(uint32_t(d3d::DxgiFormat::name)), PIPE_FORMAT_##layout,                  \
         PIPE_FORMAT_NONE, swizzle                                                                 \
   }

// No row has a substitute, since views and copies read the same bits in other formats.
// clang-format off
constexpr Format formats[] = {
   ROW(r32g32b32a32_typeless,    R32G32B32A32_FLOAT,   rgba),
   ROW(r32g32b32a32_float,       R32G32B32A32_FLOAT,   rgba),
   ROW(r32g32b32a32_uint,        R32G32B32A32_UINT,    rgba),
   ROW(r32g32b32a32_sint,        R32G32B32A32_SINT,    rgba),
   ROW(r32g32b32_typeless,       R32G32B32_FLOAT,      rgba),
   ROW(r32g32b32_float,          R32G32B32_FLOAT,      rgba),
   ROW(r32g32b32_uint,           R32G32B32_UINT,       rgba),
   ROW(r32g32b32_sint,           R32G32B32_SINT,       rgba),
   ROW(r16g16b16a16_typeless,    R16G16B16A16_UNORM,   rgba),
   ROW(r16g16b16a16_float,       R16G16B16A16_FLOAT,   rgba),
   ROW(r16g16b16a16_unorm,       R16G16B16A16_UNORM,   rgba),
   ROW(r16g16b16a16_uint,        R16G16B16A16_UINT,    rgba),
   ROW(r16g16b16a16_snorm,       R16G16B16A16_SNORM,   rgba),
   ROW(r16g16b16a16_sint,        R16G16B16A16_SINT,    rgba),
   ROW(r32g32_typeless,          R32G32_FLOAT,         rgba),
   ROW(r32g32_float,             R32G32_FLOAT,         rgba),
   ROW(r32g32_uint,              R32G32_UINT,          rgba),
   ROW(r32g32_sint,              R32G32_SINT,          rgba),
   ROW(r32g8x24_typeless,        Z32_FLOAT_S8X24_UINT, rgba),
   ROW(d32_float_s8x24_uint,     Z32_FLOAT_S8X24_UINT, rgba),
   ROW(r32_float_x8x24_typeless, Z32_FLOAT_S8X24_UINT, r001),
   ROW(x32_typeless_g8x24_uint,  X32_S8X24_UINT,       zero_r01),
   ROW(r10g10b10a2_typeless,     R10G10B10A2_UNORM,    rgba),
   ROW(r10g10b10a2_unorm,        R10G10B10A2_UNORM,    rgba),
   ROW(r10g10b10a2_uint,         R10G10B10A2_UINT,     rgba),
   ROW(r11g11b10_float,          R11G11B10_FLOAT,      rgba),
   ROW(r8g8b8a8_typeless,        R8G8B8A8_UNORM,       rgba),
   ROW(r8g8b8a8_unorm,           R8G8B8A8_UNORM,       rgba),
   ROW(r8g8b8a8_unorm_srgb,      R8G8B8A8_SRGB,        rgba),
   ROW(r8g8b8a8_uint,            R8G8B8A8_UINT,        rgba),
   ROW(r8g8b8a8_snorm,           R8G8B8A8_SNORM,       rgba),
   ROW(r8g8b8a8_sint,            R8G8B8A8_SINT,        rgba),
   ROW(r16g16_typeless,          R16G16_UNORM,         rgba),
   ROW(r16g16_float,             R16G16_FLOAT,         rgba),
   ROW(r16g16_unorm,             R16G16_UNORM,         rgba),
   ROW(r16g16_uint,              R16G16_UINT,          rgba),
   ROW(r16g16_snorm,             R16G16_SNORM,         rgba),
   ROW(r16g16_sint,              R16G16_SINT,          rgba),
   ROW(r32_typeless,             R32_FLOAT,            rgba),
   ROW(d32_float,                Z32_FLOAT,            rgba),
   ROW(r32_float,                R32_FLOAT,            rgba),
   ROW(r32_uint,                 R32_UINT,             rgba),
   ROW(r32_sint,                 R32_SINT,             rgba),
   ROW(r24g8_typeless,           Z24_UNORM_S8_UINT,    rgba),
   ROW(d24_unorm_s8_uint,        Z24_UNORM_S8_UINT,    rgba),
   ROW(r24_unorm_x8_typeless,    Z24X8_UNORM,          r001),
   ROW(x24_typeless_g8_uint,     X24S8_UINT,           zero_r01),
   ROW(r8g8_typeless,            R8G8_UNORM,           rgba),
   ROW(r8g8_unorm,               R8G8_UNORM,           rgba),
   ROW(r8g8_uint,                R8G8_UINT,            rgba),
   ROW(r8g8_snorm,               R8G8_SNORM,           rgba),
   ROW(r8g8_sint,                R8G8_SINT,            rgba),
   ROW(r16_typeless,             R16_UNORM,            rgba),
   ROW(r16_float,                R16_FLOAT,            rgba),
   ROW(d16_unorm,                Z16_UNORM,            rgba),
   ROW(r16_unorm,                R16_UNORM,            rgba),
   ROW(r16_uint,                 R16_UINT,             rgba),
   ROW(r16_snorm,                R16_SNORM,            rgba),
   ROW(r16_sint,                 R16_SINT,             rgba),
   ROW(r8_typeless,              R8_UNORM,             rgba),
   ROW(r8_unorm,                 R8_UNORM,             rgba),
   ROW(r8_uint,                  R8_UINT,              rgba),
   ROW(r8_snorm,                 R8_SNORM,             rgba),
   ROW(r8_sint,                  R8_SINT,              rgba),
   ROW(a8_unorm,                 A8_UNORM,             rgba),
   ROW(r9g9b9e5_sharedexp,       R9G9B9E5_FLOAT,       rgba),
   ROW(r8g8_b8g8_unorm,          R8G8_B8G8_UNORM,      rgba),
   ROW(g8r8_g8b8_unorm,          G8R8_G8B8_UNORM,      rgba),
   ROW(bc1_typeless,             DXT1_RGBA,            rgba),
   ROW(bc1_unorm,                DXT1_RGBA,            rgba),
   ROW(bc1_unorm_srgb,           DXT1_SRGBA,           rgba),
   ROW(bc2_typeless,             DXT3_RGBA,            rgba),
   ROW(bc2_unorm,                DXT3_RGBA,            rgba),
   ROW(bc2_unorm_srgb,           DXT3_SRGBA,           rgba),
   ROW(bc3_typeless,             DXT5_RGBA,            rgba),
   ROW(bc3_unorm,                DXT5_RGBA,            rgba),
   ROW(bc3_unorm_srgb,           DXT5_SRGBA,           rgba),
   ROW(bc4_typeless,             RGTC1_UNORM,          rgba),
   ROW(bc4_unorm,                RGTC1_UNORM,          rgba),
   ROW(bc4_snorm,                RGTC1_SNORM,          rgba),
   ROW(bc5_typeless,             RGTC2_UNORM,          rgba),
   ROW(bc5_unorm,                RGTC2_UNORM,          rgba),
   ROW(bc5_snorm,                RGTC2_SNORM,          rgba),
   ROW(b5g6r5_unorm,             B5G6R5_UNORM,         rgba),
   ROW(b5g5r5a1_unorm,           B5G5R5A1_UNORM,       rgba),
   ROW(b8g8r8a8_unorm,           B8G8R8A8_UNORM,       rgba),
   ROW(b8g8r8x8_unorm,           B8G8R8X8_UNORM,       rgba),
   ROW(b8g8r8a8_typeless,        B8G8R8A8_UNORM,       rgba),
   ROW(b8g8r8a8_unorm_srgb,      B8G8R8A8_SRGB,        rgba),
   ROW(b8g8r8x8_typeless,        B8G8R8X8_UNORM,       rgba),
   ROW(b8g8r8x8_unorm_srgb,      B8G8R8X8_SRGB,        rgba),
   ROW(b4g4r4a4_unorm,           B4G4R4A4_UNORM,       rgba),
};

// Gallium cannot bind a colour format as a depth buffer, so these rows come first for one.
constexpr Format depth_buffer_formats[] = {
   ROW(r32_typeless, Z32_FLOAT, r001),
   ROW(r32_float,    Z32_FLOAT, r001),
   ROW(r16_typeless, Z16_UNORM, r001),
   ROW(r16_unorm,    Z16_UNORM, r001),
};
// clang-format on

const Format *find(std::span<const Format> rows, uint32_t code)
{
   const auto row = std::ranges::find(rows, code, &Format::code);
   return row != rows.end() ? &*row : nullptr;
}

} // namespace

const Format *find_dxgi_format(uint32_t code, bool in_depth_buffer)
{
   const Format *depth = in_depth_buffer ? find(depth_buffer_formats, code) : nullptr;
   return depth ? depth : find(formats, code);
}

} // namespace d3dpipe::gallium
