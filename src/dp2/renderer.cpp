// SPDX-License-Identifier: MIT

#include "dp2/renderer.h"

#include "dp2/merger_state.h"
#include "dp2/output_state.h"
#include "dp2/samplers.h"

namespace d3dpipe::dp2 {

Renderer::Renderer(Backend &backend, State &state, uint32_t api)
   : backend_(backend), state_(state), api_(api), programs_(backend, state), input_(backend)
{
}

void Renderer::draw(const DrawCall &call)
{
   const bool points = call.draw.topology == draw::Topology::point_list;
   if (call.declaration != declaration_ || points != points_) {
      if (!declaration_ || call.declaration->transformed != declaration_->transformed)
         state_.dirty |= Dirty::viewport | Dirty::rasterizer;
      state_.dirty |= Dirty::vertex_format;
      declaration_ = call.declaration;
      points_ = points;
   }
   if (const bool lines = shape_of(call.draw.topology).size == 2; lines != lines_) {
      state_.dirty |= Dirty::rasterizer | Dirty::vertex_format;
      lines_ = lines;
   }
   // llvmpipe's vertex stage waits for a texture's pixels only when its view is bound.
   if (needs_.samplers >> pixel_samplers && backend_.screen.traits().software &&
       has_rendered_vertex_texture(state_)) {
      backend_.pipeline.set_views(PIPE_SHADER_VERTEX, {});
      state_.dirty |= Dirty::samplers;
   }
   if (state_.dirty)
      bind_state();

   draw::Draw draw = call.draw;
   const uint32_t first_vertex = input_.bind(call.sources);
   if (draw.indices.size)
      draw.base = int32_t(draw.base + first_vertex);
   else
      draw.first += first_vertex;
   backend_.batcher.add(draw);
}

// Should a step fail, the state stays dirty and the next draw starts over.
void Renderer::bind_state()
{
   draw::Pipeline &pipeline = backend_.pipeline;
   uint32_t &dirty = state_.dirty;
   const bool transformed = declaration_->transformed;

   if (dirty & Dirty::framebuffer) {
      pipeline.set_framebuffer(framebuffer_state(state_));
      dirty |= Dirty::viewport | Dirty::rasterizer | Dirty::depth_stencil | Dirty::blend;
   }
   if (const auto shift = pixel_shift(backend_.screen, state_, lines_); shift != shift_) {
      dirty |= Dirty::viewport | Dirty::rasterizer;
      shift_ = shift;
   }
   if (dirty & Dirty::viewport) {
      const pipe_scissor_state area = drawable_area(state_);
      viewport_ = viewport_state(state_, transformed);
      pipe_viewport_state bound = viewport_;
      for (const int axis : {0, 1})
         bound.translate[axis] += shift_[axis];
      pipeline.set_viewports({&bound, 1});
      pipeline.set_scissors({&area, 1});
   }

   const Programs::Needs &needs = programs_.bind({*declaration_, points_, lines_, viewport_});
   input_.set_inputs(needs.inputs);
   if (needs.samplers != needs_.samplers || needs.shadow_samplers != needs_.shadow_samplers)
      dirty |= Dirty::samplers;
   if (needs.clip_plane_enable != needs_.clip_plane_enable ||
       needs.sprite_coord_enable != needs_.sprite_coord_enable ||
       needs.writes_point_size != needs_.writes_point_size)
      dirty |= Dirty::rasterizer;
   if (dirty & (Dirty::samplers | Dirty::rasterizer))
      needs_ = needs;

   if (dirty & Dirty::samplers)
      bind_samplers(pipeline, state_, needs, api_);
   if (dirty & Dirty::rasterizer) {
      auto rasterizer = rasterizer_state(state_, backend_.screen, needs, transformed);
      rasterizer.half_pixel_center = shift_[0] != 0;
      pipeline.set_rasterizer(rasterizer);
   }
   if (dirty & Dirty::depth_stencil) {
      pipeline.set_depth_stencil(depth_stencil_state(state_));
      pipeline.set_stencil_ref(state_.get(d3d::RenderState::stencilref));
   }
   if (dirty & Dirty::blend) {
      const pipe_color_union factor = unpack_color(state_.get(d3d::RenderState::blendfactor));
      pipeline.set_blend(blend_state(state_));
      pipeline.set_blend_color(std::bit_cast<pipe_blend_color>(factor));
      pipeline.set_sample_mask(sample_mask(state_));
   }
   dirty = 0;
}

} // namespace d3dpipe::dp2
