// SPDX-License-Identifier: MIT

#include "dp2/output_state.h"

#include <algorithm>
#include <cmath>

#include "dp2/translate.h"
#include "dp2/vendor_states.h"
#include "gallium/cleared.h"
#include "gallium/depth_bias.h"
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

constexpr unsigned fill_modes[] = {PIPE_POLYGON_MODE_POINT, PIPE_POLYGON_MODE_LINE,
                                   PIPE_POLYGON_MODE_FILL};

// The front is the side from which a triangle looks clockwise.
constexpr unsigned culled_faces[] = {PIPE_FACE_NONE, PIPE_FACE_FRONT, PIPE_FACE_BACK};

bool tests_depth(const State &state)
{
   return state.enabled(zenable) && state.depth_for_draws();
}

struct Size {
   uint32_t width, height;
};

/// What all bound surfaces cover.
Size common_size(const State &state)
{
   std::optional<Size> size;
   const auto include = [&](const resource::Surface &surface) {
      if (surface) {
         const Size old = size.value_or(Size{~0u, ~0u});
         size = {std::min(old.width, surface.width()), std::min(old.height, surface.height())};
      }
   };
   std::ranges::for_each(state.targets, include);
   include(state.depth_for_draws());
   return size.value_or(Size{});
}

pipe_scissor_state visible_part(const State &state, Size size)
{
   int64_t left = 0, top = 0, right = size.width, bottom = size.height;
   const auto keep_within = [&](int64_t x0, int64_t y0, int64_t x1, int64_t y1) {
      left = std::clamp(x0, left, right);
      top = std::clamp(y0, top, bottom);
      right = std::clamp(x1, left, right);
      bottom = std::clamp(y1, top, bottom);
   };

   if (state.viewport || state.main_surface()) {
      const d3dpipe_viewport view = state.effective_viewport();
      keep_within(view.x, view.y, int64_t{view.x} + view.width, int64_t{view.y} + view.height);
   }
   if (const auto &rect = state.scissor; rect && state.enabled(scissortestenable))
      keep_within(rect->left, rect->top, rect->right, rect->bottom);
   return {unsigned(left), unsigned(top), unsigned(right), unsigned(bottom)};
}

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

void set_depth_bias(pipe_rasterizer_state &rasterizer, const State &state,
                    const gallium::Screen &screen)
{
   // Direct3D 8's bias counts from 0 to 16 towards the viewer, in steps that no document gives.
   const float bias = state.get<float>(depthbias) - std::min(state.get(zbias), 16u) * 0x1p-16f;
   const float slope = state.get<float>(slopescaledepthbias);
   if ((bias == 0 && slope == 0) || !state.depth_for_draws() || !std::isfinite(bias + slope))
      return;

   rasterizer.offset_tri = rasterizer.offset_line = rasterizer.offset_point = true;
   rasterizer.offset_scale = slope;
   rasterizer.offset_units_unscaled = screen->caps.polygon_offset_units_unscaled;
   const pipe_format format = state.depth_stencil.resource->get()->format;
   const unsigned bits = util_format_get_component_bits(format, UTIL_FORMAT_COLORSPACE_ZS, 0);
   rasterizer.offset_units =
      rasterizer.offset_units_unscaled
         ? bias * gallium::offset_units_per_depth(screen, format)
         : std::ldexp(bias, std::min(bits, 24u)) * gallium::offset_units_per_step(screen, format);
}

} // namespace

pipe_color_union unpack_color(uint32_t argb)
{
   const auto channel = [argb](int shift) { return float(argb >> shift & 0xff) / 255; };
   return {.f = {channel(16), channel(8), channel(0), channel(24)}};
}

pipe_framebuffer_state framebuffer_state(const State &state)
{
   auto framebuffer = cleared<pipe_framebuffer_state>();
   const Size size = common_size(state);
   framebuffer.width = size.width;
   framebuffer.height = size.height;

   uint32_t samples = 0;
   const auto attach = [&](const resource::Surface &surface, bool srgb) {
      const uint32_t own = std::max<uint32_t>(surface.resource->get()->nr_samples, 1);
      if (samples && own != samples)
         reject("the bound targets differ in samples: %u and %u", samples, own);
      samples = own;
      return surface.resource->surface(surface.level, surface.layer, srgb);
   };
   for (uint32_t i = 0; i < max_targets; i++) {
      if (state.targets[i]) {
         framebuffer.cbufs[i] = attach(state.targets[i], state.enabled(srgbwriteenable));
         framebuffer.nr_cbufs = i + 1;
      }
   }
   if (const resource::Surface &depth = state.depth_for_draws())
      framebuffer.zsbuf = attach(depth, false);
   if (!samples)
      reject("no render target is bound");
   return framebuffer;
}

pipe_scissor_state drawable_area(const State &state)
{
   return visible_part(state, common_size(state));
}

