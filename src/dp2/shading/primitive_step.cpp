// SPDX-License-Identifier: MIT

#include "dp2/shading/primitive_step.h"

#include <algorithm>

#include "shader/fixed/constants.h"
#include "shader/fixed/fixed.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;

constexpr uint32_t half = shader::usage_index_count / 2;

bool has_wrap_states(const State &state)
{
   uint32_t flags = 0;
   for (uint32_t i = 0; i < half; i++) {
      flags |= state.render_states[uint32_t(RenderState::wrap0) + i] |
               state.render_states[uint32_t(RenderState::wrap8) + i];
   }
   return flags;
}

uint8_t wrapped_components(const State &state, uint32_t set)
{
   const RenderState first = set < half ? RenderState::wrap0 : RenderState::wrap8;
   return set < 2 * half ? state.get(RenderState(uint32_t(first) + set % half)) & 0xf : 0;
}

/// Returns whether any coordinate wraps.
bool add_wraps(shader::PrimitiveKey &key, const State &state, bool by_stage)
{
   for (uint32_t i = 0; i < key.wraps.size(); i++) {
      if (!key.vertices.varyings.has(shader::semantics::texcoord(i)))
         continue;
      // A stage's index picks the state even where its coordinates are generated.
      const bool staged = by_stage && i < max_texture_stages;
      key.wraps[i] = wrapped_components(
         state, staged ? state.stages[i].get(d3d::StageState::texcoordindex) & 0xffff : i);
   }
   return std::ranges::any_of(key.wraps, std::identity{});
}

} // namespace

// A multisampled line is a rectangle, which has no last pixel.
bool draws_last_pixel(const State &state)
{
   return state.enabled(RenderState::lastpixel) &&
          !(state.multisampled() && state.enabled(RenderState::multisampleantialias));
}

void PrimitiveStep::bind(const shader::VertexOutputKey &vertices, uint8_t corners, bool by_stage)
{
   last_pixel_ = corners == 2 && draws_last_pixel(state_);
   if (!last_pixel_ && !bound_ && !has_wrap_states(state_))
      return;

   shader::PrimitiveKey key{.vertices = vertices, .corners = corners, .last_pixel = last_pixel_};
   // Edge flags do not get past a geometry shader.
   const bool wraps = corners > 1 && !vertices.edge_flag && add_wraps(key, state_, by_stage);
   gallium::ShaderRef shader;
   if (wraps || last_pixel_) {
      const auto translate = [&](const auto &options) { return primitive_shader(key, options); };
      shader = variants_.get(backend_.context, PIPE_SHADER_GEOMETRY, key, translate)->shader;
   }
   backend_.pipeline.set_shader(PIPE_SHADER_GEOMETRY, shader);
   bound_ = bool(shader);
}

void PrimitiveStep::set_viewport(const pipe_viewport_state &viewport)
{
   const shader::PrimitiveConstants constants{
      {viewport.scale[0], viewport.scale[1], viewport.translate[0], viewport.translate[1]}};
   backend_.pipeline.set_constants(PIPE_SHADER_GEOMETRY, bytes_of(constants));
}

} // namespace d3dpipe::dp2
