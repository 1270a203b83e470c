// SPDX-License-Identifier: MIT

#include "gallium/lowering/passes.h"

namespace d3dpipe::gallium {
namespace {

nir_variable *sampler_variable(nir_shader *nir, unsigned unit)
{
   nir_foreach_uniform_variable(variable, nir)
   {
      if (glsl_type_is_sampler(variable->type) && unsigned(variable->data.binding) == unit)
         return variable;
   }
   return nullptr;
}

bool add_derefs(nir_builder *b, nir_instr *instruction, void *)
{
   if (instruction->type != nir_instr_type_tex)
      return false;
   nir_tex_instr *tex = nir_instr_as_tex(instruction);
   nir_variable *variable = sampler_variable(b->shader, tex->texture_index);
   if (!variable)
      return false;

   b->cursor = nir_before_instr(instruction);
   nir_def *unit = &nir_build_deref_var(b, variable)->def;
   nir_tex_instr_add_src(tex, nir_tex_src_texture_deref, unit);
   if (nir_tex_instr_need_sampler(tex))
      nir_tex_instr_add_src(tex, nir_tex_src_sampler_deref, unit);

   // ACO overlooks that coordinates or gradients have become 16-bit if they are the first source.
   while (tex->src[0].src_type != nir_tex_src_texture_deref) {
      const nir_tex_src_type type = tex->src[0].src_type;
      nir_tex_instr_add_src(tex, type, nir_steal_tex_src(tex, type));
   }
   return true;
}

} // namespace

void refer_to_sampler_variables(nir_shader *nir)
{
   nir_shader_instructions_pass(nir, add_derefs, nir_metadata_control_flow, nullptr);
}

void count_uniforms(nir_shader *nir)
{
   nir_foreach_variable_with_modes(block, nir, nir_var_mem_ubo)
   {
      if (block->data.binding == 0)
         nir->num_uniforms = glsl_count_vec4_slots(block->type, false, false);
   }
}

} // namespace d3dpipe::gallium
