// SPDX-License-Identifier: MIT

#include "dp2/merger_state.h"

#include "dp2/translate.h"
#include "dp2/vendor_states.h"
#include "gallium/cleared.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using enum d3d::RenderState;
using gallium::cleared;

constexpr pipe_compare_func compare_functions[] = {
   PIPE_FUNC_NEVER,   PIPE_FUNC_LESS,     PIPE_FUNC_EQUAL,  PIPE_FUNC_LEQUAL,
   PIPE_FUNC_GREATER, PIPE_FUNC_NOTEQUAL, PIPE_FUNC_GEQUAL, PIPE_FUNC_ALWAYS,
};

constexpr pipe_stencil_op stencil_ops[] = {
   PIPE_STENCIL_OP_KEEP,      PIPE_STENCIL_OP_ZERO,      PIPE_STENCIL_OP_REPLACE,
   PIPE_STENCIL_OP_INCR,      PIPE_STENCIL_OP_DECR,      PIPE_STENCIL_OP_INVERT,
   PIPE_STENCIL_OP_INCR_WRAP, PIPE_STENCIL_OP_DECR_WRAP,
};

constexpr pipe_blend_func blend_functions[] = {
   PIPE_BLEND_ADD, PIPE_BLEND_SUBTRACT, PIPE_BLEND_REVERSE_SUBTRACT, PIPE_BLEND_MIN, PIPE_BLEND_MAX,
};

constexpr pipe_blendfactor blend_factors[] = {
   PIPE_BLENDFACTOR_ZERO,
   PIPE_BLENDFACTOR_ONE,
   PIPE_BLENDFACTOR_SRC_COLOR,
   PIPE_BLENDFACTOR_INV_SRC_COLOR,
   PIPE_BLENDFACTOR_SRC_ALPHA,
   PIPE_BLENDFACTOR_INV_SRC_ALPHA,
   PIPE_BLENDFACTOR_DST_ALPHA,
   PIPE_BLENDFACTOR_INV_DST_ALPHA,
   PIPE_BLENDFACTOR_DST_COLOR,
   PIPE_BLENDFACTOR_INV_DST_COLOR,
   PIPE_BLENDFACTOR_SRC_ALPHA_SATURATE,
   PIPE_BLENDFACTOR_SRC_ALPHA,     // bothsrcalpha
   PIPE_BLENDFACTOR_INV_SRC_ALPHA, // bothinvsrcalpha
   PIPE_BLENDFACTOR_CONST_COLOR,
   PIPE_BLENDFACTOR_INV_CONST_COLOR,
};

// By GDI's R2_* codes, which are truth tables plus 1, with the bits in Gallium's order.
static_assert(PIPE_LOGICOP_COPY + 1 == uint32_t(d3d::RasterOp::copypen) &&
              PIPE_LOGICOP_AND_INVERTED + 1 == uint32_t(d3d::RasterOp::masknotpen));

pipe_stencil_state stencil_face(const State &state, d3d::RenderState function,
                                d3d::RenderState on_fail, d3d::RenderState on_depth_fail,
                                d3d::RenderState on_pass)
{
   auto face = cleared<pipe_stencil_state>();
   face.enabled = true;
   face.func = translate(compare_functions, state.get(function), d3d::Compare::always);
   face.fail_op = translate(stencil_ops, state.get(on_fail), d3d::StencilOp::keep);
   face.zfail_op = translate(stencil_ops, state.get(on_depth_fail), d3d::StencilOp::keep);
   face.zpass_op = translate(stencil_ops, state.get(on_pass), d3d::StencilOp::keep);
   face.valuemask = state.get(stencilmask);
   face.writemask = state.get(stencilwritemask);
   return face;
}

struct Equation {
   pipe_blend_func function;
   pipe_blendfactor source, destination;
};

Equation equation(uint32_t function, uint32_t source, uint32_t destination)
{
   Equation result{translate(blend_functions, function, d3d::BlendOp::add),
                   translate(blend_factors, source, d3d::Blend::one),
                   translate(blend_factors, destination, d3d::Blend::zero)};
   if (d3d::Blend(source) == d3d::Blend::bothsrcalpha)
      result.destination = PIPE_BLENDFACTOR_INV_SRC_ALPHA;
   if (d3d::Blend(source) == d3d::Blend::bothinvsrcalpha)
      result.destination = PIPE_BLENDFACTOR_SRC_ALPHA;
   // Direct3D takes the extremes of the colours themselves.
   if (result.function == PIPE_BLEND_MIN || result.function == PIPE_BLEND_MAX)
      result.source = result.destination = PIPE_BLENDFACTOR_ONE;
   return result;
}

