// SPDX-License-Identifier: MIT

// The render states and the texture stage states: numbers, names, value types and defaults.

#pragma once

#include <array>
#include <span>

#include "d3d/enums.h"

namespace d3dpipe::d3d {

// The types of the values that are no enumeration.
struct Number {
   uint32_t value;
};
struct Hex {
   uint32_t value;
};
struct Float {
   float value;
};

// X(name, number, default). The default's type is the state's.
// clang-format off
#define D3DPIPE_RENDER_STATES(X)                                        \
   X(zenable,                    7,   DepthMode::true_)                 \
   X(fillmode,                   8,   FillMode::solid)                  \
   X(shademode,                  9,   ShadeMode::gouraud)               \
   X(zwriteenable,               14,  Bool::true_)                      \
   X(alphatestenable,            15,  Bool::false_)                     \
   X(lastpixel,                  16,  Bool::true_)                      \
   X(srcblend,                   19,  Blend::one)                       \
   X(destblend,                  20,  Blend::zero)                      \
   X(cullmode,                   22,  Cull::ccw)                        \
   X(zfunc,                      23,  Compare::lessequal)               \
   X(alpharef,                   24,  Number{0})                        \
   X(alphafunc,                  25,  Compare::always)                  \
   X(ditherenable,               26,  Bool::false_)                     \
   X(alphablendenable,           27,  Bool::false_)                     \
   X(fogenable,                  28,  Bool::false_)                     \
   X(specularenable,             29,  Bool::false_)                     \
   X(fogcolor,                   34,  Hex{0})                           \
   X(fogtablemode,               35,  FogMode::none)                    \
   X(fogstart,                   36,  Float{0.0f})                      \
   X(fogend,                     37,  Float{1.0f})                      \
   X(fogdensity,                 38,  Float{1.0f})                      \
   X(zbias,                      47,  Number{0})                        \
   X(rangefogenable,             48,  Bool::false_)                     \
   X(stencilenable,              52,  Bool::false_)                     \
   X(stencilfail,                53,  StencilOp::keep)                  \
   X(stencilzfail,               54,  StencilOp::keep)                  \
   X(stencilpass,                55,  StencilOp::keep)                  \
   X(stencilfunc,                56,  Compare::always)                  \
   X(stencilref,                 57,  Number{0})                        \
   X(stencilmask,                58,  Hex{0xffffffff})                  \
   X(stencilwritemask,           59,  Hex{0xffffffff})                  \
   X(texturefactor,              60,  Hex{0xffffffff})                  \
   X(scenecapture,               62,  Bool::false_)                     \
   X(wrap0,                      128, Hex{0})                           \
   X(wrap1,                      129, Hex{0})                           \
   X(wrap2,                      130, Hex{0})                           \
   X(wrap3,                      131, Hex{0})                           \
   X(wrap4,                      132, Hex{0})                           \
   X(wrap5,                      133, Hex{0})                           \
   X(wrap6,                      134, Hex{0})                           \
   X(wrap7,                      135, Hex{0})                           \
   X(clipping,                   136, Bool::true_)                      \
   X(lighting,                   137, Bool::true_)                      \
   X(ambient,                    139, Hex{0})                           \
   X(fogvertexmode,              140, FogMode::none)                    \
   X(colorvertex,                141, Bool::true_)                      \
   X(localviewer,                142, Bool::true_)                      \
   X(normalizenormals,           143, Bool::false_)                     \
   X(diffusematerialsource,      145, MaterialSource::color1)           \
   X(specularmaterialsource,     146, MaterialSource::color2)           \
   X(ambientmaterialsource,      147, MaterialSource::material)         \
   X(emissivematerialsource,     148, MaterialSource::material)         \
   X(vertexblend,                151, VertexBlend::disable)             \
   X(clipplaneenable,            152, Hex{0})                           \
   X(pointsize,                  154, Float{1.0f})                      \
   X(pointsize_min,              155, Float{1.0f})                      \
   X(pointspriteenable,          156, Bool::false_)                     \
   X(pointscaleenable,           157, Bool::false_)                     \
   X(pointscale_a,               158, Float{1.0f})                      \
   X(pointscale_b,               159, Float{0.0f})                      \
   X(pointscale_c,               160, Float{0.0f})                      \
   X(multisampleantialias,       161, Bool::true_)                      \
   X(multisamplemask,            162, Hex{0xffffffff})                  \
   X(patchedgestyle,             163, PatchEdgeStyle::discrete)         \
   X(patchsegments,              164, Float{0.0f})                      \
   X(debugmonitortoken,          165, Hex{0})                           \
   X(pointsize_max,              166, Float{64.0f})                     \
   X(indexedvertexblendenable,   167, Bool::false_)                     \
   X(colorwriteenable,           168, Hex{0xf})                         \
   X(deletertpatch,              169, Number{0})                        \
   X(tweenfactor,                170, Float{0.0f})                      \
   X(blendop,                    171, BlendOp::add)                     \
   X(positiondegree,             172, Degree::cubic)                    \
   X(normaldegree,               173, Degree::linear)                   \
   X(scissortestenable,          174, Bool::false_)                     \
   X(slopescaledepthbias,        175, Float{0.0f})                      \
   X(antialiasedlineenable,      176, Bool::false_)                     \
   X(mintessellationlevel,       178, Float{1.0f})                      \
   X(maxtessellationlevel,       179, Float{1.0f})                      \
   X(adaptivetess_x,             180, Float{0.0f})                      \
   X(adaptivetess_y,             181, Float{0.0f})                      \
   X(adaptivetess_z,             182, Float{1.0f})                      \
   X(adaptivetess_w,             183, Float{0.0f})                      \
   X(enableadaptivetessellation, 184, Bool::false_)                     \
   X(twosidedstencilmode,        185, Bool::false_)                     \
   X(ccw_stencilfail,            186, StencilOp::keep)                  \
   X(ccw_stencilzfail,           187, StencilOp::keep)                  \
   X(ccw_stencilpass,            188, StencilOp::keep)                  \
   X(ccw_stencilfunc,            189, Compare::always)                  \
   X(colorwriteenable1,          190, Hex{0xf})                         \
   X(colorwriteenable2,          191, Hex{0xf})                         \
   X(colorwriteenable3,          192, Hex{0xf})                         \
   X(blendfactor,                193, Hex{0xffffffff})                  \
   X(srgbwriteenable,            194, Bool::false_)                     \
   X(depthbias,                  195, Float{0.0f})                      \
   X(wrap8,                      198, Hex{0})                           \
   X(wrap9,                      199, Hex{0})                           \
   X(wrap10,                     200, Hex{0})                           \
   X(wrap11,                     201, Hex{0})                           \
   X(wrap12,                     202, Hex{0})                           \
   X(wrap13,                     203, Hex{0})                           \
   X(wrap14,                     204, Hex{0})                           \
   X(wrap15,                     205, Hex{0})                           \
   X(separatealphablendenable,   206, Bool::false_)                     \
   X(srcblendalpha,              207, Blend::one)                       \
   X(destblendalpha,             208, Blend::zero)                      \
   X(blendopalpha,               209, BlendOp::add)                     \
   D3DPIPE_RETIRED_RENDER_STATES(X)

// Those that Direct3D 9 lacks. Each is 0 until it is set, and has no effect until then. 43 and 46
// are BORDERCOLOR and MIPMAPLODBIAS, whose names the stage states have here.
#define D3DPIPE_RETIRED_RENDER_STATES(X)                                \
   X(texturehandle,              1,   Number{0})                        \
   X(antialias,                  2,   Number{0})                        \
   X(textureaddress,             3,   Address{})                        \
   X(textureperspective,         4,   Bool{})                           \
   X(wrapu,                      5,   Bool{})                           \
   X(wrapv,                      6,   Bool{})                           \
   X(linepattern,                10,  Hex{0})                           \
   X(monoenable,                 11,  Bool{})                           \
   X(rop2,                       12,  RasterOp{})                       \
   X(planemask,                  13,  Hex{0})                           \
   X(texturemag,                 17,  LegacyFilter{})                   \
   X(texturemin,                 18,  LegacyFilter{})                   \
   X(texturemapblend,            21,  TextureBlend{})                   \
   X(zvisible,                   30,  Bool{})                           \
   X(stippledalpha,              33,  Bool{})                           \
   X(stippleenable,              39,  Bool{})                           \
   X(edgeantialias,              40,  Bool{})                           \
   X(colorkeyenable,             41,  Bool{})                           \
   X(textureborder,              43,  Hex{0})                           \
   X(textureaddressu,            44,  Address{})                        \
   X(textureaddressv,            45,  Address{})                        \
   X(texturelodbias,             46,  Float{0.0f})                      \
   X(anisotropy,                 49,  Number{0})                        \
   X(colorkeyblendenable,        144, Bool{})

// As DP2 numbers them: with the bound texture and the sampler states among them.
#define D3DPIPE_STAGE_STATES(X)                                         \
   X(texture,                    0,   Number{0})                        \
   X(colorop,                    1,   TextureOp::disable)               \
   X(colorarg1,                  2,   TextureArg::texture)              \
   X(colorarg2,                  3,   TextureArg::current)              \
   X(alphaop,                    4,   TextureOp::disable)               \
   X(alphaarg1,                  5,   TextureArg::texture)              \
   X(alphaarg2,                  6,   TextureArg::current)              \
   X(bumpenvmat00,               7,   Float{0.0f})                      \
   X(bumpenvmat01,               8,   Float{0.0f})                      \
   X(bumpenvmat10,               9,   Float{0.0f})                      \
   X(bumpenvmat11,               10,  Float{0.0f})                      \
   X(texcoordindex,              11,  TexCoordSource::passthru)         \
   X(address,                    12,  Address::wrap)                    \
   X(addressu,                   13,  Address::wrap)                    \
   X(addressv,                   14,  Address::wrap)                    \
   X(bordercolor,                15,  Hex{0})                           \
   X(magfilter,                  16,  Filter::point)                    \
   X(minfilter,                  17,  Filter::point)                    \
   X(mipfilter,                  18,  Filter::none)                     \
   X(mipmaplodbias,              19,  Float{0.0f})                      \
   X(maxmiplevel,                20,  Number{0})                        \
   X(maxanisotropy,              21,  Number{1})                        \
   X(bumpenvlscale,              22,  Float{0.0f})                      \
   X(bumpenvloffset,             23,  Float{0.0f})                      \
   X(texturetransformflags,      24,  TextureTransform::disable)        \
   X(addressw,                   25,  Address::wrap)                    \
   X(colorarg0,                  26,  TextureArg::current)              \
   X(alphaarg0,                  27,  TextureArg::current)              \
   X(resultarg,                  28,  TextureArg::current)              \
   X(srgbtexture,                29,  Bool::false_)                     \
   X(elementindex,               30,  Number{0})                        \
   X(dmapoffset,                 31,  Number{0})                        \
   X(constant,                   32,  Hex{0})
// clang-format on

#define D3DPIPE_STATE_ENUMERATOR(name, number, initial) name = (number),
enum class RenderState : uint32_t { D3DPIPE_RENDER_STATES(D3DPIPE_STATE_ENUMERATOR) };
enum class StageState : uint32_t { D3DPIPE_STAGE_STATES(D3DPIPE_STATE_ENUMERATOR) };
#undef D3DPIPE_STATE_ENUMERATOR

inline constexpr uint32_t render_state_count = 256;
inline constexpr uint32_t stage_state_count = 33;

using RenderStates = std::array<uint32_t, render_state_count>;
using StageStates = std::array<uint32_t, stage_state_count>;

enum class ValueKind { number, hex, floating, named };

struct StateInfo {
   std::string_view name;
   uint32_t number;
   ValueKind kind;
   Names values;
   uint32_t initial;
};

std::span<const StateInfo> render_state_table();
std::span<const StateInfo> stage_state_table();

RenderStates default_render_states();
StageStates default_stage_states(uint32_t stage);

} // namespace d3dpipe::d3d