pipe_scissor_state drawable_area(const State &state, const resource::Surface &surface)
{
   return visible_part(state, {surface.width(), surface.height()});
}

bool has_stencil(const resource::Surface &surface)
{
   return surface &&
          util_format_has_stencil(util_format_description(surface.resource->get()->format));
}

pipe_viewport_state viewport_state(const State &state, bool transformed)
{
   auto viewport = cleared<pipe_viewport_state>();
   viewport.swizzle_x = PIPE_VIEWPORT_SWIZZLE_POSITIVE_X;
   viewport.swizzle_y = PIPE_VIEWPORT_SWIZZLE_POSITIVE_Y;
   viewport.swizzle_z = PIPE_VIEWPORT_SWIZZLE_POSITIVE_Z;
   viewport.swizzle_w = PIPE_VIEWPORT_SWIZZLE_POSITIVE_W;
   const auto set_axis = [&](int axis, float scale, float translate) {
      viewport.scale[axis] = scale;
      viewport.translate[axis] = translate;
   };

   if (transformed) {
      // Positions in pixels pass through clip space unchanged if its scale is a power of two.
      // It is also a guard band: the scissor trims what lies near, so no edge is cut and rounded.
      const Size size = common_size(state);
      const float scale = std::max(size.width, size.height) <= 4096 ? 4096 : 8192;
      set_axis(0, scale, size.width <= scale ? 0 : scale);
      set_axis(1, -scale, size.height <= scale ? 0 : scale);
      set_axis(2, 1, 0);
   } else {
      // Larger numbers would overflow a rasterizer's fixed point.
      const auto limited = [](uint32_t pixels) { return float(std::min(pixels, 1u << 15)); };
      const d3dpipe_viewport view = state.effective_viewport();
      set_axis(0, limited(view.width) / 2, limited(view.x) + limited(view.width) / 2);
      set_axis(1, -limited(view.height) / 2, limited(view.y) + limited(view.height) / 2);
      set_axis(2, state.depth_range.max - state.depth_range.min, state.depth_range.min);
   }
   return viewport;
}

std::array<float, 2> pixel_shift(const gallium::Screen &screen, const State &state, bool lines)
{
   // A nudge moves the edges off the centres.
   if (screen.traits().right_edge_rule)
      return {0.5f - 0x1p-10f, 0.5f};
   if (lines || state.multisampled() || !screen.traits().integer_pixel_centres ||
       state.get<d3d::FillMode>(fillmode) == d3d::FillMode::wireframe)
      return {0.5f, 0.5f};
   return {};
}

pipe_rasterizer_state rasterizer_state(const State &state, const gallium::Screen &screen,
                                       const Programs::Needs &needs, bool transformed)
{
   auto rasterizer = cleared<pipe_rasterizer_state>();
   rasterizer.flatshade = state.get<d3d::ShadeMode>(shademode) == d3d::ShadeMode::flat;
   rasterizer.flatshade_first = true;
   rasterizer.cull_face = translate(culled_faces, state.get(cullmode), d3d::Cull::none);
   rasterizer.fill_front = translate(fill_modes, state.get(fillmode), d3d::FillMode::solid);
   rasterizer.fill_back = rasterizer.fill_front;
   rasterizer.scissor = true;
   rasterizer.rasterizer_discard = state.captured.has_value();
   rasterizer.multisample = state.enabled(multisampleantialias) && state.multisampled();

   rasterizer.line_width = 1;
   if (const uint32_t repeats = state.get(linepattern) & 0xffff) {
      rasterizer.line_stipple_enable = true;
      rasterizer.line_stipple_factor = std::min(repeats, 256u) - 1;
      rasterizer.line_stipple_pattern = state.get(linepattern) >> 16;
   }

   // fmin and fmax drop a NaN.
   const float size =
      std::fmin(std::fmax(state.get<float>(pointsize), state.get<float>(pointsize_min)),
                state.get<float>(pointsize_max));
   rasterizer.point_size = std::fmin(std::fmax(size, 0.0f), screen->caps.max_point_size);
   rasterizer.point_size_per_vertex = needs.writes_point_size;
   rasterizer.point_quad_rasterization = true;
   rasterizer.sprite_coord_enable = needs.sprite_coord_enable;
   rasterizer.sprite_coord_mode = PIPE_SPRITE_COORD_UPPER_LEFT;

   // The depth of a transformed vertex counts only where it is tested.
   const bool clip_depth = !transformed || tests_depth(state);
   rasterizer.clip_halfz = true;
   rasterizer.depth_clip_near = rasterizer.depth_clip_far = clip_depth;
   rasterizer.depth_clamp = !clip_depth;
   rasterizer.clip_plane_enable = needs.clip_plane_enable;

   set_depth_bias(rasterizer, state, screen);
   return rasterizer;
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
