// SPDX-License-Identifier: MIT

// Direct3D 9's enumerations, with its values and, in lower case, its names.

#pragma once

#include "d3d/names.h"

namespace d3dpipe::d3d {

// clang-format off
D3DPIPE_NAMED_ENUM(Bool, false_, true_)
D3DPIPE_NAMED_ENUM(PrimitiveType,
   pointlist = 1, linelist, linestrip, trianglelist, trianglestrip, trianglefan)

D3DPIPE_NAMED_ENUM(ClearFlags, target = 0x1, zbuffer = 0x2, stencil = 0x4, computerects = 0x8)
D3DPIPE_NAMED_ENUM(DepthMode, false_, true_, usew)
D3DPIPE_NAMED_ENUM(FillMode, point = 1, wireframe, solid)
D3DPIPE_NAMED_ENUM(ShadeMode, flat = 1, gouraud, phong)
D3DPIPE_NAMED_ENUM(Cull, none = 1, cw, ccw)
D3DPIPE_NAMED_ENUM(Compare,
   never = 1, less, equal, lessequal, greater, notequal, greaterequal, always)
D3DPIPE_NAMED_ENUM(StencilOp, keep = 1, zero, replace, incrsat, decrsat, invert, incr, decr)
D3DPIPE_NAMED_ENUM(Blend,
   zero = 1, one, srccolor, invsrccolor, srcalpha, invsrcalpha, destalpha, invdestalpha, destcolor,
   invdestcolor, srcalphasat, bothsrcalpha, bothinvsrcalpha, blendfactor, invblendfactor, srccolor2,
   invsrccolor2)
D3DPIPE_NAMED_ENUM(BlendOp, add = 1, subtract, revsubtract, min, max)

D3DPIPE_NAMED_ENUM(TransformType,
   world_dx7 = 1, view, projection, world1_dx7, world2_dx7, world3_dx7, texture0 = 16, texture1,
   texture2, texture3, texture4, texture5, texture6, texture7, world = 256, world1, world2, world3)
D3DPIPE_NAMED_ENUM(VertexBlend,
   disable, _1weights, _2weights, _3weights, tweening = 255, _0weights = 256)
D3DPIPE_NAMED_ENUM(LightType, point = 1, spot, directional)
D3DPIPE_NAMED_ENUM(LightAction, enable, disable, data)
D3DPIPE_NAMED_ENUM(MaterialSource, material, color1, color2)
D3DPIPE_NAMED_ENUM(FogMode, none, exp, exp2, linear)

D3DPIPE_NAMED_ENUM(TextureOp,
   disable = 1, selectarg1, selectarg2, modulate, modulate2x, modulate4x, add, addsigned,
   addsigned2x, subtract, addsmooth, blenddiffusealpha, blendtexturealpha, blendfactoralpha,
   blendtexturealphapm, blendcurrentalpha, premodulate, modulatealpha_addcolor,
   modulatecolor_addalpha, modulateinvalpha_addcolor, modulateinvcolor_addalpha, bumpenvmap,
   bumpenvmapluminance, dotproduct3, multiplyadd, lerp)
// These three have flags that are ORed to a value.
D3DPIPE_NAMED_ENUM(TextureArg,
   diffuse, current, texture, tfactor, specular, temp, constant,
   complement = 0x10, alphareplicate = 0x20)
D3DPIPE_NAMED_ENUM(TexCoordSource,
   passthru, cameraspacenormal = 0x10000, cameraspaceposition = 0x20000,
   cameraspacereflectionvector = 0x30000, spheremap = 0x40000)
D3DPIPE_NAMED_ENUM(TextureTransform, disable, count1, count2, count3, count4, projected = 0x100)
D3DPIPE_NAMED_ENUM(Address, wrap = 1, mirror, clamp, border, mirroronce)
D3DPIPE_NAMED_ENUM(Filter,
   none, point, linear, anisotropic, pyramidalquad = 6, gaussianquad, convolutionmono)

D3DPIPE_NAMED_ENUM(ComposeOp, copy = 1, or_, and_, neg)

D3DPIPE_NAMED_ENUM(StateSetOperation, begin, end, delete_, execute, capture, create)
D3DPIPE_NAMED_ENUM(StateGroup, all = 1, pixel, vertex)

// Retired with DirectX 7.
D3DPIPE_NAMED_ENUM(TextureBlend,
   decal = 1, modulate, decalalpha, modulatealpha, decalmask, modulatemask, copy, add)
D3DPIPE_NAMED_ENUM(LegacyFilter,
   nearest = 1, linear, mipnearest, miplinear, linearmipnearest, linearmiplinear)
D3DPIPE_NAMED_ENUM(RasterOp,
   black = 1, notmergepen, masknotpen, notcopypen, maskpennot, not_, xorpen, notmaskpen, maskpen,
   notxorpen, nop, mergenotpen, copypen, mergepennot, mergepen, white)

D3DPIPE_NAMED_ENUM(ElementType,
   float1, float2, float3, float4, d3dcolor, ubyte4, short2, short4, ubyte4n, short2n, short4n,
   ushort2n, ushort4n, udec3, dec3n, float16_2, float16_4, unused)
D3DPIPE_NAMED_ENUM(ElementMethod,
   default_, partialu, partialv, crossuv, uv, lookup, lookuppresampled)
D3DPIPE_NAMED_ENUM(Usage,
   position, blendweight, blendindices, normal, psize, texcoord, tangent, binormal, tessfactor,
   positiont, color, fog, depth, sample)

D3DPIPE_NAMED_ENUM(Basis, bezier, bspline, catmull_rom)
D3DPIPE_NAMED_ENUM(Degree, linear = 1, quadratic, cubic, quintic = 5)
D3DPIPE_NAMED_ENUM(PatchEdgeStyle, discrete, continuous)

D3DPIPE_NAMED_ENUM(Format,
   unknown, r8g8b8 = 20, a8r8g8b8, x8r8g8b8, r5g6b5, x1r5g5b5, a1r5g5b5, a4r4g4b4, r3g3b2, a8,
   a8r3g3b2, x4r4g4b4, a2b10g10r10, a8b8g8r8, x8b8g8r8, g16r16, a2r10g10b10, a16b16g16r16,
   a8p8 = 40, p8, l8 = 50, a8l8, a4l4,
   v8u8 = 60, l6v5u5, x8l8v8u8, q8w8v8u8, v16u16, w11v11u10, a2w10v10u10 = 67,
   d16_lockable = 70, d32, d15s1 = 73, d24s8 = 75, d24x8 = 77, d24x4s4 = 79, d16, l16,
   d32f_lockable, d24fs8, d32_lockable, s8_lockable,
   q16w16v16u16 = 110, r16f, g16r16f, a16b16g16r16f, r32f, g32r32f, a32b32g32r32f, cxv8u8, a1,
   dxt1 = 0x31545844, dxt2 = 0x32545844, dxt3 = 0x33545844, dxt4 = 0x34545844, dxt5 = 0x35545844,
   uyvy = 0x59565955, yuy2 = 0x32595559, r8g8_b8g8 = 0x47424752, g8r8_g8b8 = 0x42475247,
   ati1 = 0x31495441, ati2 = 0x32495441, intz = 0x5a544e49, df16 = 0x36314644, df24 = 0x34324644,
   null = 0x4c4c554e, yv12 = 0x32315659, nv12 = 0x3231564e, resz = 0x5a534552, atoc = 0x434f5441)
// clang-format on

} // namespace d3dpipe::d3d
