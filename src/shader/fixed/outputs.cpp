// SPDX-License-Identifier: MIT

#include "shader/fixed/outputs.h"

#include <numbers>

namespace d3dpipe::shader {
namespace {

void write_clip_distances(Builder &builder, uint32_t planes, size_t constants, Value point)
{
   nir_builder *b = builder.nir();
   const unsigned count = std::bit_width(planes);
   const auto distance = [&](unsigned plane) {
      return planes >> plane & 1 ? dot(point, builder.constant(constants + plane * sizeof(Vector)))
                                 : builder.literal(0.0f);
   };
   b->shader->info.clip_distance_array_size = count;

   if (!b->shader->options->compact_arrays) {
      for (unsigned i = 0; i < count; i += 4) {
         builder.output(VARYING_SLOT_CLIP_DIST0 + i / 4,
                        join({distance(i), distance(i + 1), distance(i + 2), distance(i + 3)}));
      }
      return;
   }
   nir_variable *array =
      nir_variable_create(b->shader, nir_var_shader_out,
                          glsl_array_type(glsl_float_type(), count, sizeof(float)), "clip");
   array->data.location = VARYING_SLOT_CLIP_DIST0;
   array->data.compact = true;
   array->data.driver_location = b->shader->num_outputs;
   b->shader->num_outputs += DIV_ROUND_UP(count, 4);
   for (unsigned i = 0; i < count; i++)
      nir_store_array_var_imm(b, array, i, distance(i).def(), 1);
}

void test_alpha(Builder &builder, d3d::Compare function, Value alpha, Value reference)
{
   // Comparing in 8 bits lets an interpolated or filtered alpha equal the reference.
   const Value rounded = (alpha * 255).apply(nir_op_fround_even);
   const auto pipe_function = compare_func(uint32_t(function) - uint32_t(d3d::Compare::never));
   nir_builder *b = builder.nir();
   nir_discard_if(b,
                  nir_inot(b, nir_compare_func(b, pipe_function, rounded.def(), reference.def())));
}

Value pixel_fog_factor(Builder &builder, const PixelOutputKey &key, Value equation)
{
   if (key.fog_source == FogSource::vertex)
      return saturate(builder.input(semantics::fog).x());
   const Value position = builder.pixel_position();
   return fog_factor(key.fog_mode, equation,
                     key.fog_source == FogSource::depth ? position.z() : 1 / position.w());
}

} // namespace

void write_vertex(Builder &builder, const VertexOutputKey &key, size_t constants,
                  const VertexResults &results)
{
   const Value state = builder.constant(constants + offsetof(VertexOutputConstants, point_size));
   const Value size =
      min(max(results.point_size ? results.point_size : state.x(), state.y()), state.z());
   const auto varying = [&](Semantic semantic) {
      if (key.captured && semantic == semantics::position)
         return results.position;
      return key.captured && semantic == semantics::point_size ? size.widened()
                                                               : results.varying(semantic);
   };

   builder.output(VARYING_SLOT_POS, results.position);
   key.varyings.for_each([&](Semantic semantic) {
      builder.output(varying_slot(semantic, key.varyings), varying(semantic));
   });
   if (key.captured)
      builder.stream_outputs();
   if (key.point_size)
      builder.output(VARYING_SLOT_PSIZ, size);
   if (key.clip_planes) {
      write_clip_distances(builder, key.clip_planes,
                           constants + offsetof(VertexOutputConstants, clip_planes),
                           results.clipped_point);
   }
   if (key.edge_flag) {
      builder.output(VARYING_SLOT_EDGE, builder.input(semantics::edge_flag));
      builder.nir()->shader->info.vs.needs_edge_flag = true;
   }
}

Vector default_varying(Semantic semantic)
{
   if (semantic == semantics::diffuse)
      return {1, 1, 1, 1};
   return {0, 0, 0, semantic == semantics::specular ? 0.0f : 1.0f};
}

void write_pixel(Builder &builder, const PixelOutputKey &key, size_t constants, Value color)
{
   const Value state =
      builder.constant(constants + offsetof(PixelOutputConstants, fog_color_and_alpha_reference));
   if (key.alpha_test)
      test_alpha(builder, key.alpha_function, color.w(), state.w());
   if (key.fog_source != FogSource::none) {
      const Value equation = builder.constant(constants + offsetof(PixelOutputConstants, fog));
      color =
         join({mix(state.xyz(), color.xyz(), pixel_fog_factor(builder, key, equation)), color.w()});
   }
   builder.output(FRAG_RESULT_DATA0, color);
}

Value fog_factor(d3d::FogMode mode, Value equation, Value distance)
{
   if (mode == d3d::FogMode::linear)
      return saturate(distance * equation.x() + equation.y());
   const Value thickness = distance * equation.z();
   const Value exponent = mode == d3d::FogMode::exp2 ? thickness * thickness : thickness;
   return saturate(exp2(exponent * -std::numbers::log2e_v<float>));
}

Value bump_coordinates(Builder &builder, size_t constants, Value coordinates, Value bump)
{
   const Value matrix = builder.constant(constants + offsetof(BumpConstants, matrix));
   const Value offset = bump.x() * matrix.xy() + bump.y() * matrix.swizzle("zw");
   return join({coordinates.xy() + offset, coordinates.swizzle("zw")});
}

Value bump_luminance(Builder &builder, size_t constants, Value bump)
{
   const Value luminance = builder.constant(constants + offsetof(BumpConstants, luminance));
   return saturate(bump.z() * luminance.x() + luminance.y());
}

} // namespace d3dpipe::shader
