// SPDX-License-Identifier: MIT

#include "dp2/shading/constants.h"

#include <algorithm>
#include <cmath>

#include "dp2/output_state.h"
#include "dp2/shading/keys.h"
#include "shader/fixed/matrix.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;
using d3d::StageState;
using shader::Vector;

shader::Matrix rows(const Matrix &matrix)
{
   return std::bit_cast<shader::Matrix>(matrix);
}

Vector color_state(uint32_t argb)
{
   return std::bit_cast<Vector>(unpack_color(argb));
}

/// `abrupt_slope` stands in where the fog ends at its start.
shader::FogEquation fog_equation(const State &state, float abrupt_slope)
{
   const auto start = state.get<float>(RenderState::fogstart);
   const auto end = state.get<float>(RenderState::fogend);
   const float slope = end == start ? abrupt_slope : 1 / (end - start);
   return {-slope, end * slope, state.get<float>(RenderState::fogdensity)};
}

shader::Matrix screen_to_clip(const pipe_viewport_state &viewport)
{
   shader::Matrix matrix = shader::identity;
   for (size_t i = 0; i < 3; i++) {
      matrix[i][i] = viewport.scale[i] != 0 ? 1 / viewport.scale[i] : 0;
      matrix[3][i] = -viewport.translate[i] * matrix[i][i];
   }
   return matrix;
}

void set_eye_transform(shader::EyeTransform &transform, const shader::Matrix &to_eye,
                       const shader::FixedVertexKey &key)
{
   transform.position = to_eye;
   if (key.elements.has(shader::semantics::normal))
      std::copy_n(shader::inverse_transpose(to_eye).begin(), 3, transform.normal.begin());
}

shader::LightConstants light_constants(const d3dpipe_light &light, const shader::Matrix &view)
{
   Vector position =
      shader::transform({light.position[0], light.position[1], light.position[2], 1}, view);
   position[3] = light.range;
   Vector axis =
      shader::transform({light.direction[0], light.direction[1], light.direction[2], 0}, view);
   if (const float length = std::hypot(axis[0], axis[1], axis[2]); length > 0) {
      for (float &component : axis)
         component /= -length;
   }
   return {
      .diffuse = std::to_array(light.diffuse),
      .specular = std::to_array(light.specular),
      .ambient = std::to_array(light.ambient),
      .position_and_range = position,
      .toward_light = axis,
      .attenuation_and_falloff = {light.attenuation[0], light.attenuation[1], light.attenuation[2],
                                  light.falloff},
      .cone = {std::cos(light.phi / 2), std::cos(light.theta / 2)},
   };
}

shader::PixelOutputConstants pixel_output_constants(const State &state)
{
   Vector color = color_state(state.get(RenderState::fogcolor));
   color[3] = state.get(RenderState::alpharef) & 0xff;
   return {color, fog_equation(state, 1e20f)};
}

shader::BumpConstants bump_constants(const Stage &stage)
{
   const auto get = [&](StageState state) { return stage.get<float>(state); };
   return {{get(StageState::bumpenvmat00), get(StageState::bumpenvmat01),
            get(StageState::bumpenvmat10), get(StageState::bumpenvmat11)},
           {get(StageState::bumpenvlscale), get(StageState::bumpenvloffset)}};
}

} // namespace

shader::VertexOutputConstants vertex_output_constants(const State &state)
{
   return {{state.get<float>(RenderState::pointsize), state.get<float>(RenderState::pointsize_min),
            state.get<float>(RenderState::pointsize_max)},
           state.clip_planes};
}

sm3::PixelTail pixel_tail(const State &state, const sm3::Program &program)
{
   sm3::PixelTail tail{pixel_output_constants(state)};
   for (uint32_t i = 0; program.reads_bump_state && i < max_texture_stages; i++)
      tail.bump[i] = bump_constants(state.stages[i]);
   return tail;
}

