// SPDX-License-Identifier: MIT

#include "dp2/programs.h"

#include "dp2/shading/far_constants.h"
#include "dp2/shading/keys.h"
#include "dp2/shading/shaders.h"
#include "dp2/vendor_states.h"
#include "shader/fixed/fixed.h"

namespace d3dpipe::dp2 {

Programs::Programs(Backend &backend, State &state) : backend_(backend), state_(state) {}

VertexShader *Programs::vertex_shader(const Draw &draw) const
{
   return draw.declaration.transformed ? nullptr : state_.vertex_shader.get();
}

VariantRef Programs::choose_pixel_variant()
{
   if (PixelShader *shader = state_.pixel_shader.get()) {
      const sm3::PixelKey key = pixel_shader_key(state_, shader->program);
      return shader->variants.get(
         backend_.context, PIPE_SHADER_FRAGMENT, key,
         [&](const auto &options) { return sm3::translate(shader->program, key, options); });
   }
   const shader::FixedPixelKey key = fixed_pixel_key(state_);
   return fixed_pixel_variants_.get(
      backend_.context, PIPE_SHADER_FRAGMENT, key,
      [&](const auto &options) { return shader::fixed_pixel_shader(key, options); });
}

VariantRef Programs::choose_vertex_variant(const Draw &draw, const shader::VertexOutputKey &output)
{
   if (VertexShader *shader = vertex_shader(draw)) {
      const sm3::VertexKey key =
         vertex_shader_key(state_, draw.declaration, shader->program, output);
      return shader->variants.get(
         backend_.context, PIPE_SHADER_VERTEX, key,
         [&](const auto &options) { return sm3::translate(shader->program, key, options); });
   }
   fixed_vertex_key_ = fixed_vertex_key(state_, draw.declaration, output);
   return fixed_vertex_variants_.get(
      backend_.context, PIPE_SHADER_VERTEX, fixed_vertex_key_,
      [&](const auto &options) { return shader::fixed_vertex_shader(fixed_vertex_key_, options); });
}

void Programs::update_needs(const Draw &draw, const shader::VertexOutputKey &output)
{
   const shader::Reads &vertex = vertex_->reads, &pixel = pixel_->reads;
   needs_.inputs.clear();
   for (const shader::Semantic &semantic : vertex.elements) {
      const bool edge_flag = semantic == shader::semantics::edge_flag;
      needs_.inputs.push_back(
         *draw.declaration.find(edge_flag ? edge_flag_usage : semantic.usage, semantic.index));
   }
   needs_.samplers = pixel.samplers | vertex.samplers << pixel_samplers;
   needs_.shadow_samplers = pixel.shadow_samplers | vertex.shadow_samplers << pixel_samplers;

   needs_.clip_plane_enable = output.clip_planes;
   needs_.writes_point_size = output.point_size;
   const bool sprites = output.point_size && state_.enabled(d3d::RenderState::pointspriteenable);
   needs_.sprite_coord_enable = sprites ? (1 << max_texture_stages) - 1 : 0;
}

void Programs::bind_variants(const Draw &draw)
{
   VariantRef pixel = choose_pixel_variant();
   const shader::VertexOutputKey output =
      vertex_output_key(state_, draw.declaration, draw.points, pixel->reads.varyings);
   VariantRef vertex = choose_vertex_variant(draw, output);

   if (pixel != pixel_)
      state_.dirty |= Dirty::pixel_constants;
   if (vertex != vertex_)
      state_.dirty |= FixedVertexBlock::sources | Dirty::vertex_constants;
   pixel_ = std::move(pixel);
   vertex_ = std::move(vertex);
   backend_.pipeline.set_shader(PIPE_SHADER_VERTEX, vertex_->shader);
   backend_.pipeline.set_shader(PIPE_SHADER_FRAGMENT, pixel_->shader);
   primitive_step_.bind(output, draw.points ? 1 : draw.lines ? 2 : 3, !vertex_shader(draw));
   update_needs(draw, output);
}

void Programs::bind_vertex_constants(const Draw &draw)
{
   const size_t size = vertex_->reads.constant_size;
   Bytes block;
   if (const VertexShader *shader = vertex_shader(draw)) {
      if (state_.dirty & (Dirty::vertex_constants | Dirty::shading | Dirty::clip_planes))
         block = state_.vertex_constants.pack(shader->program,
                                              sm3::VertexTail{vertex_output_constants(state_)});
      if (state_.dirty & Dirty::vertex_constants &&
          state_.vertex_constants.needs_far_blocks(shader->program))
         bind_far_constants(backend_, state_.vertex_constants, shader->program);
   } else if (state_.dirty & (FixedVertexBlock::sources | Dirty::viewport)) {
      block = fixed_vertex_block_.update(state_, fixed_vertex_key_, draw.viewport);
   }
   if (size && !block.empty())
      backend_.pipeline.set_constants(PIPE_SHADER_VERTEX,
                                      block.first(std::min(size, block.size())));
}

void Programs::bind_pixel_constants()
{
   const size_t size = pixel_->reads.constant_size;
   if (!size || !(state_.dirty & (Dirty::shading | Dirty::pixel_constants)))
      return;
   const PixelShader *shader = state_.pixel_shader.get();
   const Bytes block =
      shader ? state_.pixel_constants.pack(shader->program, pixel_tail(state_, shader->program))
             : fixed_pixel_block_.update(state_, size);
   backend_.pipeline.set_constants(PIPE_SHADER_FRAGMENT, block.first(size));
}

const Programs::Needs &Programs::bind(const Draw &draw)
{
   uint32_t shaping = Dirty::shading | Dirty::shaders | Dirty::vertex_format | Dirty::lights;
   // The projection decides between the two kinds of pixel fog.
   if (state_.enabled(d3d::RenderState::fogenable))
      shaping |= Dirty::transforms;
   // Multisampling decides on a line's last pixel, and on what the alpha test is.
   if (draw.lines || alpha_test_may_be_coverage(state_))
      shaping |= Dirty::framebuffer;
   if (state_.dirty & shaping)
      bind_variants(draw);
   if (primitive_step_.needs_viewport() && state_.dirty & (shaping | Dirty::viewport))
      primitive_step_.set_viewport(draw.viewport);
   bind_vertex_constants(draw);
   bind_pixel_constants();
   return needs_;
}

} // namespace d3dpipe::dp2
