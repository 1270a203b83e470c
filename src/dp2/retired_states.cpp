// SPDX-License-Identifier: MIT

#include "dp2/retired_states.h"

#include "base/log.h"
#include "dp2/textures/stand_in.h"
#include "dp2/translate.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;
using d3d::StageState;
using d3d::TextureOp;

struct Renamed {
   RenderState retired;
   StageState state;
};

constexpr Renamed renamed_states[] = {
   {RenderState::texturehandle, StageState::texture},
   {RenderState::textureaddress, StageState::address},
   {RenderState::textureaddressu, StageState::addressu},
   {RenderState::textureaddressv, StageState::addressv},
   {RenderState::textureborder, StageState::bordercolor},
   {RenderState::texturelodbias, StageState::mipmaplodbias},
   {RenderState::anisotropy, StageState::maxanisotropy},
};

/// A D3DTEXTUREMINFILTER and a D3DTEXTUREMIPFILTER, by D3DTEXTUREFILTER.
constexpr std::pair<uint32_t, uint32_t> filters[] = {{1, 1}, {2, 1}, {1, 2},
                                                     {2, 2}, {1, 3}, {2, 3}};

/// The first argument is the texture, and the second the diffuse colour.
struct Blend {
   TextureOp color, alpha;
};

constexpr TextureOp from_texture = TextureOp::selectarg1, from_diffuse = TextureOp::selectarg2;

/// By D3DTEXTUREBLEND.
constexpr Blend blends[] = {
   {from_texture, from_texture},
   {TextureOp::modulate, from_texture},
   {TextureOp::blendtexturealpha, from_diffuse},
   {TextureOp::modulate, TextureOp::modulate},
   {from_texture, from_diffuse},        // without the mask
   {TextureOp::modulate, from_diffuse}, // likewise
   {from_texture, from_texture},
   {TextureOp::add, from_diffuse},
};

d3dpipe_stage_state first_stage(StageState state, uint32_t value)
{
   return {0, uint16_t(state), value};
}

d3dpipe_render_state with_wrap_flag(const State &state, uint32_t flag, bool on)
{
   return {uint32_t(RenderState::wrap0), (state.get(RenderState::wrap0) & ~flag) | (on ? flag : 0)};
}

Equivalent minification(const State &state, uint32_t value)
{
   auto [texels, levels] = translate(filters, value, d3d::LegacyFilter::nearest);
   // ANISOTROPY has no filter of its own to choose.
   if (d3d::Filter(texels) == d3d::Filter::linear &&
       state.stages[0].get(StageState::maxanisotropy) > 1)
      texels = uint32_t(d3d::Filter::anisotropic);
   return {.stage = {first_stage(StageState::minfilter, texels),
                     first_stage(StageState::mipfilter, levels)}};
}

/// Each of these belongs to a capability that a driver need not have.
void note_if_not_built(const d3dpipe_render_state &record)
{
   using enum d3d::RenderState;
   const auto state = RenderState(record.state);
   const auto blend = d3d::TextureBlend(record.value);
   if (state == texturemapblend &&
       (blend == d3d::TextureBlend::decalmask || blend == d3d::TextureBlend::modulatemask))
      log_once(LogLevel::warning, "the masks of TEXTUREMAPBLEND are not implemented");

   const bool asked = state == planemask ? record.value != ~0u : record.value != 0;
   for (const RenderState missing :
        {antialias, edgeantialias, monoenable, planemask, stippledalpha, stippleenable, zvisible}) {
      if (asked && state == missing)
         log_once(LogLevel::warning, "the retired render state %u is not implemented",
                  record.state);
   }
}

bool has_alpha(const State &state, const resource::Resource &texture)
{
   const StandIn *stand_in = StandIn::find(texture);
   if (stand_in && (stand_in->palette_has_alpha ||
                    (stand_in->color_key && state.enabled(RenderState::colorkeyblendenable))))
      return true;
   return util_format_has_alpha(texture.format().layout);
}

} // namespace

Equivalent equivalent_of_retired(const d3dpipe_render_state &record, const State &state,
                                 uint32_t api)
{
   using enum d3d::RenderState;
   const auto which = RenderState(record.state);
   const bool in_direct3d8 = which == linepattern || which == zvisible || which == edgeantialias;
   if (api > (in_direct3d8 ? 8 : 7))
      return {};

   note_if_not_built(record);
   for (const Renamed &renamed : renamed_states) {
      if (renamed.retired == which)
         return {.stage = {first_stage(renamed.state, record.value)}};
   }
   if (which == texturemag)
      return {.stage = {
                 first_stage(StageState::magfilter,
                             translate(filters, record.value, d3d::LegacyFilter::nearest).first)}};
   if (which == texturemin)
      return minification(state, record.value);
   if (which == wrapu || which == wrapv)
      return {with_wrap_flag(state, which == wrapu ? 1 : 2, record.value)};
   return {record};
}

std::array<shader::CombinerKey, 2> texture_blend_combiners(const State &state)
{
   const resource::ResourceRef &bound = state.stages[0].texture;
   if (!bound)
      return {};
   Blend blend =
      translate(blends, state.get(RenderState::texturemapblend), d3d::TextureBlend::modulate);
   if (blend.color == TextureOp::modulate && blend.alpha == from_texture &&
       !has_alpha(state, *bound))
      blend.alpha = from_diffuse;

   const auto combiner = [](TextureOp op) {
      using enum d3d::TextureArg;
      return shader::CombinerKey{op, {diffuse, texture, diffuse}};
   };
   return {combiner(blend.color), combiner(blend.alpha)};
}

} // namespace d3dpipe::dp2
