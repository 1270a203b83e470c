// SPDX-License-Identifier: MIT

#include "gallium/lowering/passes.h"

namespace d3dpipe::gallium {
namespace {

bool set_w_to_one(nir_builder *b, nir_intrinsic_instr *load, void *inputs)
{
   if (load->intrinsic != nir_intrinsic_load_deref)
      return false;
   const nir_variable *input = nir_intrinsic_get_var(load, 0);
   if (input->data.mode != nir_var_shader_in ||
       !(*static_cast<const uint32_t *>(inputs) >> input->data.driver_location & 1))
      return false;
   b->cursor = nir_after_instr(&load->instr);
   nir_def *value = nir_vector_insert_imm(b, &load->def, nir_imm_float(b, 1), 3);
   nir_def_rewrite_uses_after(&load->def, value, value->parent_instr);
   return true;
}

} // namespace

void emulate(nir_shader *nir, Emulation emulation)
{
   if (emulation.inputs_without_w)
      nir_shader_intrinsics_pass(nir, set_w_to_one, nir_metadata_control_flow,
                                 &emulation.inputs_without_w);
   if (!emulation.flat_colors)
      return;
   nir_foreach_shader_in_variable(input, nir)
   {
      const int slot = input->data.location;
      if ((slot == VARYING_SLOT_COL0 || slot == VARYING_SLOT_COL1) &&
          input->data.interpolation == INTERP_MODE_NONE)
         input->data.interpolation = INTERP_MODE_FLAT;
   }
}

} // namespace d3dpipe::gallium