/// A driver may read whatever the unused bits of a target without alpha hold.
void assume_opaque_target(pipe_rt_blend_state &blend)
{
   const auto with_alpha_1 = [](unsigned factor) -> unsigned {
      if (factor == PIPE_BLENDFACTOR_DST_ALPHA)
         return PIPE_BLENDFACTOR_ONE;
      if (factor == PIPE_BLENDFACTOR_INV_DST_ALPHA || factor == PIPE_BLENDFACTOR_SRC_ALPHA_SATURATE)
         return PIPE_BLENDFACTOR_ZERO;
      return factor;
   };
   blend.rgb_src_factor = with_alpha_1(blend.rgb_src_factor);
   blend.rgb_dst_factor = with_alpha_1(blend.rgb_dst_factor);
}

} // namespace

bool tests_depth(const State &state)
{
   return state.enabled(zenable) && state.depth_for_draws();
}

bool has_stencil(const resource::Surface &surface)
{
   return surface &&
          util_format_has_stencil(util_format_description(surface.resource->get()->format));
}

pipe_depth_stencil_alpha_state depth_stencil_state(const State &state)
{
   auto tests = cleared<pipe_depth_stencil_alpha_state>();
   if (tests_depth(state)) {
      tests.depth_enabled = true;
      tests.depth_writemask = state.enabled(zwriteenable);
      tests.depth_func = translate(compare_functions, state.get(zfunc), d3d::Compare::lessequal);
   }
   if (state.enabled(stencilenable) && has_stencil(state.depth_for_draws())) {
      tests.stencil[0] = stencil_face(state, stencilfunc, stencilfail, stencilzfail, stencilpass);
      if (state.enabled(twosidedstencilmode))
         tests.stencil[1] = stencil_face(state, ccw_stencilfunc, ccw_stencilfail, ccw_stencilzfail,
                                         ccw_stencilpass);
   }
   return tests;
}

pipe_blend_state blend_state(const State &state)
{
   auto blend = cleared<pipe_blend_state>();
   blend.dither = state.enabled(ditherenable);
   if (const uint32_t op = state.get(rop2) - 1; op <= PIPE_LOGICOP_SET && op != PIPE_LOGICOP_COPY) {
      blend.logicop_enable = true;
      blend.logicop_func = op;
   }
   blend.alpha_to_coverage = uses_alpha_to_coverage(state);

   pipe_rt_blend_state &first = blend.rt[0];
   if (state.enabled(alphablendenable)) {
      const Equation color =
         equation(state.get(blendop), state.get(srcblend), state.get(destblend));
      const Equation alpha =
         state.enabled(separatealphablendenable)
            ? equation(state.get(blendopalpha), state.get(srcblendalpha), state.get(destblendalpha))
            : color;
      first.blend_enable = true;
      first.rgb_func = color.function;
      first.rgb_src_factor = color.source;
      first.rgb_dst_factor = color.destination;
      first.alpha_func = alpha.function;
      first.alpha_src_factor = alpha.source;
      first.alpha_dst_factor = alpha.destination;
   }
   first.colormask = state.get(colorwriteenable);

   for (uint32_t i = 1; i < max_targets; i++) {
      if (state.targets[i]) {
         blend.independent_blend_enable = true;
         blend.max_rt = i;
         blend.rt[i] = first;
         blend.rt[i].colormask = state.get(d3d::RenderState(uint32_t(colorwriteenable1) + i - 1));
      }
   }
   for (uint32_t i = 0; i < max_targets; i++) {
      if (state.targets[i] && !util_format_has_alpha(state.targets[i].resource->get()->format))
         assume_opaque_target(blend.rt[i]);
   }
   return blend;
}

uint32_t sample_mask(const State &state)
{
   if (!state.multisampled())
      return ~0u;
   // Where four samples stand in for two, each bit covers two of them.
   const uint32_t mask = state.get(multisamplemask);
   return state.main_surface().resource->desc().samples == 2 ? (mask & 0b11) * 0b101 : mask;
}

} // namespace d3dpipe::dp2
