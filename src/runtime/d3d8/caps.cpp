// SPDX-License-Identifier: MIT

#include "runtime/d3d8/caps.h"

#include <algorithm>

#include "d3d/enums.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

/// The flags up to and with `last`, which is a single bit.
constexpr DWORD up_to(DWORD last)
{
   return last | (last - 1);
}

} // namespace

void narrow_caps(D3DCAPS8 &caps)
{
   caps.Caps2 = (caps.Caps2 & up_to(D3DCAPS2_DYNAMICTEXTURES)) | D3DCAPS2_CANRENDERWINDOWED;
   caps.Caps3 &= up_to(D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD);
   caps.PrimitiveMiscCaps &= up_to(D3DPMISCCAPS_NULLREFERENCE);
   caps.RasterCaps &= up_to(D3DPRASTERCAPS_STRETCHBLTMULTISAMPLE);
   caps.RasterCaps |= D3DPRASTERCAPS_ZBIAS;
   caps.SrcBlendCaps &= up_to(D3DPBLENDCAPS_BOTHINVSRCALPHA);
   caps.DestBlendCaps &= up_to(D3DPBLENDCAPS_BOTHINVSRCALPHA);
   caps.TextureCaps &= up_to(D3DPTEXTURECAPS_VOLUMEMAP_POW2);
   caps.LineCaps &= up_to(D3DLINECAPS_FOG);
   caps.StencilCaps &= up_to(D3DSTENCILCAPS_DECR);
   caps.VertexProcessingCaps &= up_to(D3DVTXPCAPS_TWEENING);
   caps.VertexShaderVersion = D3DVS_VERSION(1, 1);
   caps.PixelShaderVersion = D3DPS_VERSION(1, 4);
}

bool knows_format(D3DFORMAT format)
{
   using enum d3d::Format;
   constexpr d3d::Format later_colors[] = {a8b8g8r8, x8b8g8r8, a2r10g10b10, a16b16g16r16};
   const auto name = d3d::Format(format);
   const bool four_letters = uint32_t(format) > UINT16_MAX;
   return four_letters || (name <= d16 && std::ranges::count(later_colors, name) == 0);
}

} // namespace d3dpipe::runtime::d3d8
