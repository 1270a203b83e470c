// SPDX-License-Identifier: MIT

#include "shader/sm4/nir/varyings.h"

#include <algorithm>

#include "base/text.h"

namespace d3dpipe::sm4 {
namespace {

nir_variable *add_input(nir_builder *b, const glsl_type *type, int location, const char *name)
{
   nir_variable *input = nir_variable_create(b->shader, nir_var_shader_in, type, name);
   input->data.location = location;
   input->data.driver_location = b->shader->num_inputs++;
   return input;
}

nir_variable *add_register(nir_builder *b, const glsl_type *type, int location, unsigned number)
{
   return add_input(b, type, location, format("v%u", number).c_str());
}

/// `vector` with the scalar `value` in the components of `mask`.
nir_def *insert(nir_builder *b, nir_def *vector, nir_def *value, uint8_t mask)
{
   for (unsigned c = 0; c < 4; c++) {
      if (mask >> c & 1)
         vector = nir_vector_insert_imm(b, vector, value, c);
   }
   return vector;
}

bool any_input_is(const Program &program, SystemValue value)
{
   return std::ranges::any_of(program.inputs,
                              [&](const IoRegister &reg) { return reg.mask_of(value); });
}

nir_def *vertex_id(nir_builder *b, const Key &key)
{
   if (key.workarounds & Key::no_first_vertex)
      return nir_load_vertex_id_zero_base(b);
   return nir_isub(b, nir_load_vertex_id(b), nir_load_first_vertex(b));
}

RegisterValues load_vertex_inputs(nir_builder *b, const Program &program, const Key &key)
{
   RegisterValues values{};
   for (unsigned i = 0; i < max_io_registers; i++) {
      const IoRegister &reg = program.inputs[i];
      if (!reg.mask)
         continue;
      const uint8_t vertex_mask = reg.mask_of(SystemValue::vertex_id);
      const uint8_t instance_mask = reg.mask_of(SystemValue::instance_id);
      if (reg.mask == (vertex_mask | instance_mask)) {
         values[i] = nir_imm_zero(b, 4, 32);
      } else {
         // Gallium goes by the order of the locations, and only this way is there room for 32.
         const bool fits = std::ranges::count(program.inputs, 0, &IoRegister::mask) >=
                           max_io_registers - VERT_ATTRIB_GENERIC_MAX;
         const int location = (fits ? VERT_ATTRIB_GENERIC0 : 0) + b->shader->num_inputs;
         values[i] = nir_load_var(b, add_register(b, glsl_vec4_type(), location, i));
      }
      if (vertex_mask)
         values[i] = insert(b, values[i], vertex_id(b, key), vertex_mask);
      if (instance_mask)
         values[i] = insert(b, values[i], nir_load_instance_id(b), instance_mask);
   }
   return values;
}

std::vector<RegisterValues> load_geometry_inputs(nir_builder *b, const Program &program,
                                                 const Key &key)
{
   std::vector<RegisterValues> vertices(vertex_count(program.input_primitive));
   const glsl_type *type = glsl_array_type(glsl_vec4_type(), vertices.size(), 0);
   const auto load = [&](unsigned number, int location) {
      nir_variable *input =
         key.missing_inputs >> number & 1 ? nullptr : add_register(b, type, location, number);
      for (size_t v = 0; v < vertices.size(); v++)
         vertices[v][number] = input ? nir_load_array_var_imm(b, input, v) : nir_imm_zero(b, 4, 32);
   };

   if (key.position_register != absent)
      load(key.position_register, VARYING_SLOT_POS);
   for (unsigned i = 0; i < max_io_registers; i++) {
      if (program.inputs[i].mask && i != key.position_register)
         load(i, VARYING_SLOT_VAR0 + i);
   }
   return vertices;
}

/// Gallium's w is the reciprocal of Direct3D's.
nir_def *load_pixel_position(nir_builder *b)
{
   nir_variable *input = add_input(b, glsl_vec4_type(), VARYING_SLOT_POS, "position");
   input->data.interpolation = INTERP_MODE_NOPERSPECTIVE;
   nir_def *position = nir_load_var(b, input);
   return nir_vector_insert_imm(b, position, nir_frcp(b, nir_channel(b, position, 3)), 3);
}

nir_def *load_pixel_primitive_id(nir_builder *b)
{
   nir_variable *input = add_input(b, glsl_int_type(), VARYING_SLOT_PRIMITIVE_ID, "primitive_id");
   input->data.interpolation = INTERP_MODE_FLAT;
   return nir_load_var(b, input);
}

nir_def *load_interpolated(nir_builder *b, unsigned number, Interpolation mode)
{
   using enum Interpolation;
   nir_variable *input = add_register(b, glsl_vec4_type(), VARYING_SLOT_VAR0 + number, number);
   input->data.centroid = mode == linear_centroid || mode == noperspective_centroid;
   input->data.interpolation = mode >= noperspective ? INTERP_MODE_NOPERSPECTIVE
                               : mode >= linear      ? INTERP_MODE_SMOOTH
                                                     : INTERP_MODE_FLAT;
   return nir_load_var(b, input);
}

RegisterValues load_pixel_inputs(nir_builder *b, const Program &program, const Key &key)
{
   nir_def *position = nullptr;
   if (key.position_register != absent || any_input_is(program, SystemValue::position))
      position = load_pixel_position(b);
   nir_def *primitive_id = nullptr;
   if (!key.primitive_id_is_input && any_input_is(program, SystemValue::primitive_id))
      primitive_id = load_pixel_primitive_id(b);

   RegisterValues values{};
   for (unsigned i = 0; i < max_io_registers; i++) {
      const IoRegister &reg = program.inputs[i];
      if (!reg.mask)
         continue;
      const uint8_t face_mask = reg.mask_of(SystemValue::is_front_face);
      const uint8_t id_mask = primitive_id ? reg.mask_of(SystemValue::primitive_id) : 0;
      if (i == key.position_register || reg.mask_of(SystemValue::position))
         values[i] = position;
      else if (reg.mask == (face_mask | id_mask) || key.missing_inputs >> i & 1)
         values[i] = nir_imm_zero(b, 4, 32);
      else
         values[i] = load_interpolated(b, i, reg.interpolation);

      values[i] = insert(b, values[i], primitive_id, id_mask);
      if (face_mask) {
         nir_def *is_front = nir_ineg(b, nir_b2i32(b, nir_load_front_face(b, 1)));
         values[i] = insert(b, values[i], is_front, face_mask);
      }
   }
   return values;
}

const glsl_type *target_type(const Program &program, unsigned number)
{
   const auto element = std::ranges::find(program.output_signature, number, &SignatureElement::reg);
   const ComponentType type =
      element == program.output_signature.end() ? ComponentType::float32 : element->type;
   return type == ComponentType::uint32   ? glsl_uvec4_type()
          : type == ComponentType::sint32 ? glsl_ivec4_type()
                                          : glsl_vec4_type();
}

} // namespace

std::vector<RegisterValues> load_inputs(nir_builder *b, const Program &program, const Key &key)
{
   if (program.stage == Stage::geometry)
      return load_geometry_inputs(b, program, key);
   return {program.stage == Stage::vertex ? load_vertex_inputs(b, program, key)
                                          : load_pixel_inputs(b, program, key)};
}

Outputs::Outputs(nir_builder *b, const Program &program, const Interface &layout, const Key &key)
   : b_(b), program_(program), layout_(layout)
{
   if (program.stage == Stage::pixel)
      add_targets(key);
   else
      add_varyings();
}

nir_variable *Outputs::add(const glsl_type *type, int location, const char *name)
{
   nir_variable *output = nir_variable_create(b_->shader, nir_var_shader_out, type, name);
   output->data.location = location;
   output->data.driver_location = b_->shader->num_outputs++;
   return output;
}

/// In the order that Interface::output_index promises.
void Outputs::add_varyings()
{
   position_ = add(glsl_vec4_type(), VARYING_SLOT_POS, "position");
   if (const unsigned count = layout_.clip_distances + layout_.cull_distances) {
      distances_ = add(glsl_array_type(glsl_float_type(), count, sizeof(float)),
                       VARYING_SLOT_CLIP_DIST0, "distances");
      distances_->data.compact = true;
      b_->shader->num_outputs += count > 4;
      b_->shader->info.clip_distance_array_size = layout_.clip_distances;
      b_->shader->info.cull_distance_array_size = layout_.cull_distances;
   }
   if (layout_.writes_layer)
      layer_ = add(glsl_int_type(), VARYING_SLOT_LAYER, "layer");
   if (layout_.writes_viewport)
      viewport_ = add(glsl_int_type(), VARYING_SLOT_VIEWPORT, "viewport");

   for (unsigned i = 0; i < max_io_registers; i++) {
      if (i == layout_.position_register)
         registers_[i] = position_;
      else if (program_.outputs[i].mask)
         registers_[i] = add(glsl_vec4_type(), VARYING_SLOT_VAR0 + i, format("o%u", i).c_str());
   }
}

void Outputs::add_targets(const Key &key)
{
   if (program_.writes_depth)
      depth_ = add(glsl_float_type(), FRAG_RESULT_DEPTH, "depth");

   for (unsigned i = 0; i < (key.dual_source ? 2 : max_render_targets); i++) {
      if (!program_.outputs[i].mask)
         continue;
      registers_[i] = add(target_type(program_, i), FRAG_RESULT_DATA0 + (key.dual_source ? 0 : i),
                          format("o%u", i).c_str());
      if (key.dual_source && i == 1) {
         registers_[i]->data.index = 1;
         b_->shader->info.fs.color_is_dual_source = true;
      }
   }
}

std::vector<nir_def *> Outputs::components(const RegisterValues &registers, SystemValue value) const
{
   std::vector<nir_def *> found;
   for (unsigned i = 0; i < max_io_registers; i++) {
      for (unsigned c = 0; c < 4; c++) {
         if (program_.outputs[i].mask_of(value) >> c & 1)
            found.push_back(nir_channel(b_, registers[i], c));
      }
   }
   return found;
}

void Outputs::store(const RegisterValues &registers, nir_def *depth) const
{
   for (unsigned i = 0; i < max_io_registers; i++) {
      if (registers_[i])
         nir_store_var(b_, registers_[i], registers[i], 0xf);
   }
   // Drivers need a position, so a shader without one gets a point outside every clip plane.
   if (position_ && layout_.position_register == absent)
      nir_store_var(b_, position_, nir_imm_vec4(b_, 0, 0, 0, -1), 0xf);

   if (distances_) {
      unsigned next = 0;
      for (const SystemValue kind : {SystemValue::clip_distance, SystemValue::cull_distance}) {
         for (nir_def *distance : components(registers, kind))
            nir_store_array_var_imm(b_, distances_, next++, distance, 1);
      }
   }
   if (layer_)
      nir_store_var(b_, layer_, components(registers, SystemValue::render_target_array_index)[0],
                    1);
   if (viewport_)
      nir_store_var(b_, viewport_, components(registers, SystemValue::viewport_array_index)[0], 1);
   if (depth_)
      nir_store_var(b_, depth_, nir_channel(b_, depth, 0), 1);
}

} // namespace d3dpipe::sm4