Bytes FixedPixelBlock::update(const State &state, size_t size)
{
   block_.output = pixel_output_constants(state);
   block_.texture_factor = color_state(state.get(RenderState::texturefactor));
   if (size > offsetof(shader::FixedPixelConstants, stages)) {
      for (uint32_t i = 0; i < max_texture_stages; i++) {
         const Stage &stage = state.stages[i];
         block_.stages[i] = {color_state(stage.get(StageState::constant)), bump_constants(stage)};
      }
   }
   return bytes_of(block_);
}

void FixedVertexBlock::update_palette(const State &state, const shader::FixedVertexKey &key)
{
   uint32_t last = key.blend_matrices - 1;
   if (key.matrix_indices != shader::MatrixIndices::none) {
      // One identity matrix stands for all those at the end that were never set.
      last = max_world_matrices - 1;
      while (last > 0 && same_bytes(rows(state.world[last]), shader::identity) &&
             same_bytes(state.world[last - 1], state.world[last]))
         last--;
   }
   block_.palette_end[0] = last;
   for (uint32_t i = 0; i <= last; i++)
      set_eye_transform(block_.palette[i],
                        shader::concatenate(rows(state.world[i]), rows(state.view)), key);
}

void FixedVertexBlock::update_transforms(const State &state, const shader::FixedVertexKey &key)
{
   if (key.blend_matrices) {
      update_palette(state, key);
      block_.to_clip = rows(state.projection);
   } else {
      set_eye_transform(block_.to_eye, shader::concatenate(rows(state.world[0]), rows(state.view)),
                        key);
      block_.to_clip = shader::concatenate(block_.to_eye.position, rows(state.projection));
   }
   for (uint32_t stage = 0; stage < max_texture_stages; stage++) {
      if (key.coordinates[stage].outputs)
         block_.texture_matrices[stage] = rows(state.texture_transforms[stage]);
   }
}

void FixedVertexBlock::update_scalars(const State &state)
{
   const auto get = [&](RenderState which) { return state.get<float>(which); };
   // Unlike pixel fog, vertex fog that ends at its start covers everything.
   block_.fog = fog_equation(state, 0);
   block_.tween_factor = {get(RenderState::tweenfactor)};
   block_.point_scale = {get(RenderState::pointscale_a), get(RenderState::pointscale_b),
                         get(RenderState::pointscale_c), float(state.effective_viewport().height)};
}

void FixedVertexBlock::update_lights(const State &state)
{
   const d3dpipe_material &material = state.material;
   Vector scene = color_state(state.get(RenderState::ambient));
   scene[3] = material.power;
   block_.material = {std::to_array(material.diffuse), std::to_array(material.specular),
                      std::to_array(material.ambient), std::to_array(material.emissive), scene};

   const auto lights = active_lights(state);
   for (size_t i = 0; i < lights.size() && lights[i]; i++)
      block_.lights[i] = light_constants(*lights[i], rows(state.view));
   lights_view_ = state.view;
}

Bytes FixedVertexBlock::update(const State &state, const shader::FixedVertexKey &key,
                               const pipe_viewport_state &viewport)
{
   const uint32_t dirty = state.dirty;
   if (key.transformed)
      block_.to_clip = screen_to_clip(viewport);
   else if (dirty & Dirty::transforms)
      update_transforms(state, key);

   if (dirty & (Dirty::shading | Dirty::viewport))
      update_scalars(state);
   if (key.output.point_size || key.output.clip_planes)
      block_.output = vertex_output_constants(state);
   if (key.output.clip_planes) {
      const shader::Matrix to_eye = shader::inverse_transpose(rows(state.view));
      for (Vector &plane : block_.output.clip_planes)
         plane = shader::transform(plane, to_eye);
   }
   if (key.lighting.enabled &&
       (dirty & (Dirty::lights | Dirty::shading) || !same_bytes(state.view, lights_view_)))
      update_lights(state);

   const size_t filled = offsetof(shader::FixedVertexConstants, palette) +
                         (block_.palette_end[0] + 1) * sizeof(shader::EyeTransform);
   return bytes_of(block_).first(filled);
}

} // namespace d3dpipe::dp2
