// SPDX-License-Identifier: MIT

#include "gallium/formats.h"

#include <algorithm>

#include "d3d/enums.h"
#include "gallium/dxgi_formats.h"
#include "util/format/u_format.h"

namespace d3dpipe::gallium {
namespace {

// Direct3D 9 reads 1 from the channels that a format lacks.
constexpr Swizzle rgba{PIPE_SWIZZLE_X, PIPE_SWIZZLE_Y, PIPE_SWIZZLE_Z, PIPE_SWIZZLE_W};
constexpr Swizzle rgb1{PIPE_SWIZZLE_X, PIPE_SWIZZLE_Y, PIPE_SWIZZLE_Z, PIPE_SWIZZLE_1};
constexpr Swizzle rg11{PIPE_SWIZZLE_X, PIPE_SWIZZLE_Y, PIPE_SWIZZLE_1, PIPE_SWIZZLE_1};
constexpr Swizzle gr11{PIPE_SWIZZLE_Y, PIPE_SWIZZLE_X, PIPE_SWIZZLE_1, PIPE_SWIZZLE_1};
constexpr Swizzle r111{PIPE_SWIZZLE_X, PIPE_SWIZZLE_1, PIPE_SWIZZLE_1, PIPE_SWIZZLE_1};
constexpr Swizzle r001{PIPE_SWIZZLE_X, PIPE_SWIZZLE_0, PIPE_SWIZZLE_0, PIPE_SWIZZLE_1};
constexpr Swizzle rrrr{PIPE_SWIZZLE_X, PIPE_SWIZZLE_X, PIPE_SWIZZLE_X, PIPE_SWIZZLE_X};

#define ROW(name, layout, substitute, swizzle)                                                     \
   {                                                                                               \
      uint32_t(d3d::Format::name), PIPE_FORMAT_##layout, PIPE_FORMAT_##substitute, swizzle         \
   }

// clang-format off
constexpr Format d3d9_formats[] = {
   ROW(r8g8b8,        B8G8R8_UNORM,          B8G8R8X8_UNORM,       rgb1),
   ROW(a8r8g8b8,      B8G8R8A8_UNORM,        R8G8B8A8_UNORM,       rgba),
   ROW(x8r8g8b8,      B8G8R8X8_UNORM,        R8G8B8X8_UNORM,       rgb1),
   ROW(r5g6b5,        B5G6R5_UNORM,          B8G8R8X8_UNORM,       rgb1),
   ROW(x1r5g5b5,      B5G5R5X1_UNORM,        B8G8R8X8_UNORM,       rgb1),
   ROW(a1r5g5b5,      B5G5R5A1_UNORM,        B8G8R8A8_UNORM,       rgba),
   ROW(a4r4g4b4,      B4G4R4A4_UNORM,        B8G8R8A8_UNORM,       rgba),
   ROW(r3g3b2,        B2G3R3_UNORM,          B8G8R8X8_UNORM,       rgb1),
   ROW(a8,            A8_UNORM,              B8G8R8A8_UNORM,       rgba),
   ROW(x4r4g4b4,      B4G4R4X4_UNORM,        B8G8R8X8_UNORM,       rgb1),
   ROW(a2b10g10r10,   R10G10B10A2_UNORM,     R16G16B16A16_UNORM,   rgba),
   ROW(a8b8g8r8,      R8G8B8A8_UNORM,        B8G8R8A8_UNORM,       rgba),
   ROW(x8b8g8r8,      R8G8B8X8_UNORM,        B8G8R8X8_UNORM,       rgb1),
   ROW(g16r16,        R16G16_UNORM,          NONE,                 rg11),
   ROW(a2r10g10b10,   B10G10R10A2_UNORM,     R16G16B16A16_UNORM,   rgba),
   ROW(a16b16g16r16,  R16G16B16A16_UNORM,    NONE,                 rgba),
   ROW(l8,            L8_UNORM,              B8G8R8X8_UNORM,       rgb1),
   ROW(a8l8,          L8A8_UNORM,            B8G8R8A8_UNORM,       rgba),
   ROW(a4l4,          L4A4_UNORM,            B8G8R8A8_UNORM,       rgba),
   ROW(l16,           L16_UNORM,             R16G16B16A16_UNORM,   rgb1),

   // These are sampled through a stand-in.
   ROW(p8,            R8_UNORM,              NONE,                 rgba),
   ROW(a8p8,          R8G8_UNORM,            NONE,                 rgba),
   ROW(a1,            R1_UNORM,              R8_UNORM,             rrrr),

   ROW(v8u8,          R8G8_SNORM,            NONE,                 rg11),
   ROW(l6v5u5,        R5SG5SB6U_NORM,        R16G16B16A16_SNORM,   rgb1),
   ROW(x8l8v8u8,      R8SG8SB8UX8U_NORM,     R16G16B16A16_SNORM,   rgb1),
   ROW(q8w8v8u8,      R8G8B8A8_SNORM,        NONE,                 rgba),
   ROW(v16u16,        R16G16_SNORM,          NONE,                 rg11),
   ROW(a2w10v10u10,   R10SG10SB10SA2U_NORM,  R16G16B16A16_SNORM,   rgba),
   ROW(q16w16v16u16,  R16G16B16A16_SNORM,    NONE,                 rgba),

   ROW(r16f,          R16_FLOAT,             NONE,                 r111),
   ROW(g16r16f,       R16G16_FLOAT,          NONE,                 rg11),
   ROW(a16b16g16r16f, R16G16B16A16_FLOAT,    NONE,                 rgba),
   ROW(r32f,          R32_FLOAT,             NONE,                 r111),
   ROW(g32r32f,       R32G32_FLOAT,          NONE,                 rg11),
   ROW(a32b32g32r32f, R32G32B32A32_FLOAT,    NONE,                 rgba),

   ROW(dxt1,          DXT1_RGBA,             NONE,                 rgba),
   ROW(dxt2,          DXT3_RGBA,             NONE,                 rgba),
   ROW(dxt3,          DXT3_RGBA,             NONE,                 rgba),
   ROW(dxt4,          DXT5_RGBA,             NONE,                 rgba),
   ROW(dxt5,          DXT5_RGBA,             NONE,                 rgba),
   ROW(ati1,          RGTC1_UNORM,           NONE,                 rrrr),
   ROW(ati2,          RGTC2_UNORM,           NONE,                 gr11),

   ROW(uyvy,          UYVY,                  B8G8R8X8_UNORM,       rgb1),
   ROW(yuy2,          YUYV,                  B8G8R8X8_UNORM,       rgb1),
   ROW(r8g8_b8g8,     G8R8_G8B8_UNORM,       B8G8R8X8_UNORM,       rgb1),
   ROW(g8r8_g8b8,     R8G8_B8G8_UNORM,       B8G8R8X8_UNORM,       rgb1),
   ROW(null,          B8G8R8A8_UNORM,        R8G8B8A8_UNORM,       rgba),

   ROW(d16_lockable,  Z16_UNORM,             NONE,                 rrrr),
   ROW(d16,           Z16_UNORM,             NONE,                 rrrr),
   ROW(d24s8,         S8_UINT_Z24_UNORM,     Z24_UNORM_S8_UINT,    rrrr),
   ROW(d24x8,         X8Z24_UNORM,           Z24X8_UNORM,          rrrr),
   ROW(d24fs8,        Z32_FLOAT_S8X24_UINT,  NONE,                 rrrr),
   ROW(d32,           Z32_UNORM,             Z32_FLOAT,            rrrr),
   ROW(d32f_lockable, Z32_FLOAT,             NONE,                 rrrr),
   ROW(intz,          S8_UINT_Z24_UNORM,     Z24_UNORM_S8_UINT,    rrrr),
   ROW(df16,          Z16_UNORM,             NONE,                 r001),
   ROW(df24,          X8Z24_UNORM,           Z24X8_UNORM,          r001),
};
// clang-format on

} // namespace

const Format *find_format(uint32_t code, bool in_depth_buffer)
{
   if (const Format *dxgi = find_dxgi_format(code, in_depth_buffer))
      return dxgi;
   const Format *found = std::ranges::find(d3d9_formats, code, &Format::code);
   return found != std::end(d3d9_formats) ? found : nullptr;
}

} // namespace d3dpipe::gallium
