// SPDX-License-Identifier: MIT

#include <algorithm>

#include "dp2/shading/keys.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::ElementType;
using d3d::MaterialSource;
using d3d::RenderState;
using d3d::StageState;
using d3d::Usage;
using shader::CoordinateSource;

static_assert(max_active_lights == shader::max_active_lights);
static_assert(max_texture_stages == shader::stage_count);
static_assert(max_clip_planes == shader::clip_plane_count);
static_assert(max_world_matrices == shader::world_matrix_count);

uint8_t component_count(const d3d::VertexElement *element)
{
   constexpr std::array<uint8_t, size_t(ElementType::unused)> counts{1, 2, 3, 4, 4, 4, 2, 4, 4,
                                                                     2, 4, 2, 4, 3, 3, 2, 4};
   return element && element->type < counts.size() ? counts[element->type] : 0;
}

shader::CoordinateKey coordinate_key(const Stage &stage, const Declaration &declaration)
{
   shader::CoordinateKey key{};
   const uint32_t index = stage.get(StageState::texcoordindex);
   const uint32_t generated = index >> 16;
   if (generated && generated <= uint32_t(CoordinateSource::sphere_map) &&
       !declaration.transformed) {
      key.source = CoordinateSource(generated);
      key.size = 3;
   } else {
      key.set = std::min(index & 0xffff, shader::usage_index_count);
      key.size = component_count(declaration.find(Usage::texcoord, key.set));
   }

   // With a count that is not from 2 to 4, Windows leaves out the matrix but still projects.
   const uint32_t count =
      stage.get(StageState::texturetransformflags) & ~uint32_t(d3d::TextureTransform::projected);
   const bool counted = count >= 2 && count <= 4;
   if (counted && !declaration.transformed)
      key.outputs = count;
   const uint32_t last = counted ? count : key.size;
   if (is_projected(stage) && (key.outputs || last <= key.size))
      key.divisor = last;
   if (!key.outputs)
      key.size = 0;
   return key;
}

shader::LightingKey lighting_key(const State &state, const shader::SemanticSet &elements)
{
   const auto source = [&](RenderState which) {
      const auto wanted = state.get<MaterialSource>(which);
      const bool present =
         (wanted == MaterialSource::color1 && elements.has(shader::semantics::diffuse)) ||
         (wanted == MaterialSource::color2 && elements.has(shader::semantics::specular));
      return present && state.enabled(RenderState::colorvertex) ? wanted : MaterialSource::material;
   };
   shader::LightingKey key{
      .enabled = true,
      .specular = state.enabled(RenderState::specularenable),
      .diffuse_source = source(RenderState::diffusematerialsource),
      .specular_source = source(RenderState::specularmaterialsource),
      .ambient_source = source(RenderState::ambientmaterialsource),
      .emissive_source = source(RenderState::emissivematerialsource),
   };
   std::ranges::transform(active_lights(state), key.lights.begin(), [](const d3dpipe_light *light) {
      return d3d::LightType(light ? light->type : 0);
   });
   return key;
}

void add_blending(shader::FixedVertexKey &key, const State &state, const Declaration &declaration)
{
   const auto mode = state.get<d3d::VertexBlend>(RenderState::vertexblend);
   key.tweening = mode == d3d::VertexBlend::tweening;
   if (mode == d3d::VertexBlend::_0weights)
      key.blend_matrices = 1;
   else if (mode != d3d::VertexBlend::disable && mode <= d3d::VertexBlend::_3weights &&
            declaration.find(Usage::blendweight))
      key.blend_matrices = uint32_t(mode) + 1;

   const d3d::VertexElement *indices = declaration.find(Usage::blendindices);
   if (!key.blend_matrices || !indices || !state.enabled(RenderState::indexedvertexblendenable))
      return;
   const auto type = ElementType(indices->type);
   key.matrix_indices = type == ElementType::d3dcolor ? shader::MatrixIndices::color
                        : type == ElementType::float1 ? shader::MatrixIndices::float_bits
                                                      : shader::MatrixIndices::numbers;
}

