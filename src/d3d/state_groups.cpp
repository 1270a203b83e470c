// SPDX-License-Identifier: MIT

#include "d3d/state_groups.h"

#include <initializer_list>

namespace d3dpipe::d3d {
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

using enum RenderState;
using Set = StateSet<RenderState, render_state_count>;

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

namespace staged {

using enum StageState;
using Set = StateSet<StageState, stage_state_count>;

// clang-format off
constexpr Set of_stages{
   colorop, colorarg0, colorarg1, colorarg2, alphaop, alphaarg0, alphaarg1, alphaarg2, resultarg,
   bumpenvmat00, bumpenvmat01, bumpenvmat10, bumpenvmat11, bumpenvlscale, bumpenvloffset,
   texcoordindex, texturetransformflags, constant};
// clang-format on

constexpr Set vertex{texcoordindex, texturetransformflags, dmapoffset};

} // namespace staged
} // namespace

bool group_holds(StateGroup group, RenderState state)
{
   return (group != StateGroup::vertex && render::pixel.has(state)) ||
          (group != StateGroup::pixel && render::vertex.has(state));
}

bool group_holds(StateGroup group, StageState state, uint32_t stage)
{
   constexpr uint32_t texture_stages = 8;
   if (state == StageState::texture || state == StageState::address)
      return false;
   if (is_texture_stage_state(state) && stage >= texture_stages)
      return false;
   if (group == StateGroup::vertex)
      return staged::vertex.has(state);
   return group == StateGroup::all || state != StageState::dmapoffset;
}

bool is_texture_stage_state(StageState state)
{
   return staged::of_stages.has(state);
}

} // namespace d3dpipe::d3d
