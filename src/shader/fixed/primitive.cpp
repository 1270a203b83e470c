// SPDX-License-Identifier: MIT

// The geometry shader for the fixed steps that need a whole line or triangle.

#include <span>

#include "shader/fixed/builder.h"
#include "shader/fixed/fixed.h"

namespace d3dpipe::shader {
namespace {

/// One output of the vertex shader.
struct Attribute {
   nir_deref_instr *output;
   std::array<Value, 3> corners;
};

/// Takes each flagged component the short way round from the first corner's value.
void wrap(Attribute &attribute, uint32_t components)
{
   const Value first = attribute.corners[0];
   for (Value &corner : std::span(attribute.corners).subspan(1)) {
      for (unsigned i = 0; corner && i < 4; i++) {
         if (components >> i & 1)
            corner = corner.with(i, corner[i] - (corner[i] - first[i]).apply(nir_op_fround_even));
      }
   }
}

class PrimitiveGenerator {
public:
   PrimitiveGenerator(const PrimitiveKey &key, const nir_shader_compiler_options &options)
      : key_(key), builder_(MESA_SHADER_GEOMETRY, options, "primitive"), b_(builder_.nir())
   {
      auto &info = b_->shader->info.gs;
      info.vertices_in = info.vertices_out = key.corners;
      info.input_primitive = key.corners == 2 ? MESA_PRIM_LINES : MESA_PRIM_TRIANGLES;
      info.output_primitive = key.corners == 2 ? MESA_PRIM_LINE_STRIP : MESA_PRIM_TRIANGLE_STRIP;
      info.invocations = 1;
      info.active_stream_mask = 1;
   }

   Translation generate()
   {
      const VertexOutputKey &vertices = key_.vertices;
      pass_on(VARYING_SLOT_POS, glsl_vec4_type());
      vertices.varyings.for_each([&](Semantic semantic) {
         pass_on(varying_slot(semantic, vertices.varyings), glsl_vec4_type());
         if (semantic.usage == d3d::Usage::texcoord)
            wrap(attributes_.back(), key_.wraps[semantic.index]);
      });
      if (vertices.point_size)
         pass_on(VARYING_SLOT_PSIZ, glsl_float_type());
      if (vertices.clip_planes)
         pass_on_clip_distances(std::bit_width(vertices.clip_planes));
      if (key_.last_pixel)
         cover_last_pixel();
      emit();
      return builder_.finish();
   }

private:
   nir_deref_instr *declare(nir_variable_mode mode, int slot, const glsl_type *type)
   {
      nir_shader *shader = b_->shader;
      const bool input = mode == nir_var_shader_in;
      nir_variable *variable = nir_variable_create(
         shader, mode, input ? glsl_array_type(type, key_.corners, 0) : type, "attribute");
      variable->data.location = slot;
      variable->data.compact = glsl_type_is_array(type);
      unsigned &count = input ? shader->num_inputs : shader->num_outputs;
      variable->data.driver_location = count;
      count += variable->data.compact ? DIV_ROUND_UP(glsl_get_length(type), 4) : 1;
      return nir_build_deref_var(b_, variable);
   }

   /// An array is one of floats, and gives an attribute for each.
   void pass_on(int slot, const glsl_type *type)
   {
      nir_deref_instr *input = declare(nir_var_shader_in, slot, type);
      nir_deref_instr *output = declare(nir_var_shader_out, slot, type);
      const bool array = glsl_type_is_array(type);
      for (unsigned i = 0; i < (array ? glsl_get_length(type) : 1); i++) {
         const auto part = [&](nir_deref_instr *whole) {
            return array ? nir_build_deref_array_imm(b_, whole, i) : whole;
         };
         Attribute &attribute = attributes_.emplace_back(Attribute{part(output)});
         for (unsigned corner = 0; corner < key_.corners; corner++) {
            attribute.corners[corner] = builder_.wrap(
               nir_load_deref(b_, part(nir_build_deref_array_imm(b_, input, corner))));
         }
      }
   }

   void pass_on_clip_distances(unsigned count)
   {
      b_->shader->info.clip_distance_array_size = count;
      if (b_->shader->options->compact_arrays)
         return pass_on(VARYING_SLOT_CLIP_DIST0,
                        glsl_array_type(glsl_float_type(), count, sizeof(float)));
      for (unsigned i = 0; i < count; i += 4)
         pass_on(VARYING_SLOT_CLIP_DIST0 + i / 4, glsl_vec4_type());
   }

   /// A line covers the pixels whose diamonds it leaves. One that ends inside a diamond is drawn
   /// on to the next pixel, with all its attributes, so that those between keep their values.
   void cover_last_pixel()
   {
      const Value viewport = builder_.constant(offsetof(PrimitiveConstants, viewport));
      const Value scale = viewport.xy(), origin = viewport.swizzle("zw");
      const Value end = attributes_[0].corners[1], run = end - attributes_[0].corners[0];

      const Value pixels = end.xy() / end.w() * scale + origin;
      const Value centre = floor(pixels + 0.5f), away = abs(pixels - centre);
      const Value in_diamond = (away.x() + away.y() < 0.5f) & (end.w() > 0);

      const Value heading = (run.xy() * end.w() - end.xy() * run.w()) * scale;
      const Value along_x = abs(heading.x()) >= abs(heading.y());
      const auto major = [&](Value pair) { return select(along_x, pair.x(), pair.y()); };
      const Value goal = major((centre + heading.apply(nir_op_fsign) - origin) / scale);
      const Value share = (goal * end.w() - major(end)) / (major(run) - goal * run.w());
      const Value extends =
         in_diamond & (share > 0) & (share < 1e6f) & (end.w() + share * run.w() > 0);
      for (Attribute &attribute : attributes_) {
         Value &last = attribute.corners[1];
         last = select(extends, last + (last - attribute.corners[0]) * share, last);
      }

      // A line without length has no heading, but it has a last pixel.
      Value &position = attributes_[0].corners[1];
      const Value dot = in_diamond & equal(major(heading), 0);
      position = position.with(0, select(dot, end.x() + end.w() / scale.x(), position.x()));
   }

   void insert(nir_intrinsic_op operation)
   {
      nir_builder_instr_insert(b_, &nir_intrinsic_instr_create(b_->shader, operation)->instr);
   }

   void emit()
   {
      for (unsigned corner = 0; corner < key_.corners; corner++) {
         for (const auto &[output, corners] : attributes_)
            nir_store_deref(b_, output, corners[corner].def(), ~0u);
         insert(nir_intrinsic_emit_vertex);
      }
      insert(nir_intrinsic_end_primitive);
   }

   const PrimitiveKey &key_;
   Builder builder_;
   nir_builder *b_;
   std::vector<Attribute> attributes_; ///< the position first
};

} // namespace

Translation primitive_shader(const PrimitiveKey &key, const nir_shader_compiler_options &options)
{
   return PrimitiveGenerator(key, options).generate();
}

} // namespace d3dpipe::shader
