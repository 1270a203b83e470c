// SPDX-License-Identifier: MIT

#include "d3d10/states.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "d3d/d3d10_enums.h"
#include "d3d/enums.h"
#include "d3d10/feature_level.h"
#include "gallium/cleared.h"
#include "util/u_dual_blend.h"

namespace d3dpipe::d3d10 {
namespace {

using gallium::cleared;

constexpr int unused = -1;

// Each of these has Gallium's value for Direct3D's values from 1 on.
// clang-format off
constexpr int compare_funcs[] = {
   PIPE_FUNC_NEVER, PIPE_FUNC_LESS, PIPE_FUNC_EQUAL, PIPE_FUNC_LEQUAL, PIPE_FUNC_GREATER,
   PIPE_FUNC_NOTEQUAL, PIPE_FUNC_GEQUAL, PIPE_FUNC_ALWAYS};
constexpr int stencil_ops[] = {
   PIPE_STENCIL_OP_KEEP, PIPE_STENCIL_OP_ZERO, PIPE_STENCIL_OP_REPLACE, PIPE_STENCIL_OP_INCR,
   PIPE_STENCIL_OP_DECR, PIPE_STENCIL_OP_INVERT, PIPE_STENCIL_OP_INCR_WRAP,
   PIPE_STENCIL_OP_DECR_WRAP};
constexpr int blend_factors[] = {
   PIPE_BLENDFACTOR_ZERO, PIPE_BLENDFACTOR_ONE,
   PIPE_BLENDFACTOR_SRC_COLOR, PIPE_BLENDFACTOR_INV_SRC_COLOR,
   PIPE_BLENDFACTOR_SRC_ALPHA, PIPE_BLENDFACTOR_INV_SRC_ALPHA,
   PIPE_BLENDFACTOR_DST_ALPHA, PIPE_BLENDFACTOR_INV_DST_ALPHA,
   PIPE_BLENDFACTOR_DST_COLOR, PIPE_BLENDFACTOR_INV_DST_COLOR,
   PIPE_BLENDFACTOR_SRC_ALPHA_SATURATE, unused, unused,
   PIPE_BLENDFACTOR_CONST_COLOR, PIPE_BLENDFACTOR_INV_CONST_COLOR,
   PIPE_BLENDFACTOR_SRC1_COLOR, PIPE_BLENDFACTOR_INV_SRC1_COLOR,
   PIPE_BLENDFACTOR_SRC1_ALPHA, PIPE_BLENDFACTOR_INV_SRC1_ALPHA};
constexpr int blend_ops[] = {
   PIPE_BLEND_ADD, PIPE_BLEND_SUBTRACT, PIPE_BLEND_REVERSE_SUBTRACT, PIPE_BLEND_MIN, PIPE_BLEND_MAX};
constexpr int fill_modes[] = {unused, PIPE_POLYGON_MODE_LINE, PIPE_POLYGON_MODE_FILL};
constexpr int cull_faces[] = {PIPE_FACE_NONE, PIPE_FACE_FRONT, PIPE_FACE_BACK};
constexpr int address_modes[] = {
   PIPE_TEX_WRAP_REPEAT, PIPE_TEX_WRAP_MIRROR_REPEAT, PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   PIPE_TEX_WRAP_CLAMP_TO_BORDER, PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE};
// clang-format on

unsigned translate(std::span<const int> table, uint32_t value, const char *what)
{
   if (value - 1 >= table.size() || table[value - 1] == unused)
      reject("%u is no %s", value, what);
   return table[value - 1];
}

/// Gallium applies the factors to a minimum or maximum on some hardware; Direct3D never does.
unsigned blend_factor(uint32_t value, unsigned op)
{
   const bool is_ignored = op == PIPE_BLEND_MIN || op == PIPE_BLEND_MAX;
   return is_ignored ? unsigned{PIPE_BLENDFACTOR_ONE}
                     : translate(blend_factors, value, "blend factor");
}

void set_target_blend(pipe_rt_blend_state &target, const d3dpipe_target_blend &record)
{
   target.colormask = record.write_mask & PIPE_MASK_RGBA;
   if (!record.enable)
      return;
   target.blend_enable = true;
   target.rgb_func = translate(blend_ops, record.op, "blend operation");
   target.rgb_src_factor = blend_factor(record.source, target.rgb_func);
   target.rgb_dst_factor = blend_factor(record.dest, target.rgb_func);
   target.alpha_func = translate(blend_ops, record.op_alpha, "blend operation");
   target.alpha_src_factor = blend_factor(record.source_alpha, target.alpha_func);
   target.alpha_dst_factor = blend_factor(record.dest_alpha, target.alpha_func);
}

void set_stencil_face(pipe_stencil_state &face, const d3dpipe_stencil_face &ops,
                      const d3dpipe_depth_stencil_state &record)
{
   face.enabled = true;
   face.func = translate(compare_funcs, ops.func, "comparison");
   face.fail_op = translate(stencil_ops, ops.fail, "stencil operation");
   face.zfail_op = translate(stencil_ops, ops.depth_fail, "stencil operation");
   face.zpass_op = translate(stencil_ops, ops.pass, "stencil operation");
   face.valuemask = record.read_mask;
   face.writemask = record.write_mask;
}

constexpr auto clamp_address = uint32_t(d3d::Address::clamp);

} // namespace

BlendState::BlendState() : pipe(cleared<pipe_blend_state>())
{
   for (pipe_rt_blend_state &target : pipe.rt)
      target.colormask = PIPE_MASK_RGBA;
}

BlendState::BlendState(const d3dpipe_blend_state &record, wire::Cursor &tail)
   : pipe(cleared<pipe_blend_state>())
{
   if (!record.targets || record.targets > max_targets)
      reject("a blend state has 1 to %u targets, not %u", max_targets, record.targets);

   pipe.alpha_to_coverage = record.alpha_to_coverage != 0;
   d3dpipe_target_blend target{};
   for (uint32_t slot = 0; slot < max_targets; slot++) {
      if (slot < record.targets)
         target = tail.read<d3dpipe_target_blend>();
      set_target_blend(pipe.rt[slot], target);
   }
   dual_source = util_blend_state_is_dual(&pipe, 0);
}

DepthStencilState::DepthStencilState()
   : DepthStencilState(
        {.depth_enable = true, .depth_write = true, .depth_func = uint32_t(d3d::Compare::less)})
{
}

DepthStencilState::DepthStencilState(const d3dpipe_depth_stencil_state &record)
   : pipe(cleared<pipe_depth_stencil_alpha_state>())
{
   if (record.depth_enable) {
      pipe.depth_enabled = true;
      pipe.depth_writemask = record.depth_write != 0;
      pipe.depth_func = translate(compare_funcs, record.depth_func, "comparison");
   }
   if (record.stencil_enable) {
      set_stencil_face(pipe.stencil[0], record.front, record);
      set_stencil_face(pipe.stencil[1], record.back, record);
   }
}

RasterizerState::RasterizerState()
   : RasterizerState({.fill = uint32_t(d3d::FillMode::solid),
                      .cull = uint32_t(d3d::CullFace::back),
                      .depth_clip = true})
{
}

RasterizerState::RasterizerState(const d3dpipe_rasterizer_state &record)
   : pipe(cleared<pipe_rasterizer_state>())
{
   // This also gives a geometry shader its vertices in Direct3D's order.
   pipe.flatshade_first = true;
   pipe.half_pixel_center = true;
   pipe.clip_halfz = true;
   pipe.point_quad_rasterization = true;
   pipe.point_size = pipe.line_width = 1;

   pipe.fill_front = pipe.fill_back = translate(fill_modes, record.fill, "fill mode");
   pipe.cull_face = translate(cull_faces, record.cull, "cull mode");
   pipe.front_ccw = record.front_counter_clockwise != 0;
   pipe.depth_clip_near = pipe.depth_clip_far = record.depth_clip != 0;
   pipe.depth_clamp = !record.depth_clip;
   pipe.scissor = record.scissor != 0;
   pipe.line_rectangular = record.multisample || record.antialiased_lines;
   pipe.line_smooth = !record.multisample && record.antialiased_lines;

   if (record.depth_bias || record.slope_scaled_depth_bias != 0) {
      pipe.offset_tri = pipe.offset_line = pipe.depth_clamp = true;
      pipe.offset_units = float(record.depth_bias);
      pipe.offset_scale = record.slope_scaled_depth_bias;
      pipe.offset_clamp = std::isnan(record.depth_bias_clamp) ? 0 : record.depth_bias_clamp;
   }
}

Sampler::Sampler()
   : Sampler({.filter = uint32_t(d3d::SamplerFilter::linear),
              .address = {clamp_address, clamp_address, clamp_address},
              .max_lod = FLT_MAX})
{
}

Sampler::Sampler(const d3dpipe_sampler &record) : pipe(cleared<pipe_sampler_state>())
{
   using enum d3d::SamplerFilter;
   const auto has = [&](d3d::SamplerFilter flags) {
      return (record.filter & uint32_t(flags)) == uint32_t(flags);
   };
   if (record.filter & ~(uint32_t(anisotropic) | uint32_t(comparison)))
      reject("0x%x is no filter", record.filter);

   pipe.min_img_filter = has(min_linear) ? PIPE_TEX_FILTER_LINEAR : PIPE_TEX_FILTER_NEAREST;
   pipe.mag_img_filter = has(mag_linear) ? PIPE_TEX_FILTER_LINEAR : PIPE_TEX_FILTER_NEAREST;
   pipe.min_mip_filter = has(mip_linear) ? PIPE_TEX_MIPFILTER_LINEAR : PIPE_TEX_MIPFILTER_NEAREST;
   if (has(anisotropic) && record.max_anisotropy > 1)
      pipe.max_anisotropy = std::min(record.max_anisotropy, 16u);
   if (has(comparison)) {
      pipe.compare_mode = PIPE_TEX_COMPARE_R_TO_TEXTURE;
      pipe.compare_func = translate(compare_funcs, record.compare, "comparison");
   }

   pipe.wrap_s = translate(address_modes, record.address[0], "address mode");
   pipe.wrap_t = translate(address_modes, record.address[1], "address mode");
   pipe.wrap_r = translate(address_modes, record.address[2], "address mode");
   pipe.seamless_cube_map = true;
   std::ranges::copy(record.border, pipe.border_color.f);

   pipe.lod_bias = clamped(record.lod_bias, -16, 16);
   pipe.min_lod = clamped(record.min_lod, 0, PIPE_MAX_TEXTURE_LEVELS);
   pipe.max_lod = clamped(record.max_lod, pipe.min_lod, PIPE_MAX_TEXTURE_LEVELS);
}

} // namespace d3dpipe::d3d10
