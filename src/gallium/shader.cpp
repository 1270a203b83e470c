// SPDX-License-Identifier: MIT

#include "gallium/shader.h"

#include <algorithm>
#include <cstdlib>

#include "base/error.h"
#include "base/log.h"
#include "nir_builder.h"
#include "pipe/p_state.h"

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
      NIR_PASS(progress, nir, nir_copy_prop);
      NIR_PASS(progress, nir, nir_opt_remove_phis);
      NIR_PASS(progress, nir, nir_opt_dce);
      NIR_PASS(progress, nir, nir_opt_dead_cf);
      NIR_PASS(progress, nir, nir_opt_cse);
      NIR_PASS(progress, nir, nir_opt_algebraic);
      NIR_PASS(progress, nir, nir_opt_constant_folding);
   }
}

/// Some drivers give a pixel its position and its face only as inputs.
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

/// llvmpipe numbers a shader's inputs and outputs by their place in its list of variables.
void sort_variables(nir_shader *nir)
{
   const auto compare = [](const nir_variable *a, const nir_variable *b) {
      return int(a->data.driver_location) - int(b->data.driver_location);
   };
   nir_sort_variables_with_modes(nir, compare, nir_var_shader_in);
   nir_sort_variables_with_modes(nir, compare, nir_var_shader_out);
}

/// Ifs and loops count apart, as drivers have a stack for each.
int deepest_nesting(nir_function_impl *impl)
{
   int deepest = 0;
   nir_foreach_block(block, impl)
   {
      int ifs = 0, loops = 0;
      for (const nir_cf_node *node = &block->cf_node; node; node = node->parent) {
         ifs += node->type == nir_cf_node_if;
         loops += node->type == nir_cf_node_loop;
      }
      deepest = std::max({deepest, ifs, loops});
   }
   return deepest;
}

/// The software drivers overrun their stacks and registers without a word. Frees what it refuses.
void check_limits(const Screen &screen, nir_shader *nir)
{
   const auto cap = [&](pipe_shader_cap name) {
      return screen->get_shader_param(screen.get(), nir->info.stage, name);
   };
   const auto require = [&](int count, int limit, const char *what) {
      if (count <= limit)
         return;
      ralloc_free(nir);
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "a shader has %d %s, and %s's limit is %d", count, what,
           screen.driver(), limit);
   };
   nir_function_impl *impl = nir_shader_get_entrypoint(nir);
   require(deepest_nesting(impl), cap(PIPE_SHADER_CAP_MAX_CONTROL_FLOW_DEPTH), "nested blocks");
   if (nir->options->lower_to_scalar)
      return;

   // A vector back end goes through TGSI, which numbers values in 15 bits. Arrays may take half of
   // its registers.
   nir_index_ssa_defs(impl);
   require(impl->ssa_alloc, INT16_MAX, "values");
   int array_rows = 0;
   nir_foreach_function_temp_variable(array, impl)
   {
      array_rows += glsl_count_vec4_slots(array->type, false, false);
   }
   require(array_rows, cap(PIPE_SHADER_CAP_MAX_TEMPS) / 2, "rows of arrays");
}

void lower(const Screen &screen, nir_shader *nir)
{
   nir_validate_shader(nir, "as translated");
   NIR_PASS_V(nir, nir_lower_returns);
   NIR_PASS_V(nir, nir_lower_global_vars_to_local);
   NIR_PASS_V(nir, nir_split_var_copies);
   NIR_PASS_V(nir, nir_lower_var_copies);
   NIR_PASS_V(nir, nir_lower_system_values);
   NIR_PASS_V(nir, nir_shader_intrinsics_pass, system_value_to_input, nir_metadata_control_flow,
              const_cast<pipe_caps *>(&screen->caps));
   sort_variables(nir);
   optimise(nir);
   NIR_PASS_V(nir, nir_remove_dead_variables, nir_var_function_temp, nullptr);
   check_limits(screen, nir);
   nir_shader_gather_info(nir, nir_shader_get_entrypoint(nir));
   if (logs(LogLevel::debug))
      nir_print_shader(nir, stderr);
   if (screen->finalize_nir)
      std::free(screen->finalize_nir(screen.get(), nir));
}

struct StageCalls {
   decltype(pipe_context::create_vs_state) create;
   decltype(pipe_context::delete_vs_state) destroy;
};

StageCalls calls_for(const pipe_context &pipe, pipe_shader_type stage)
{
   switch (stage) {
   case PIPE_SHADER_VERTEX:
      return {pipe.create_vs_state, pipe.delete_vs_state};
   case PIPE_SHADER_GEOMETRY:
      return {pipe.create_gs_state, pipe.delete_gs_state};
   default:
      return {pipe.create_fs_state, pipe.delete_fs_state};
   }
}

} // namespace

Shader::Shader(Context &context, nir_shader *nir, const pipe_stream_output_info *stream_output)
   : pipe_(context.get()), stage_(nir->info.stage)
{
   lower(context.screen(), nir);

   pipe_shader_state state{.type = PIPE_SHADER_IR_NIR, .ir = {.nir = nir}};
   if (stream_output)
      state.stream_output = *stream_output;
   handle_ = calls_for(*pipe_, stage_).create(pipe_, &state);
   if (!handle_)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the Gallium driver cannot create a shader");
   context.counters.shaders++;
}

Shader::~Shader()
{
   calls_for(*pipe_, stage_).destroy(pipe_, handle_);
}

} // namespace d3dpipe::gallium