shader::SemanticSet semantics_of(const Declaration &declaration)
{
   shader::SemanticSet semantics;
   for (const d3d::VertexElement &element : declaration.elements) {
      if (ElementType(element.type) != ElementType::unused)
         semantics.add({Usage(element.usage), element.usage_index});
   }
   return semantics;
}

} // namespace

std::array<const d3dpipe_light *, max_active_lights> active_lights(const State &state)
{
   std::array<const d3dpipe_light *, max_active_lights> lights{};
   const size_t enabled = std::min(state.enabled_lights.size(), lights.size());
   auto end = lights.begin();
   for (const uint32_t index : std::span(state.enabled_lights).first(enabled)) {
      const d3dpipe_light &light = state.lights.at(index);
      if (light.type >= uint32_t(d3d::LightType::point) &&
          light.type <= uint32_t(d3d::LightType::directional)) {
         *end = &light;
         std::rotate(
            std::ranges::upper_bound(lights.begin(), end, light.type, {}, &d3dpipe_light::type),
            end, end + 1);
         ++end;
      }
   }
   return lights;
}

shader::VertexOutputKey vertex_output_key(const State &state, const Declaration &declaration,
                                          bool points, const shader::SemanticSet &varyings)
{
   if (state.captured)
      return {.varyings = *state.captured, .point_size = true, .captured = true};
   const bool clips = state.enabled(RenderState::clipping) && !declaration.transformed;
   return {
      .varyings = varyings,
      .clip_planes = uint8_t(clips ? state.get(RenderState::clipplaneenable) : 0),
      .point_size =
         points || state.get<d3d::FillMode>(RenderState::fillmode) == d3d::FillMode::point,
      .edge_flag = declaration.find(edge_flag_usage) != nullptr,
   };
}

shader::FixedVertexKey fixed_vertex_key(const State &state, const Declaration &declaration,
                                        const shader::VertexOutputKey &output)
{
   shader::FixedVertexKey key{.output = output, .elements = semantics_of(declaration)};
   bool generates = false;
   for (uint32_t stage = 0; stage < max_texture_stages; stage++) {
      if (output.varyings.has(shader::semantics::texcoord(stage))) {
         key.coordinates[stage] = coordinate_key(state.stages[stage], declaration);
         generates |= key.coordinates[stage].source != CoordinateSource::vertex;
      }
   }
   key.transformed = declaration.transformed;
   if (key.transformed)
      return key;

   add_blending(key, state, declaration);
   if (state.enabled(RenderState::lighting))
      key.lighting = lighting_key(state, key.elements);
   if (key.lighting.enabled || generates) {
      key.normalize_normals = state.enabled(RenderState::normalizenormals);
      key.local_viewer = state.enabled(RenderState::localviewer);
   }
   key.point_scale = output.point_size && state.enabled(RenderState::pointscaleenable);

   const auto fog_mode = state.get<d3d::FogMode>(RenderState::fogvertexmode);
   if (output.varyings.has(shader::semantics::fog) && fog_mode <= d3d::FogMode::linear) {
      key.fog_mode = fog_mode;
      key.range_fog = state.enabled(RenderState::rangefogenable);
   }
   return key;
}

sm3::VertexKey vertex_shader_key(const State &state, const Declaration &declaration,
                                 const sm3::Program &program, const shader::VertexOutputKey &output)
{
   sm3::VertexKey key{.output = output,
                      .far_constants = state.vertex_constants.needs_far_blocks(program)};
   const shader::SemanticSet elements = semantics_of(declaration);
   for (size_t i = 0; i < program.inputs.size(); i++)
      key.missing_inputs |= uint32_t(!elements.has(program.inputs[i].semantic)) << i;
   for (uint32_t sampler = 0; sampler < vertex_samplers; sampler++) {
      if (program.samplers >> sampler & 1)
         key.textures[sampler] = texture_kind(state.stages[pixel_samplers + sampler]);
   }
   return key;
}

} // namespace d3dpipe::dp2
