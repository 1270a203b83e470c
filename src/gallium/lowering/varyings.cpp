// SPDX-License-Identifier: MIT

#include "gallium/lowering/passes.h"

namespace d3dpipe::gallium {
namespace {

nir_variable *variable_of(const nir_intrinsic_instr *access, nir_intrinsic_op operation)
{
   return access->intrinsic == operation ? nir_intrinsic_get_var(access, 0) : nullptr;
}

bool position_to_system_value(nir_builder *b, nir_intrinsic_instr *load, void *input)
{
   if (variable_of(load, nir_intrinsic_load_deref) != input)
      return false;
   b->cursor = nir_before_instr(&load->instr);
   nir_def_replace(&load->def, nir_load_frag_coord(b));
   return true;
}

bool add_half_pixel(nir_builder *b, nir_intrinsic_instr *load, void *)
{
   if (load->intrinsic != nir_intrinsic_load_frag_coord)
      return false;
   b->cursor = nir_after_instr(&load->instr);
   nir_def *centre = nir_fadd(b, &load->def, nir_imm_vec4(b, 0.5, 0.5, 0, 0));
   nir_def_rewrite_uses_after(&load->def, centre, centre->parent_instr);
   return true;
}

bool system_value_to_input(nir_builder *b, nir_intrinsic_instr *load, void *screen_caps)
{
   const auto &caps = *static_cast<const pipe_caps *>(screen_caps);
   const bool position =
      load->intrinsic == nir_intrinsic_load_frag_coord && !caps.fs_position_is_sysval;
   const bool face =
      load->intrinsic == nir_intrinsic_load_front_face && !caps.fs_face_is_integer_sysval;
   if (!position && !face)
      return false;

   nir_variable *input = nir_get_variable_with_location(
      b->shader, nir_var_shader_in, position ? VARYING_SLOT_POS : VARYING_SLOT_FACE,
      position ? glsl_vec4_type() : glsl_uint_type());
   input->data.interpolation = position ? INTERP_MODE_NOPERSPECTIVE : INTERP_MODE_FLAT;
   b->cursor = nir_before_instr(&load->instr);
   // A front face may arrive as any value but 0: on softpipe it is 1.0f.
   nir_def *value = nir_load_var(b, input);
   nir_def_replace(&load->def, position ? value : nir_ine_imm(b, value, 0));
   return true;
}

bool first_vertex_to_draw_id(nir_builder *b, nir_intrinsic_instr *load, void *)
{
   if (load->intrinsic != nir_intrinsic_load_first_vertex)
      return false;
   b->cursor = nir_before_instr(&load->instr);
   nir_def_replace(&load->def, nir_load_draw_id(b));
   return true;
}

void remove_variable(nir_shader *nir, nir_variable *unused)
{
   nir_remove_dead_derefs(nir);
   exec_node_remove(&unused->node);
}

bool store_size_before_emit(nir_builder *b, nir_intrinsic_instr *emit, void *output)
{
   if (emit->intrinsic != nir_intrinsic_emit_vertex)
      return false;
   b->cursor = nir_before_instr(&emit->instr);
   nir_store_var(b, static_cast<nir_variable *>(output), nir_imm_float(b, 1), 1);
   return true;
}

/// The arrays of distances before and after.
struct Distances {
   nir_variable *both, *clip, *cull;
};

bool separate_distance(nir_builder *b, nir_intrinsic_instr *store, void *arrays)
{
   const auto &[both, clip, cull] = *static_cast<const Distances *>(arrays);
   if (variable_of(store, nir_intrinsic_store_deref) != both)
      return false;
   const unsigned index = nir_src_as_uint(nir_src_as_deref(store->src[0])->arr.index);
   const unsigned clips = b->shader->info.clip_distance_array_size;
   b->cursor = nir_before_instr(&store->instr);
   nir_store_array_var_imm(b, index < clips ? clip : cull, index < clips ? index : index - clips,
                           store->src[1].ssa, 1);
   nir_instr_remove(&store->instr);
   return true;
}

nir_variable *add_distances(nir_shader *nir, gl_varying_slot slot, unsigned count)
{
   if (!count)
      return nullptr;
   nir_variable *array = nir_variable_create(
      nir, nir_var_shader_out, glsl_array_type(glsl_float_type(), count, sizeof(float)), nullptr);
   array->data.location = slot;
   array->data.compact = true;
   return array;
}

} // namespace

void lower_pixel_values(nir_shader *nir, const pipe_caps &caps)
{
   nir_variable *input = nir_find_variable_with_location(nir, nir_var_shader_in, VARYING_SLOT_POS);
   if (input && caps.fs_position_is_sysval) {
      nir_shader_intrinsics_pass(nir, position_to_system_value, nir_metadata_control_flow, input);
      remove_variable(nir, input);
   }
   if (!caps.fs_coord_pixel_center_half_integer)
      nir_shader_intrinsics_pass(nir, add_half_pixel, nir_metadata_control_flow, nullptr);
   nir_shader_intrinsics_pass(nir, system_value_to_input, nir_metadata_control_flow,
                              const_cast<pipe_caps *>(&caps));
}

void read_first_vertex_from_draw_id(nir_shader *nir)
{
   nir_shader_intrinsics_pass(nir, first_vertex_to_draw_id, nir_metadata_control_flow, nullptr);
}

void add_point_size(nir_shader *nir)
{
   const bool geometry = nir->info.stage == MESA_SHADER_GEOMETRY;
   if (nir_find_variable_with_location(nir, nir_var_shader_out, VARYING_SLOT_PSIZ) ||
       (geometry && nir->info.gs.output_primitive != MESA_PRIM_POINTS))
      return;

   nir_variable *size = nir_create_variable_with_location(nir, nir_var_shader_out,
                                                          VARYING_SLOT_PSIZ, glsl_float_type());
   if (geometry) {
      nir_shader_intrinsics_pass(nir, store_size_before_emit, nir_metadata_control_flow, size);
   } else {
      nir_builder b = nir_builder_at(nir_after_impl(nir_shader_get_entrypoint(nir)));
      nir_store_var(&b, size, nir_imm_float(&b, 1), 1);
   }
}

void separate_cull_distances(nir_shader *nir)
{
   const shader_info &info = nir->info;
   if (!info.cull_distance_array_size)
      return;
   Distances arrays{
      nir_find_variable_with_location(nir, nir_var_shader_out, VARYING_SLOT_CLIP_DIST0),
      add_distances(nir, VARYING_SLOT_CLIP_DIST0, info.clip_distance_array_size),
      add_distances(nir, VARYING_SLOT_CULL_DIST0, info.cull_distance_array_size)};
   nir_shader_intrinsics_pass(nir, separate_distance, nir_metadata_control_flow, &arrays);
   remove_variable(nir, arrays.both);
}

} // namespace d3dpipe::gallium
