// SPDX-License-Identifier: MIT

#include "d3d10/output_state.h"

#include <algorithm>
#include <cmath>

#include "gallium/cleared.h"
#include "gallium/depth_bias.h"
#include "util/format/u_format.h"

namespace d3dpipe::d3d10 {
namespace {

using gallium::cleared;

/// D3D10_VIEWPORT_BOUNDS_MAX, rounded up
constexpr float max_coordinate = 16384;

/// With no views, pixels are still counted by queries, wherever a viewport lies.
void cover_viewports(pipe_framebuffer_state &framebuffer, const State &state, uint32_t limit)
{
   float width = 1, height = 1;
   for (const d3dpipe_float_viewport &viewport : state.viewports) {
      width = clamped(std::ceil(viewport.x + viewport.width), width, float(limit));
      height = clamped(std::ceil(viewport.y + viewport.height), height, float(limit));
   }
   framebuffer.width = uint16_t(width);
   framebuffer.height = uint16_t(height);
   framebuffer.layers = 1;
}

void set_viewport(pipe_viewport_state &viewport, const d3dpipe_float_viewport &record)
{
   const float half_width = clamped(record.width, 0, 2 * max_coordinate) / 2;
   const float half_height = clamped(record.height, 0, 2 * max_coordinate) / 2;
   const float near = clamped(record.min_depth, 0, 1);
   viewport.scale[0] = half_width;
   viewport.scale[1] = -half_height;
   viewport.scale[2] = clamped(record.max_depth, 0, 1) - near;
   viewport.translate[0] = clamped(record.x, -max_coordinate, max_coordinate) + half_width;
   viewport.translate[1] = clamped(record.y, -max_coordinate, max_coordinate) + half_height;
   viewport.translate[2] = near;
   viewport.swizzle_y = PIPE_VIEWPORT_SWIZZLE_POSITIVE_Y;
   viewport.swizzle_z = PIPE_VIEWPORT_SWIZZLE_POSITIVE_Z;
   viewport.swizzle_w = PIPE_VIEWPORT_SWIZZLE_POSITIVE_W;
}

pipe_scissor_state make_scissor(const d3dpipe_rect &rect)
{
   const auto edge = [](int32_t value) { return unsigned(std::clamp<int>(value, 0, 16384)); };
   if (rect.left >= rect.right || rect.top >= rect.bottom)
      return {};
   return {edge(rect.left), edge(rect.top), edge(rect.right), edge(rect.bottom)};
}

/// Those that are not set are empty.
void bind_viewports(draw::Pipeline &pipeline, const pipe_caps &caps, const State &state)
{
   const bool is_chosen = state.last_vertex_stage()->interface().writes_viewport;
   const size_t count = is_chosen ? std::min(max_viewports, caps.max_viewports) : 1;
   auto viewports = cleared<std::array<pipe_viewport_state, max_viewports>>();
   std::array<pipe_scissor_state, max_viewports> scissors{};
   for (size_t i = 0; i < count; i++) {
      set_viewport(viewports[i],
                   i < state.viewports.size() ? state.viewports[i] : d3dpipe_float_viewport{});
      if (i < state.scissors.size())
         scissors[i] = make_scissor(state.scissors[i]);
   }
   pipeline.set_viewports(std::span(viewports).first(count));
   pipeline.set_scissors(std::span(scissors).first(count));
}

/// Direct3D's unit of bias is one step of a fixed-point depth buffer.
void scale_depth_bias(pipe_rasterizer_state &rasterizer, const gallium::Screen &screen,
                      pipe_format format)
{
   const auto &description = *util_format_description(format);
   if (util_get_depth_format_type(&description) != UTIL_FORMAT_TYPE_FLOAT &&
       screen->caps.polygon_offset_units_unscaled) {
      rasterizer.offset_units_unscaled = true;
      rasterizer.offset_units *= float(util_get_depth_format_mrd(&description)) *
                                 gallium::offset_units_per_depth(screen, format);
   } else {
      rasterizer.offset_units *= gallium::offset_units_per_step(screen, format);
   }
}

/// Those of the first view that is bound, or 0.
uint32_t sample_count(const State &state)
{
   const auto target = std::ranges::find_if(state.targets, [](const auto &view) { return !!view; });
   if (target != state.targets.end())
      return (*target)->resource->desc().samples;
   return state.depth ? state.depth->resource->desc().samples : 0;
}

void bind_rasterizer(draw::Pipeline &pipeline, const gallium::Screen &screen, const State &state)
{
   static const RasterizerState default_state;
   pipe_rasterizer_state rasterizer = (state.rasterizer ? *state.rasterizer : default_state).pipe;

   const sm4::Interface &source = state.last_vertex_stage()->interface();
   const Shader *pixel = state.shader(D3DPIPE_STAGE_PIXEL);
   rasterizer.clip_plane_enable = BITFIELD_MASK(source.clip_distances);
   rasterizer.multisample = sample_count(state) > 1;
   const bool masks_the_only_sample = !rasterizer.multisample && !(state.sample_mask & 1);
   rasterizer.rasterizer_discard =
      source.position_register == sm4::absent || state.viewports.empty() || masks_the_only_sample;
   rasterizer.depth_clamp |= pixel && pixel->program().writes_depth;
   if (state.depth && rasterizer.offset_tri)
      scale_depth_bias(rasterizer, screen, state.depth->pipe->format);
   pipeline.set_rasterizer(rasterizer);
}

void bind_blend(draw::Pipeline &pipeline, const State &state)
{
   static const BlendState default_state;
   const BlendState &bound = state.blend ? *state.blend : default_state;
   const Shader *pixel = state.shader(D3DPIPE_STAGE_PIXEL);
   const uint32_t written =
      (pixel ? pixel->interface().render_targets : 0) & (bound.dual_source ? 1 : ~0u);

   auto blend = cleared<pipe_blend_state>();
   blend.alpha_to_coverage = bound.pipe.alpha_to_coverage && (written & 1);
   for (uint32_t slot = 0; slot < max_targets; slot++) {
      const TargetView *target = state.targets[slot].get();
      if (!target)
         continue;
      blend.max_rt = slot;
      blend.independent_blend_enable = slot > 0;
      if (!(written >> slot & 1))
         continue;
      if (util_format_is_pure_integer(target->pipe->format))
         blend.rt[slot].colormask = bound.pipe.rt[slot].colormask;
      else
         blend.rt[slot] = bound.pipe.rt[slot];
   }
   pipeline.set_blend(blend);
   pipeline.set_blend_color(state.blend_factor);
   // radeonsi needs all the bits set where there is only one sample.
   pipeline.set_sample_mask(sample_count(state) > 1 ? state.sample_mask : ~0u);
}

void bind_depth_stencil(draw::Pipeline &pipeline, const State &state)
{
   static const DepthStencilState default_state;
   auto tests = cleared<pipe_depth_stencil_alpha_state>();
   if (state.depth) {
      tests = (state.depth_stencil ? *state.depth_stencil : default_state).pipe;
      if (!util_format_is_depth_and_stencil(state.depth->pipe->format))
         std::memset(tests.stencil, 0, sizeof tests.stencil);
   }
   pipeline.set_depth_stencil(tests);
   pipeline.set_stencil_ref(state.stencil_ref);
}

} // namespace

pipe_framebuffer_state make_framebuffer(std::span<const Ref<TargetView>> targets,
                                        const DepthView *depth)
{
   auto framebuffer = cleared<pipe_framebuffer_state>();
   framebuffer.width = framebuffer.height = framebuffer.layers = UINT16_MAX;
   const auto attach = [&](const Attachment &view) {
      framebuffer.width = std::min<uint32_t>(framebuffer.width, view.width);
      framebuffer.height = std::min<uint32_t>(framebuffer.height, view.height);
      framebuffer.layers = std::min<uint32_t>(framebuffer.layers, view.layers);
      framebuffer.samples = view.resource->get()->nr_samples;
      return view.pipe.get();
   };

   for (size_t slot = 0; slot < targets.size(); slot++) {
      if (targets[slot]) {
         framebuffer.cbufs[slot] = attach(*targets[slot]);
         framebuffer.nr_cbufs = slot + 1;
      }
   }
   if (depth)
      framebuffer.zsbuf = attach(*depth);
   return framebuffer;
}

bool samples_agree(const State &state)
{
   const auto agrees = [samples = sample_count(state)](const auto &view) {
      return !view || view->resource->desc().samples == samples;
   };
   return agrees(state.depth) && std::ranges::all_of(state.targets, agrees);
}

void bind_output_state(draw::Pipeline &pipeline, const gallium::Screen &screen, const State &state)
{
   const uint32_t parts = state.dirty;
   constexpr uint32_t common = dirty::framebuffer | dirty::programs;

   if (parts & (common | dirty::rasterizer)) {
      pipe_framebuffer_state framebuffer = make_framebuffer(state.targets, state.depth.get());
      if (!framebuffer.nr_cbufs && !framebuffer.zsbuf)
         cover_viewports(framebuffer, state, screen->caps.max_texture_2d_size);
      pipeline.set_framebuffer(framebuffer);
      bind_rasterizer(pipeline, screen, state);
   }
   if (parts & (dirty::programs | dirty::viewports))
      bind_viewports(pipeline, screen->caps, state);
   if (parts & (common | dirty::blend))
      bind_blend(pipeline, state);
   if (parts & (dirty::framebuffer | dirty::depth_stencil))
      bind_depth_stencil(pipeline, state);
}

} // namespace d3dpipe::d3d10
