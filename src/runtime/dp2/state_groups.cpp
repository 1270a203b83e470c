// SPDX-License-Identifier: MIT

#include "runtime/dp2/state_groups.h"

#include <initializer_list>

#include "runtime/dp2/fields.h"

namespace d3dpipe::runtime::dp2 {
namespace {

template <class State, size_t count>
struct StateSet {
   constexpr StateSet(std::initializer_list<State> states)
   {
      for (const State state : states)
         members[size_t(state)] = true;
   }
   constexpr bool has(State state) const { return size_t(state) < count && members[size_t(state)]; }

   std::array<bool, count> members{};
};

namespace render {

using enum d3d::RenderState;
using Set = StateSet<d3d::RenderState, d3d::render_state_count>;

// clang-format off
constexpr Set vertex{
   adaptivetess_w, adaptivetess_x, adaptivetess_y, adaptivetess_z, ambient, ambientmaterialsource,
   clipping, clipplaneenable, colorvertex, cullmode, diffusematerialsource, emissivematerialsource,
   enableadaptivetessellation, fogcolor, fogdensity, fogenable, fogend, fogstart, fogtablemode,
   fogvertexmode, indexedvertexblendenable, lighting, localviewer, maxtessellationlevel,
   mintessellationlevel, multisampleantialias, multisamplemask, normaldegree, normalizenormals,
   patchedgestyle, patchsegments, pointscale_a, pointscale_b, pointscale_c, pointscaleenable,
   pointsize, pointsize_max, pointsize_min, pointspriteenable, positiondegree, rangefogenable,
   shademode, specularenable, specularmaterialsource, tweenfactor, vertexblend};

constexpr Set pixel{
   alphablendenable, alphafunc, alpharef, alphatestenable, antialiasedlineenable, blendfactor,
   blendop, blendopalpha, ccw_stencilfail, ccw_stencilfunc, ccw_stencilpass, ccw_stencilzfail,
   colorwriteenable, colorwriteenable1, colorwriteenable2, colorwriteenable3, depthbias, destblend,
   destblendalpha, ditherenable, fillmode, fogdensity, fogend, fogstart, lastpixel,
   scissortestenable, separatealphablendenable, shademode, slopescaledepthbias, srcblend,
   srcblendalpha, srgbwriteenable, stencilenable, stencilfail, stencilfunc, stencilmask,
   stencilpass, stencilref, stencilwritemask, stencilzfail, texturefactor, twosidedstencilmode,
   wrap0, wrap1, wrap2, wrap3, wrap4, wrap5, wrap6, wrap7, wrap8, wrap9, wrap10, wrap11, wrap12,
   wrap13, wrap14, wrap15, zenable, zfunc, zwriteenable};
// clang-format on

} // namespace render

namespace stage {

using enum d3d::StageState;
using Set = StateSet<d3d::StageState, d3d::stage_state_count>;

// clang-format off
constexpr Set of_stages{
   colorop, colorarg0, colorarg1, colorarg2, alphaop, alphaarg0, alphaarg1, alphaarg2, resultarg,
   bumpenvmat00, bumpenvmat01, bumpenvmat10, bumpenvmat11, bumpenvlscale, bumpenvloffset,
   texcoordindex, texturetransformflags, constant};

/// By D3DSAMPLERSTATETYPE, which counts from 1.
constexpr std::array of_samplers{
   texture, addressu, addressv, addressw, bordercolor, magfilter, minfilter, mipfilter,
   mipmaplodbias, maxmiplevel, maxanisotropy, srgbtexture, elementindex, dmapoffset};
// clang-format on

constexpr Set vertex{texcoordindex, texturetransformflags, dmapoffset};

} // namespace stage
} // namespace

bool is_api_render_state(uint32_t number)
{
   const auto state = d3d::RenderState(number);
   if (state == render::patchsegments)
      return false;
   return render::pixel.has(state) || render::vertex.has(state) ||
          state == render::debugmonitortoken;
}

bool is_texture_stage_state(uint32_t state)
{
   return stage::of_stages.has(d3d::StageState(state));
}

d3d::StageState sampler_state(uint32_t type)
{
   return stage::of_samplers[type < stage::of_samplers.size() ? type : 0];
}

bool block_holds(BlockType type, d3d::RenderState state)
{
   return (type != BlockType::vertex && render::pixel.has(state)) ||
          (type != BlockType::pixel && render::vertex.has(state));
}

bool block_holds(BlockType type, d3d::StageState state, uint32_t sampler)
{
   if (state == stage::texture || state == stage::address)
      return false;
   if (stage::of_stages.has(state) && sampler >= texture_stage_count)
      return false;
   if (type == BlockType::vertex)
      return stage::vertex.has(state);
   return type == BlockType::all || state != stage::dmapoffset;
}

} // namespace d3dpipe::runtime::dp2
