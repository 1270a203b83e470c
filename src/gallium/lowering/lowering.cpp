// SPDX-License-Identifier: MIT

#include "gallium/lowering/lowering.h"

#include "base/log.h"
#include "gallium/lowering/passes.h"

namespace d3dpipe::gallium {
namespace {

void optimise(nir_shader *nir)
{
   for (bool progress = true; progress;) {
      progress = false;
      NIR_PASS(progress, nir, nir_lower_vars_to_ssa);
      if (nir->options->lower_to_scalar) {
         NIR_PASS(progress, nir, nir_lower_alu_to_scalar, nir->options->lower_to_scalar_filter,
                  nullptr);
         NIR_PASS(progress, nir, nir_lower_phis_to_scalar, false);
      }
      NIR_PASS(progress, nir, nir_lower_alu);
      NIR_PASS(progress, nir, nir_copy_prop);
      NIR_PASS(progress, nir, nir_opt_remove_phis);
      NIR_PASS(progress, nir, nir_opt_dce);
      NIR_PASS(progress, nir, nir_opt_dead_cf);
      NIR_PASS(progress, nir, nir_opt_cse);
      NIR_PASS(progress, nir, nir_opt_algebraic);
      NIR_PASS(progress, nir, nir_opt_constant_folding);
   }
}

/// llvmpipe numbers a shader's inputs and outputs by their place in its list of variables.
void sort_variables(nir_shader *nir)
{
   const auto compare = [](const nir_variable *a, const nir_variable *b) {
      return int(a->data.driver_location) - int(b->data.driver_location);
   };
   nir_sort_variables_with_modes(nir, compare, nir_var_shader_in);
   nir_sort_variables_with_modes(nir, compare, nir_var_shader_out);
}

void lower_interface(const Context &context, nir_shader *nir)
{
   if (nir->info.stage == MESA_SHADER_FRAGMENT)
      lower_pixel_values(nir, context.screen()->caps);
   else if (context.lowers_point_size)
      add_point_size(nir);
   if (nir->options->io_options & nir_io_separate_clip_cull_distance_arrays)
      separate_cull_distances(nir);
   if (context.screen().traits().first_vertex_as_draw_id)
      read_first_vertex_from_draw_id(nir);
   if (context.screen()->caps.nir_samplers_as_deref)
      refer_to_sampler_variables(nir);
   // zink links separate shaders by counting their variables, so both must have the same ones.
   if (context.screen().traits().layered)
      nir->info.separate_shader = false;
   count_uniforms(nir);
   sort_variables(nir);
}

void lower_to_intrinsics(nir_shader *nir, const pipe_stream_output_info *stream_output)
{
   if (stream_output)
      describe_stream_output(nir, *stream_output);
   nir_lower_io_passes(nir, false);
   NIR_PASS_V(nir, nir_remove_dead_variables,
              nir_variable_mode(nir_var_shader_in | nir_var_shader_out), nullptr);
}

/// iris matches vertex elements with the inputs that are marked as read, and one has been bound for
/// each input that is declared.
void gather_info(nir_shader *nir)
{
   nir_shader_gather_info(nir, nir_shader_get_entrypoint(nir));
   if (nir->info.stage != MESA_SHADER_VERTEX)
      return;
   nir_foreach_shader_in_variable(input, nir)
   {
      nir->info.inputs_read |= BITFIELD64_BIT(input->data.location);
   }
}

} // namespace

void lower(const Context &context, nir_shader *nir, Emulation emulation,
           pipe_stream_output_info *stream_output)
{
   const Screen &screen = context.screen();
   nir_validate_shader(nir, "as translated");
   NIR_PASS_V(nir, nir_lower_returns);
   NIR_PASS_V(nir, nir_lower_global_vars_to_local);
   NIR_PASS_V(nir, nir_split_var_copies);
   NIR_PASS_V(nir, nir_lower_var_copies);
   NIR_PASS_V(nir, nir_lower_system_values);
   emulate(nir, emulation);
   if (stream_output)
      number_outputs_by_slot(nir, *stream_output);
   lower_interface(context, nir);
   nir_validate_shader(nir, "with its interface lowered");

   if (nir->options->lower_flrp32)
      NIR_PASS_V(nir, nir_lower_flrp, 32, false);
   optimise(nir);
   NIR_PASS_V(nir, nir_remove_dead_variables, nir_var_function_temp, nullptr);
   check_limits(screen, nir);

   if (nir->options->io_options & nir_io_has_intrinsics)
      lower_to_intrinsics(nir, stream_output);
   gather_info(nir);
   if (logs(LogLevel::debug))
      nir_print_shader(nir, stderr);
   screen.finalize(nir);
}

} // namespace d3dpipe::gallium
