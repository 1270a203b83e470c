// SPDX-License-Identifier: MIT

#include "runtime/dp2/caps.h"

#include <d3d9.h>

#include "runtime/dp2/targets.h"

namespace d3dpipe::runtime::dp2 {
namespace {

/// The flags from `first` to `last`, which are single bits.
constexpr DWORD flags_between(DWORD first, DWORD last)
{
   return (last - first) | last;
}

void add_device(D3DCAPS9 &caps)
{
   caps.Caps = D3DCAPS_READ_SCANLINE;
   caps.Caps2 = D3DCAPS2_FULLSCREENGAMMA | D3DCAPS2_DYNAMICTEXTURES | D3DCAPS2_CANAUTOGENMIPMAP;
   caps.Caps3 = D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD | D3DCAPS3_COPY_TO_VIDMEM |
                D3DCAPS3_COPY_TO_SYSTEMMEM;
   caps.PresentationIntervals = D3DPRESENT_INTERVAL_IMMEDIATE |
                                flags_between(D3DPRESENT_INTERVAL_ONE, D3DPRESENT_INTERVAL_FOUR);
   caps.CursorCaps = D3DCURSORCAPS_COLOR | D3DCURSORCAPS_LOWRES;
   caps.DevCaps = flags_between(D3DDEVCAPS_EXECUTESYSTEMMEMORY, D3DDEVCAPS_TLVERTEXVIDEOMEMORY) |
                  D3DDEVCAPS_TEXTUREVIDEOMEMORY | D3DDEVCAPS_DRAWPRIMTLVERTEX |
                  D3DDEVCAPS_CANRENDERAFTERFLIP | D3DDEVCAPS_DRAWPRIMITIVES2 |
                  D3DDEVCAPS_DRAWPRIMITIVES2EX | D3DDEVCAPS_HWTRANSFORMANDLIGHT |
                  D3DDEVCAPS_PUREDEVICE | D3DDEVCAPS_HWRASTERIZATION;
   caps.DevCaps2 = D3DDEVCAPS2_STREAMOFFSET | D3DDEVCAPS2_VERTEXELEMENTSCANSHARESTREAMOFFSET |
                   D3DDEVCAPS2_CAN_STRETCHRECT_FROM_TEXTURES;
   caps.NumberOfAdaptersInGroup = 1;
}

void add_patches(D3DCAPS9 &caps, const d3dpipe_caps &driver)
{
   // Not RTPATCHHANDLEZERO, which says that a patch without a handle is as fast as one with.
   caps.DevCaps |= D3DDEVCAPS_RTPATCHES | D3DDEVCAPS_QUINTICRTPATCHES | D3DDEVCAPS_NPATCHES;
   caps.MaxNpatchTessellationLevel = float(driver.max_patch_segments);
}

void add_rasterizer(D3DCAPS9 &caps, const d3dpipe_caps &driver)
{
   caps.PrimitiveMiscCaps =
      D3DPMISCCAPS_MASKZ | D3DPMISCCAPS_CULLNONE | D3DPMISCCAPS_CULLCW | D3DPMISCCAPS_CULLCCW |
      D3DPMISCCAPS_COLORWRITEENABLE | D3DPMISCCAPS_CLIPTLVERTS | D3DPMISCCAPS_TSSARGTEMP |
      D3DPMISCCAPS_BLENDOP | D3DPMISCCAPS_INDEPENDENTWRITEMASKS | D3DPMISCCAPS_PERSTAGECONSTANT |
      D3DPMISCCAPS_SEPARATEALPHABLEND | D3DPMISCCAPS_MRTINDEPENDENTBITDEPTHS |
      D3DPMISCCAPS_MRTPOSTPIXELSHADERBLENDING | D3DPMISCCAPS_POSTBLENDSRGBCONVERT;
   caps.RasterCaps = D3DPRASTERCAPS_DITHER | D3DPRASTERCAPS_ZTEST | D3DPRASTERCAPS_FOGVERTEX |
                     D3DPRASTERCAPS_FOGTABLE | D3DPRASTERCAPS_FOGRANGE | D3DPRASTERCAPS_WFOG |
                     D3DPRASTERCAPS_ZFOG | D3DPRASTERCAPS_MIPMAPLODBIAS |
                     D3DPRASTERCAPS_COLORPERSPECTIVE | D3DPRASTERCAPS_SCISSORTEST |
                     D3DPRASTERCAPS_DEPTHBIAS | D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS |
                     (driver.max_anisotropy > 1 ? D3DPRASTERCAPS_ANISOTROPY : 0);
   caps.ZCmpCaps = caps.AlphaCmpCaps = flags_between(D3DPCMPCAPS_NEVER, D3DPCMPCAPS_ALWAYS);
   caps.SrcBlendCaps = flags_between(D3DPBLENDCAPS_ZERO, D3DPBLENDCAPS_BLENDFACTOR);
   caps.DestBlendCaps =
      flags_between(D3DPBLENDCAPS_ZERO, D3DPBLENDCAPS_SRCALPHASAT) | D3DPBLENDCAPS_BLENDFACTOR;
   caps.ShadeCaps = D3DPSHADECAPS_COLORGOURAUDRGB | D3DPSHADECAPS_SPECULARGOURAUDRGB |
                    D3DPSHADECAPS_ALPHAGOURAUDBLEND | D3DPSHADECAPS_FOGGOURAUD;
   caps.LineCaps = flags_between(D3DLINECAPS_TEXTURE, D3DLINECAPS_FOG);
   caps.StencilCaps = flags_between(D3DSTENCILCAPS_KEEP, D3DSTENCILCAPS_TWOSIDED);
   caps.GuardBandLeft = caps.GuardBandTop = -32768;
   caps.GuardBandRight = caps.GuardBandBottom = 32768;
   caps.MaxPointSize = driver.max_point_size;
   caps.NumSimultaneousRTs = std::min(driver.max_render_targets, Targets::most_colors);
}

void add_textures(D3DCAPS9 &caps, const d3dpipe_caps &driver)
{
   constexpr DWORD plain_filters = D3DPTFILTERCAPS_MINFPOINT | D3DPTFILTERCAPS_MINFLINEAR |
                                   D3DPTFILTERCAPS_MAGFPOINT | D3DPTFILTERCAPS_MAGFLINEAR;
   constexpr DWORD filters = plain_filters | D3DPTFILTERCAPS_MIPFPOINT | D3DPTFILTERCAPS_MIPFLINEAR;
   constexpr DWORD anisotropic = D3DPTFILTERCAPS_MINFANISOTROPIC | D3DPTFILTERCAPS_MAGFANISOTROPIC;

   caps.TextureCaps = D3DPTEXTURECAPS_PERSPECTIVE | D3DPTEXTURECAPS_ALPHA |
                      D3DPTEXTURECAPS_ALPHAPALETTE | D3DPTEXTURECAPS_PROJECTED |
                      D3DPTEXTURECAPS_TEXREPEATNOTSCALEDBYSIZE | D3DPTEXTURECAPS_MIPMAP |
                      D3DPTEXTURECAPS_CUBEMAP | D3DPTEXTURECAPS_MIPCUBEMAP |
                      D3DPTEXTURECAPS_VOLUMEMAP | D3DPTEXTURECAPS_MIPVOLUMEMAP;
   caps.TextureFilterCaps = filters | (driver.max_anisotropy > 1 ? anisotropic : 0);
   caps.CubeTextureFilterCaps = caps.VolumeTextureFilterCaps = filters;
   caps.StretchRectFilterCaps = caps.VertexTextureFilterCaps = plain_filters;
   caps.TextureAddressCaps = caps.VolumeTextureAddressCaps =
      flags_between(D3DPTADDRESSCAPS_WRAP, D3DPTADDRESSCAPS_MIRRORONCE);
   caps.TextureOpCaps = flags_between(D3DTEXOPCAPS_DISABLE, D3DTEXOPCAPS_LERP);

   caps.MaxTextureWidth = caps.MaxTextureHeight = driver.max_texture_size;
   caps.MaxTextureAspectRatio = driver.max_texture_size;
   caps.MaxTextureRepeat = 8192;
   caps.MaxVolumeExtent = driver.max_volume_size;
   caps.MaxAnisotropy = driver.max_anisotropy;
   caps.MaxTextureBlendStages = caps.MaxSimultaneousTextures = driver.max_texture_stages;
}

void add_vertices(D3DCAPS9 &caps, const d3dpipe_caps &driver)
{
   caps.FVFCaps = driver.max_texture_stages | D3DFVFCAPS_PSIZE;
   caps.VertexProcessingCaps = D3DVTXPCAPS_TEXGEN | D3DVTXPCAPS_TEXGEN_SPHEREMAP |
                               D3DVTXPCAPS_MATERIALSOURCE7 | D3DVTXPCAPS_DIRECTIONALLIGHTS |
                               D3DVTXPCAPS_POSITIONALLIGHTS | D3DVTXPCAPS_LOCALVIEWER |
                               D3DVTXPCAPS_TWEENING;
   caps.DeclTypes = flags_between(D3DDTCAPS_UBYTE4, D3DDTCAPS_FLOAT16_4);
   caps.MaxVertexW = 1e10f;
   caps.MaxActiveLights = driver.max_lights;
   caps.MaxUserClipPlanes = driver.max_clip_planes;
   caps.MaxVertexBlendMatrices = 4;
   caps.MaxVertexBlendMatrixIndex = 255;
   caps.MaxPrimitiveCount = driver.max_primitives;
   caps.MaxVertexIndex = 0xffffff;
   caps.MaxStreams = driver.max_streams;
   caps.MaxStreamStride = 2048;
}

void add_shaders(D3DCAPS9 &caps)
{
   constexpr DWORD most_instructions = D3DMAX30SHADERINSTRUCTIONS;

   caps.VertexShaderVersion = D3DVS_VERSION(3, 0);
   caps.PixelShaderVersion = D3DPS_VERSION(3, 0);
   caps.PixelShader1xMaxValue = 8;
   caps.VS20Caps = {D3DVS20CAPS_PREDICATION, D3DVS20_MAX_DYNAMICFLOWCONTROLDEPTH,
                    D3DVS20_MAX_NUMTEMPS, D3DVS20_MAX_STATICFLOWCONTROLDEPTH};
   caps.PS20Caps = {flags_between(D3DPS20CAPS_ARBITRARYSWIZZLE, D3DPS20CAPS_NOTEXINSTRUCTIONLIMIT),
                    D3DPS20_MAX_DYNAMICFLOWCONTROLDEPTH, D3DPS20_MAX_NUMTEMPS,
                    D3DPS20_MAX_STATICFLOWCONTROLDEPTH, D3DPS20_MAX_NUMINSTRUCTIONSLOTS};
   caps.MaxVShaderInstructionsExecuted = caps.MaxPShaderInstructionsExecuted = 65535;
   caps.MaxVertexShader30InstructionSlots = most_instructions;
   caps.MaxPixelShader30InstructionSlots = most_instructions;
}

} // namespace

void write_caps(const d3dpipe_caps &driver, uint32_t adapter, uint32_t type,
                std::span<std::byte> out, uint32_t vertex_constants)
{
   D3DCAPS9 caps{
      .DeviceType = D3DDEVTYPE(type), .AdapterOrdinal = adapter, .MasterAdapterOrdinal = adapter};
   add_device(caps);
   add_patches(caps, driver);
   add_rasterizer(caps, driver);
   add_textures(caps, driver);
   add_vertices(caps, driver);
   add_shaders(caps);
   caps.MaxVertexShaderConst = vertex_constants;
   std::memcpy(out.data(), &caps, std::min(out.size(), sizeof caps));
}

} // namespace d3dpipe::runtime::dp2
