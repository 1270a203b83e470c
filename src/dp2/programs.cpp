// SPDX-License-Identifier: MIT

#include "dp2/programs.h"

#include "dp2/shading/keys.h"
#include "shader/fixed/fixed.h"

namespace d3dpipe::dp2 {

Programs::Programs(Backend &backend, State &state) : backend_(backend), state_(state) {}

void Programs::choose_pixel_shader()
{
   const shader::FixedPixelKey key = fixed_pixel_key(state_);
   pixel_ = fixed_pixel_variants_.get(
      backend_.context, PIPE_SHADER_FRAGMENT, key,
      [&](const auto &options) { return shader::fixed_pixel_shader(key, options); });
}

void Programs::choose_vertex_shader(const Draw &draw)
{
   vertex_key_ = fixed_vertex_key(
      state_, draw.declaration,
      vertex_output_key(state_, draw.declaration, draw.points, pixel_->reads.varyings));
   vertex_ = fixed_vertex_variants_.get(
      backend_.context, PIPE_SHADER_VERTEX, vertex_key_,
      [&](const auto &options) { return shader::fixed_vertex_shader(vertex_key_, options); });
}

void Programs::update_needs(const Draw &draw)
{
   needs_.inputs.clear();
   for (const shader::Semantic &semantic : vertex_->reads.elements) {
      const bool edge_flag = semantic == shader::semantics::edge_flag;
      needs_.inputs.push_back(
         *draw.declaration.find(edge_flag ? edge_flag_usage : semantic.usage, semantic.index));
   }
   needs_.samplers = pixel_->reads.samplers | vertex_->reads.samplers << pixel_samplers;
   needs_.shadow_samplers = pixel_->reads.shadow_samplers | vertex_->reads.shadow_samplers
                                                               << pixel_samplers;

   const shader::VertexOutputKey &output = vertex_key_.output;
   needs_.clip_plane_enable = output.clip_planes;
   needs_.writes_point_size = output.point_size;
   const bool sprites = output.point_size && state_.enabled(d3d::RenderState::pointspriteenable);
   needs_.sprite_coord_enable = sprites ? (1 << max_texture_stages) - 1 : 0;
}

const Programs::Needs &Programs::bind(const Draw &draw)
{
   uint32_t dirty = state_.dirty;
   // The projection decides between the two kinds of pixel fog.
   const bool refogs = dirty & Dirty::transforms && state_.enabled(d3d::RenderState::fogenable);
   if (refogs || dirty & (Dirty::shading | Dirty::shaders | Dirty::vertex_format | Dirty::lights |
                          Dirty::rasterizer)) {
      const VariantRef vertex = vertex_, pixel = pixel_;
      choose_pixel_shader();
      choose_vertex_shader(draw);
      if (vertex != vertex_ || pixel != pixel_)
         dirty = Dirty::all;
      backend_.pipeline.set_shader(PIPE_SHADER_VERTEX, vertex_->shader);
      backend_.pipeline.set_shader(PIPE_SHADER_FRAGMENT, pixel_->shader);
      update_needs(draw);
   }

   if (dirty & (Dirty::shading | Dirty::transforms | Dirty::lights | Dirty::clip_planes |
                Dirty::viewport)) {
      backend_.pipeline.set_constants(
         PIPE_SHADER_VERTEX, fixed_vertex_block_.update(state_, vertex_key_, draw.viewport, dirty,
                                                        vertex_->reads.constant_size));
   }
   if (dirty & Dirty::shading && pixel_->reads.constant_size)
      backend_.pipeline.set_constants(
         PIPE_SHADER_FRAGMENT, fixed_pixel_block_.update(state_, pixel_->reads.constant_size));
   return needs_;
}

} // namespace d3dpipe::dp2
