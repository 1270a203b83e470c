// SPDX-License-Identifier: MIT

#include "dp2/output_state.h"

#include <algorithm>
#include <cmath>

#include "dp2/merger_state.h"
#include "dp2/translate.h"
#include "gallium/cleared.h"
#include "gallium/depth_bias.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using enum d3d::RenderState;
using gallium::cleared;

constexpr unsigned fill_modes[] = {PIPE_POLYGON_MODE_POINT, PIPE_POLYGON_MODE_LINE,
                                   PIPE_POLYGON_MODE_FILL};

// The front is the side from which a triangle looks clockwise.
constexpr unsigned culled_faces[] = {PIPE_FACE_NONE, PIPE_FACE_FRONT, PIPE_FACE_BACK};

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

} // namespace d3dpipe::dp2
