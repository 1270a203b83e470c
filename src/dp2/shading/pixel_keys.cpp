// SPDX-License-Identifier: MIT

#include "dp2/retired_states.h"
#include "dp2/shading/keys.h"
#include "dp2/textures/stand_in.h"
#include "dp2/vendor_states.h"
#include "shader/fixed/fixed.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;
using d3d::StageState;
using d3d::TextureArg;
using d3d::TextureOp;
using shader::TextureKind;

struct CombinerStates {
   StageState op;
   std::array<StageState, 3> arguments;
};

constexpr CombinerStates color_states{
   StageState::colorop, {StageState::colorarg0, StageState::colorarg1, StageState::colorarg2}};
constexpr CombinerStates alpha_states{
   StageState::alphaop, {StageState::alphaarg0, StageState::alphaarg1, StageState::alphaarg2}};

/// Empty if the combiner is disabled, or takes a texture that is not there as an argument.
shader::CombinerKey combiner_key(const Stage &stage, const CombinerStates &states)
{
   const auto op = stage.get<TextureOp>(states.op);
   if (op <= TextureOp::disable || op > TextureOp::lerp)
      return {};

   shader::CombinerKey key{.op = op};
   const uint32_t read = shader::arguments_read(op);
   for (uint32_t i = 0; i < key.arguments.size(); i++) {
      if (!(read >> i & 1))
         continue;
      const uint32_t argument = stage.get(states.arguments[i]);
      if (TextureArg(argument & shader::texture_argument_mask) == TextureArg::texture &&
          !stage.texture)
         return {};
      key.arguments[i] = TextureArg(argument);
   }
   return key;
}

/// Fog goes by w unless w is always 1. A client that does its own transforms tells with WINFO.
bool has_perspective(const State &state)
{
   if (state.w_range.min != 1 || state.w_range.max != 1)
      return true;
   const Matrix &projection = state.projection;
   return projection[3] != 0 || projection[7] != 0 || projection[11] != 0 || projection[15] != 1;
}

shader::PixelOutputKey pixel_output_key(const State &state)
{
   shader::PixelOutputKey key{};
   const auto function = state.get<d3d::Compare>(RenderState::alphafunc);
   if (state.enabled(RenderState::alphatestenable) && function >= d3d::Compare::never &&
       function < d3d::Compare::always && !alpha_test_is_coverage(state)) {
      key.alpha_test = true;
      key.alpha_function = function;
   }
   if (!state.enabled(RenderState::fogenable))
      return key;

   const auto mode = state.get<d3d::FogMode>(RenderState::fogtablemode);
   if (mode == d3d::FogMode::none || mode > d3d::FogMode::linear) {
      key.fog_source = shader::FogSource::vertex;
      return key;
   }
   key.fog_mode = mode;
   key.fog_source =
      has_perspective(state) ? shader::FogSource::eye_distance : shader::FogSource::depth;
   return key;
}

} // namespace

TextureKind texture_kind(const Stage &stage)
{
   if (!stage.texture)
      return TextureKind::none;
   const d3dpipe_resource_desc &desc = stage.texture->desc();
   if (desc.type == D3DPIPE_RESOURCE_TEXTURE_CUBE)
      return TextureKind::cube;
   if (desc.type == D3DPIPE_RESOURCE_TEXTURE_3D)
      return TextureKind::volume;
   if (const StandIn *stand_in = StandIn::find(*stage.texture))
      return stand_in->kind();

   const auto format = d3d::Format(desc.format);
   if (gathers(stage))
      return format == d3d::Format::a8 ? TextureKind::four_alphas : TextureKind::four_reds;

   // The vendors' depth formats exist so that depth can be read as it is.
   const bool raw =
      format == d3d::Format::intz || format == d3d::Format::df16 || format == d3d::Format::df24;
   return !raw && util_format_is_depth_or_stencil(stage.texture->get()->format)
             ? TextureKind::shadow
             : TextureKind::flat;
}

bool is_projected(const Stage &stage)
{
   return stage.get(StageState::texturetransformflags) & uint32_t(d3d::TextureTransform::projected);
}

shader::FixedPixelKey fixed_pixel_key(const State &state)
{
   shader::FixedPixelKey key{.output = pixel_output_key(state),
                             .add_specular = state.enabled(RenderState::specularenable)};
   uint32_t count = 0;
   for (; count < max_texture_stages; count++) {
      const Stage &stage = state.stages[count];
      const auto [color, alpha] =
         count == 0 && state.enabled(RenderState::texturemapblend)
            ? texture_blend_combiners(state)
            : std::array{combiner_key(stage, color_states), combiner_key(stage, alpha_states)};
      if (color.op == TextureOp{})
         break;
      key.stages[count] = {
         .color = color,
         .alpha = alpha,
         .texture = texture_kind(stage),
         .projected = stage.texture && is_projected(stage),
         .to_temporary = stage.get<TextureArg>(StageState::resultarg) == TextureArg::temp,
      };
   }
   // The last stage gives the pixel its colour, whatever it was told to do with its result.
   if (count)
      key.stages[count - 1].to_temporary = false;
   return key;
}

sm3::PixelKey pixel_shader_key(const State &state, const sm3::Program &program)
{
   sm3::PixelKey key{.output = pixel_output_key(state)};
   // A shader of model 3 has to apply fog itself.
   if (program.version.model() == 3)
      key.output = {key.output.alpha_test, key.output.alpha_function};
   for (uint32_t left = program.samplers; left; left &= left - 1) {
      const int sampler = std::countr_zero(left);
      key.textures[sampler] = texture_kind(state.stages[sampler]);
      if (program.version.profile <= sm3::Profile::ps_1_3 && is_projected(state.stages[sampler]))
         key.projected |= 1 << sampler;
   }
   return key;
}

} // namespace d3dpipe::dp2
