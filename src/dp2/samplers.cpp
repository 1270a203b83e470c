// SPDX-License-Identifier: MIT

#include "dp2/samplers.h"

#include <algorithm>
#include <cmath>

#include "dp2/output_state.h"
#include "dp2/textures/stand_in.h"
#include "dp2/translate.h"
#include "gallium/cleared.h"

namespace d3dpipe::dp2 {
namespace {

using enum d3d::StageState;

constexpr pipe_tex_wrap address_modes[] = {
   PIPE_TEX_WRAP_REPEAT,          PIPE_TEX_WRAP_MIRROR_REPEAT,        PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   PIPE_TEX_WRAP_CLAMP_TO_BORDER, PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE,
};

pipe_tex_filter image_filter(d3d::Filter filter)
{
   return filter > d3d::Filter::point ? PIPE_TEX_FILTER_LINEAR : PIPE_TEX_FILTER_NEAREST;
}

pipe_tex_mipfilter mip_filter(const Stage &stage, uint32_t api)
{
   // Until DirectX 8, these count from 1.
   uint32_t value = stage.get(mipfilter);
   if (api < 8 && value)
      value--;
   if (d3d::Filter(value) == d3d::Filter::none || stage.texture->desc().levels == 1)
      return PIPE_TEX_MIPFILTER_NONE;
   return d3d::Filter(value) == d3d::Filter::point ? PIPE_TEX_MIPFILTER_NEAREST
                                                   : PIPE_TEX_MIPFILTER_LINEAR;
}

void describe_sampler(pipe_sampler_state &sampler, const Stage &stage, bool shadow, uint32_t api)
{
   const bool cube = stage.texture->desc().type == D3DPIPE_RESOURCE_TEXTURE_CUBE;
   bool uses_border = false;
   const auto wrap = [&](d3d::StageState axis) {
      const pipe_tex_wrap mode = cube
                                    ? PIPE_TEX_WRAP_CLAMP_TO_EDGE
                                    : translate(address_modes, stage.get(axis), d3d::Address::wrap);
      uses_border |= mode == PIPE_TEX_WRAP_CLAMP_TO_BORDER;
      return mode;
   };
   sampler.wrap_s = wrap(addressu);
   sampler.wrap_t = wrap(addressv);
   sampler.wrap_r = wrap(addressw);
   if (uses_border)
      sampler.border_color = unpack_color(stage.get(bordercolor));

   sampler.mag_img_filter = image_filter(stage.get<d3d::Filter>(magfilter));
   sampler.min_img_filter = image_filter(stage.get<d3d::Filter>(minfilter));
   sampler.min_mip_filter = mip_filter(stage, api);
   if (stage.get<d3d::Filter>(minfilter) == d3d::Filter::anisotropic &&
       stage.get(maxanisotropy) > 1)
      sampler.max_anisotropy = std::min(stage.get(maxanisotropy), 16u);

   const float bias = stage.get<float>(mipmaplodbias);
   sampler.lod_bias = std::isnan(bias) ? 0 : std::clamp(bias, -16.0f, 16.0f);
   sampler.max_lod = PIPE_MAX_TEXTURE_LEVELS;

   if (shadow) {
      sampler.compare_mode = PIPE_TEX_COMPARE_R_TO_TEXTURE;
      sampler.compare_func = PIPE_FUNC_LEQUAL;
   }
}

/// The monochrome filter heeds no sampler state, and its stand-in includes the border.
pipe_sampler_state monochrome_sampler()
{
   auto sampler = gallium::cleared<pipe_sampler_state>();
   sampler.wrap_s = sampler.wrap_t = sampler.wrap_r = PIPE_TEX_WRAP_CLAMP_TO_EDGE;
   sampler.mag_img_filter = sampler.min_img_filter = PIPE_TEX_FILTER_LINEAR;
   sampler.min_mip_filter = PIPE_TEX_MIPFILTER_NONE;
   return sampler;
}

void bind_stage(draw::Pipeline &pipeline, pipe_shader_type shader, std::span<const Stage> stages,
                uint32_t used, uint32_t shadow, uint32_t api)
{
   std::array<pipe_sampler_view *, pixel_samplers> views;
   std::array<pipe_sampler_state, pixel_samplers> samplers;
   const size_t count = std::bit_width(used & ((1u << stages.size()) - 1));
   for (size_t i = 0; i < count; i++) {
      const Stage &stage = stages[i];
      views[i] = nullptr;
      samplers[i] = gallium::cleared<pipe_sampler_state>();
      if (!(used >> i & 1) || !stage.texture)
         continue;

      describe_sampler(samplers[i], stage, shadow >> i & 1, api);
      const bool mipmapped = samplers[i].min_mip_filter != PIPE_TEX_MIPFILTER_NONE;
      const uint32_t first_level =
         std::max(stage.texture->first_level, mipmapped ? stage.get(maxmiplevel) : 0);
      StandIn *stand_in = StandIn::find(*stage.texture);
      if (stand_in && stand_in->kind() == shader::TextureKind::monochrome)
         samplers[i] = monochrome_sampler();
      resource::Resource &sampled = stand_in ? stand_in->sampled() : *stage.texture;
      views[i] = sampled.view(stage.get(srgbtexture) & 1, first_level);
   }
   pipeline.set_views(shader, std::span(views).first(count));
   pipeline.set_samplers(shader, std::span(samplers).first(count));
}

} // namespace

void bind_samplers(draw::Pipeline &pipeline, const State &state, const Programs::Needs &needs,
                   uint32_t api)
{
   const std::span stages(state.stages);
   bind_stage(pipeline, PIPE_SHADER_FRAGMENT, stages.first(pixel_samplers), needs.samplers,
              needs.shadow_samplers, api);
   bind_stage(pipeline, PIPE_SHADER_VERTEX, stages.subspan(pixel_samplers, vertex_samplers),
              needs.samplers >> pixel_samplers, needs.shadow_samplers >> pixel_samplers, api);
}

bool has_rendered_vertex_texture(const State &state)
{
   constexpr uint32_t rendered = D3DPIPE_USAGE_RENDER_TARGET | D3DPIPE_USAGE_DEPTH_STENCIL;
   return std::ranges::any_of(
      std::span(state.stages).subspan(pixel_samplers, vertex_samplers),
      [](const Stage &stage) { return stage.texture && stage.texture->desc().usage & rendered; });
}

} // namespace d3dpipe::dp2
