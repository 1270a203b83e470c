// SPDX-License-Identifier: MIT

// Direct3D 10's enumerations, with its values and, in lower case, its names. Its comparisons,
// stencil and blend operations, fill and address modes are those of d3d/enums.h.

#pragma once

#include "d3d/names.h"

namespace d3dpipe::d3d {

// clang-format off
D3DPIPE_NAMED_ENUM(Topology,
   pointlist = 1, linelist, linestrip, trianglelist, trianglestrip,
   linelist_adj = 10, linestrip_adj, trianglelist_adj, trianglestrip_adj)
D3DPIPE_NAMED_ENUM(ShaderStage, pixel, vertex, geometry)
D3DPIPE_NAMED_ENUM(CullFace, none = 1, front, back)
D3DPIPE_NAMED_ENUM(TargetBlend,
   zero = 1, one, src_color, inv_src_color, src_alpha, inv_src_alpha, dest_alpha, inv_dest_alpha,
   dest_color, inv_dest_color, src_alpha_sat, blend_factor = 14, inv_blend_factor, src1_color,
   inv_src1_color, src1_alpha, inv_src1_alpha)
// Flags, of which none means point sampling.
D3DPIPE_NAMED_ENUM(SamplerFilter,
   point, mip_linear = 0x1, mag_linear = 0x4, min_linear = 0x10, linear = 0x15, anisotropic = 0x55,
   comparison = 0x80)
D3DPIPE_NAMED_ENUM(ViewKind, shader = 1, target, depth)
D3DPIPE_NAMED_ENUM(ViewDimension,
   unknown, buffer, texture1d, texture1darray, texture2d, texture2darray, texture2dms,
   texture2dmsarray, texture3d, texturecube)

D3DPIPE_NAMED_ENUM(QueryType,
   event = 8, occlusion, timestamp, timestampdisjoint, timestampfreq,
   d3d10_event = 0x100, d3d10_occlusion, d3d10_timestamp, d3d10_timestamp_disjoint,
   d3d10_pipeline_statistics, d3d10_occlusion_predicate, d3d10_so_statistics,
   d3d10_so_overflow_predicate)
D3DPIPE_NAMED_ENUM(QueryIssue, end = 1, begin)

D3DPIPE_NAMED_ENUM(DxgiFormat,
   unknown,
   r32g32b32a32_typeless, r32g32b32a32_float, r32g32b32a32_uint, r32g32b32a32_sint,
   r32g32b32_typeless, r32g32b32_float, r32g32b32_uint, r32g32b32_sint,
   r16g16b16a16_typeless, r16g16b16a16_float, r16g16b16a16_unorm, r16g16b16a16_uint,
   r16g16b16a16_snorm, r16g16b16a16_sint,
   r32g32_typeless, r32g32_float, r32g32_uint, r32g32_sint,
   r32g8x24_typeless, d32_float_s8x24_uint, r32_float_x8x24_typeless, x32_typeless_g8x24_uint,
   r10g10b10a2_typeless, r10g10b10a2_unorm, r10g10b10a2_uint, r11g11b10_float,
   r8g8b8a8_typeless, r8g8b8a8_unorm, r8g8b8a8_unorm_srgb, r8g8b8a8_uint, r8g8b8a8_snorm,
   r8g8b8a8_sint,
   r16g16_typeless, r16g16_float, r16g16_unorm, r16g16_uint, r16g16_snorm, r16g16_sint,
   r32_typeless, d32_float, r32_float, r32_uint, r32_sint,
   r24g8_typeless, d24_unorm_s8_uint, r24_unorm_x8_typeless, x24_typeless_g8_uint,
   r8g8_typeless, r8g8_unorm, r8g8_uint, r8g8_snorm, r8g8_sint,
   r16_typeless, r16_float, d16_unorm, r16_unorm, r16_uint, r16_snorm, r16_sint,
   r8_typeless, r8_unorm, r8_uint, r8_snorm, r8_sint, a8_unorm, r1_unorm,
   r9g9b9e5_sharedexp, r8g8_b8g8_unorm, g8r8_g8b8_unorm,
   bc1_typeless, bc1_unorm, bc1_unorm_srgb, bc2_typeless, bc2_unorm, bc2_unorm_srgb,
   bc3_typeless, bc3_unorm, bc3_unorm_srgb, bc4_typeless, bc4_unorm, bc4_snorm,
   bc5_typeless, bc5_unorm, bc5_snorm,
   b5g6r5_unorm, b5g5r5a1_unorm, b8g8r8a8_unorm, b8g8r8x8_unorm, r10g10b10_xr_bias_a2_unorm,
   b8g8r8a8_typeless, b8g8r8a8_unorm_srgb, b8g8r8x8_typeless, b8g8r8x8_unorm_srgb,
   b4g4r4a4_unorm = 115)
// clang-format on

} // namespace d3dpipe::d3d
