// SPDX-License-Identifier: MIT

#include "d3d/dxgi_format.h"

#include <algorithm>

namespace d3dpipe::d3d {
namespace {

using enum DxgiFormat;
using enum DxgiKind;
using Kind = DxgiKind; // `uint` alone is also a type of the C library

// clang-format off
constexpr DxgiFormatInfo formats[] = {
   {r32g32b32a32_typeless,       r32g32b32a32_typeless, typeless,       16},
   {r32g32b32a32_float,          r32g32b32a32_typeless, real,           16},
   {r32g32b32a32_uint,           r32g32b32a32_typeless, Kind::uint,     16},
   {r32g32b32a32_sint,           r32g32b32a32_typeless, sint,           16},
   {r32g32b32_typeless,          r32g32b32_typeless,    typeless,       12},
   {r32g32b32_float,             r32g32b32_typeless,    real,           12},
   {r32g32b32_uint,              r32g32b32_typeless,    Kind::uint,     12},
   {r32g32b32_sint,              r32g32b32_typeless,    sint,           12},
   {r16g16b16a16_typeless,       r16g16b16a16_typeless, typeless,       8},
   {r16g16b16a16_float,          r16g16b16a16_typeless, real,           8},
   {r16g16b16a16_unorm,          r16g16b16a16_typeless, real,           8},
   {r16g16b16a16_uint,           r16g16b16a16_typeless, Kind::uint,     8},
   {r16g16b16a16_snorm,          r16g16b16a16_typeless, real,           8},
   {r16g16b16a16_sint,           r16g16b16a16_typeless, sint,           8},
   {r32g32_typeless,             r32g32_typeless,       typeless,       8},
   {r32g32_float,                r32g32_typeless,       real,           8},
   {r32g32_uint,                 r32g32_typeless,       Kind::uint,     8},
   {r32g32_sint,                 r32g32_typeless,       sint,           8},
   {r32g8x24_typeless,           r32g8x24_typeless,     typeless,       8},
   {d32_float_s8x24_uint,        r32g8x24_typeless,     depth_stencil,  8},
   {r32_float_x8x24_typeless,    r32g8x24_typeless,     depth_plane,    8},
   {x32_typeless_g8x24_uint,     r32g8x24_typeless,     stencil_plane,  8},
   {r10g10b10a2_typeless,        r10g10b10a2_typeless,  typeless,       4},
   {r10g10b10a2_unorm,           r10g10b10a2_typeless,  real,           4},
   {r10g10b10a2_uint,            r10g10b10a2_typeless,  Kind::uint,     4},
   {r11g11b10_float,             r11g11b10_float,       real,           4},
   {r8g8b8a8_typeless,           r8g8b8a8_typeless,     typeless,       4},
   {r8g8b8a8_unorm,              r8g8b8a8_typeless,     real,           4},
   {r8g8b8a8_unorm_srgb,         r8g8b8a8_typeless,     srgb,           4},
   {r8g8b8a8_uint,               r8g8b8a8_typeless,     Kind::uint,     4},
   {r8g8b8a8_snorm,              r8g8b8a8_typeless,     real,           4},
   {r8g8b8a8_sint,               r8g8b8a8_typeless,     sint,           4},
   {r16g16_typeless,             r16g16_typeless,       typeless,       4},
   {r16g16_float,                r16g16_typeless,       real,           4},
   {r16g16_unorm,                r16g16_typeless,       real,           4},
   {r16g16_uint,                 r16g16_typeless,       Kind::uint,     4},
   {r16g16_snorm,                r16g16_typeless,       real,           4},
   {r16g16_sint,                 r16g16_typeless,       sint,           4},
   {r32_typeless,                r32_typeless,          typeless,       4},
   {d32_float,                   r32_typeless,          depth,          4},
   {r32_float,                   r32_typeless,          real,           4},
   {r32_uint,                    r32_typeless,          Kind::uint,     4},
   {r32_sint,                    r32_typeless,          sint,           4},
   {r24g8_typeless,              r24g8_typeless,        typeless,       4},
   {d24_unorm_s8_uint,           r24g8_typeless,        depth_stencil,  4},
   {r24_unorm_x8_typeless,       r24g8_typeless,        depth_plane,    4},
   {x24_typeless_g8_uint,        r24g8_typeless,        stencil_plane,  4},
   {r8g8_typeless,               r8g8_typeless,         typeless,       2},
   {r8g8_unorm,                  r8g8_typeless,         real,           2},
   {r8g8_uint,                   r8g8_typeless,         Kind::uint,     2},
   {r8g8_snorm,                  r8g8_typeless,         real,           2},
   {r8g8_sint,                   r8g8_typeless,         sint,           2},
   {r16_typeless,                r16_typeless,          typeless,       2},
   {r16_float,                   r16_typeless,          real,           2},
   {d16_unorm,                   r16_typeless,          depth,          2},
   {r16_unorm,                   r16_typeless,          real,           2},
   {r16_uint,                    r16_typeless,          Kind::uint,     2},
   {r16_snorm,                   r16_typeless,          real,           2},
   {r16_sint,                    r16_typeless,          sint,           2},
   {r8_typeless,                 r8_typeless,           typeless,       1},
   {r8_unorm,                    r8_typeless,           real,           1},
   {r8_uint,                     r8_typeless,           Kind::uint,     1},
   {r8_snorm,                    r8_typeless,           real,           1},
   {r8_sint,                     r8_typeless,           sint,           1},
   {a8_unorm,                    a8_unorm,              real,           1},
   {r1_unorm,                    r1_unorm,              real,           1, 8},
   {r9g9b9e5_sharedexp,          r9g9b9e5_sharedexp,    real,           4},
   {r8g8_b8g8_unorm,             r8g8_b8g8_unorm,       real,           4, 2},
   {g8r8_g8b8_unorm,             g8r8_g8b8_unorm,       real,           4, 2},
   {bc1_typeless,                bc1_typeless,          typeless,       8, 4, 4},
   {bc1_unorm,                   bc1_typeless,          real,           8, 4, 4},
   {bc1_unorm_srgb,              bc1_typeless,          srgb,           8, 4, 4},
   {bc2_typeless,                bc2_typeless,          typeless,       16, 4, 4},
   {bc2_unorm,                   bc2_typeless,          real,           16, 4, 4},
   {bc2_unorm_srgb,              bc2_typeless,          srgb,           16, 4, 4},
   {bc3_typeless,                bc3_typeless,          typeless,       16, 4, 4},
   {bc3_unorm,                   bc3_typeless,          real,           16, 4, 4},
   {bc3_unorm_srgb,              bc3_typeless,          srgb,           16, 4, 4},
   {bc4_typeless,                bc4_typeless,          typeless,       8, 4, 4},
   {bc4_unorm,                   bc4_typeless,          real,           8, 4, 4},
   {bc4_snorm,                   bc4_typeless,          real,           8, 4, 4},
   {bc5_typeless,                bc5_typeless,          typeless,       16, 4, 4},
   {bc5_unorm,                   bc5_typeless,          real,           16, 4, 4},
   {bc5_snorm,                   bc5_typeless,          real,           16, 4, 4},
   {b5g6r5_unorm,                b5g6r5_unorm,          real,           2},
   {b5g5r5a1_unorm,              b5g5r5a1_unorm,        real,           2},
   {b8g8r8a8_unorm,              b8g8r8a8_typeless,     real,           4},
   {b8g8r8x8_unorm,              b8g8r8x8_typeless,     real,           4},
   {r10g10b10_xr_bias_a2_unorm,  r10g10b10a2_typeless,  real,           4},
   {b8g8r8a8_typeless,           b8g8r8a8_typeless,     typeless,       4},
   {b8g8r8a8_unorm_srgb,         b8g8r8a8_typeless,     srgb,           4},
   {b8g8r8x8_typeless,           b8g8r8x8_typeless,     typeless,       4},
   {b8g8r8x8_unorm_srgb,         b8g8r8x8_typeless,     srgb,           4},
   {b4g4r4a4_unorm,              b4g4r4a4_unorm,        real,           2},
};

/// A family whose blocks can be copied to and from the texels of another.
constexpr std::pair<DxgiFormat, DxgiFormat> reinterpretations[] = {
   {r9g9b9e5_sharedexp, r32_typeless},
   {bc1_typeless, r16g16b16a16_typeless}, {bc1_typeless, r32g32_typeless},
   {bc4_typeless, r16g16b16a16_typeless}, {bc4_typeless, r32g32_typeless},
   {bc2_typeless, r32g32b32a32_typeless},
   {bc3_typeless, r32g32b32a32_typeless},
   {bc5_typeless, r32g32b32a32_typeless},
};
// clang-format on

static_assert(std::ranges::is_sorted(formats, {}, &DxgiFormatInfo::format));

} // namespace

std::span<const DxgiFormatInfo> dxgi_formats()
{
   return formats;
}

const DxgiFormatInfo *find_dxgi_format(uint32_t format)
{
   const auto *row =
      std::ranges::lower_bound(formats, DxgiFormat{format}, {}, &DxgiFormatInfo::format);
   return row != std::end(formats) && row->format == DxgiFormat{format} ? row : nullptr;
}

std::string dxgi_format_name(uint32_t format)
{
   const std::string_view name = names<DxgiFormat>.name_of(format);
   return name.empty() ? std::to_string(format) : std::string(name);
}

bool can_copy_between(const DxgiFormatInfo &a, const DxgiFormatInfo &b)
{
   return a.family == b.family || std::ranges::any_of(reinterpretations, [&](const auto &pair) {
             return pair == std::pair(a.family, b.family) || pair == std::pair(b.family, a.family);
          });
}

} // namespace d3dpipe::d3d
