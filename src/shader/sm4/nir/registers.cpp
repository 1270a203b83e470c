// SPDX-License-Identifier: MIT

#include "shader/sm4/nir/registers.h"

#include <algorithm>

#include "base/text.h"

namespace d3dpipe::sm4 {
namespace {

constexpr uint32_t register_size = 16;

nir_def *immediate(nir_builder *b, const std::array<uint32_t, 4> &values)
{
   return nir_imm_ivec4(b, values[0], values[1], values[2], values[3]);
}

} // namespace

Registers::Registers(nir_builder *b, const Program &program, const Interface &layout,
                     const Key &key)
   : b_(b), program_(program), inputs_(load_inputs(b, program, key)),
     stage_outputs_(b, program, layout, key), temps_(program.temp_count)
{
   // The spare element takes what is written out of bounds.
   for (const auto &[number, length] : program.indexable_temps) {
      arrays_[number] = nir_local_variable_create(
         b->impl, glsl_array_type(glsl_uvec4_type(), length + 1, 0), format("x%u", number).c_str());
   }
   declare_constant_buffers(layout);
}

void Registers::declare_constant_buffers(const Interface &layout)
{
   u_foreach_bit(slot, layout.constant_buffers)
   {
      // Any element of the bound buffer may be read, whatever size was declared.
      const glsl_type *rows = glsl_array_type(glsl_uvec4_type(), max_constants, register_size);
      glsl_struct_field field(rows, "rows");
      field.offset = 0;
      const glsl_type *block =
         glsl_interface_type(&field, 1, GLSL_INTERFACE_PACKING_STD140, false, "constants");
      nir_variable *buffer =
         nir_variable_create(b_->shader, nir_var_mem_ubo, block, format("cb%u", slot).c_str());
      buffer->interface_type = block;
      buffer->data.binding = buffer->data.driver_location = slot;
      // radeonsi checks the reads of a lone block against its declared size, not the buffer's.
      b_->shader->info.num_ubos = std::max(slot + 1, 2u);
   }
   // Keeps drivers from moving the blocks up to make room for loose uniforms.
   b_->shader->info.first_ubo_is_default_ubo = true;
}

/// Registers begin as zero rather than undefined, which would let NIR drop whatever uses them.
nir_variable *Registers::zeroed(nir_variable *&variable, const char *name)
{
   if (!variable) {
      variable = nir_local_variable_create(b_->impl, glsl_uvec4_type(), name);
      variable->constant_initializer = rzalloc(variable, nir_constant);
   }
   return variable;
}

nir_def *Registers::index_of(const Index &index)
{
   if (!index.is_relative())
      return nir_imm_int(b_, index.offset);
   nir_def *relative = read(program_.index_operands[index.relative], false);
   return nir_iadd_imm(b_, nir_channel(b_, relative, 0), index.offset);
}

nir_deref_instr *Registers::array_element(const Operand &operand)
{
   nir_deref_instr *array = nir_build_deref_var(b_, arrays_.at(operand.number()));
   nir_def *index = index_of(operand.last_index());
   if (operand.last_index().is_relative())
      index = nir_umin(b_, index, nir_imm_int(b_, program_.indexable_temps.at(operand.number())));
   return nir_build_deref_array(b_, array, index);
}

nir_def *Registers::read_constant(uint32_t slot, const Index &index)
{
   nir_def *offset = nullptr;
   if (index.is_relative()) {
      // Clamped, or a huge index would wrap around to a valid offset.
      nir_def *row = nir_umin(b_, index_of(index), nir_imm_int(b_, max_constants));
      offset = nir_imul_imm(b_, row, register_size);
   } else {
      offset = nir_imm_int(b_, index.offset * register_size);
   }

   nir_intrinsic_instr *load = nir_intrinsic_instr_create(b_->shader, nir_intrinsic_load_ubo);
   load->num_components = 4;
   load->src[0] = nir_src_for_ssa(nir_imm_int(b_, slot));
   load->src[1] = nir_src_for_ssa(offset);
   nir_intrinsic_set_align(load, register_size, 0);
   nir_intrinsic_set_range_base(load, index.is_relative() ? 0 : index.offset * register_size);
   nir_intrinsic_set_range(load, index.is_relative() ? ~0u : register_size);
   nir_def_init(&load->instr, &load->def, 4, 32);
   nir_builder_instr_insert(b_, &load->instr);
   return &load->def;
}

/// Inputs are indexed by selection, since few drivers can index them.
nir_def *Registers::read_input(const Operand &operand, const RegisterValues &vertex)
{
   if (!operand.last_index().is_relative())
      return vertex[operand.last_index().offset];

   nir_def *index = index_of(operand.last_index());
   nir_def *value = nir_imm_zero(b_, 4, 32);
   for (unsigned i = 0; i < max_io_registers; i++) {
      if (program_.inputs[i].indexable && vertex[i])
         value = nir_bcsel(b_, nir_ieq_imm(b_, index, i), vertex[i], value);
   }
   return value;
}

nir_def *Registers::read_register(const Operand &operand)
{
   const Index &first = operand.indices[0];
   switch (operand.file) {
   case File::temp:
      return nir_load_var(b_, zeroed(temps_[first.offset], "r"));
   case File::indexable_temp:
      return nir_load_deref(b_, array_element(operand));
   case File::constant_buffer:
      return read_constant(first.offset, operand.last_index());
   case File::immediate_constants:
      return first.is_relative() ? read_constant(immediate_constants_slot, first)
                                 : immediate(b_, program_.immediate_constants[first.offset]);
   case File::primitive_id:
      return nir_replicate(b_, nir_load_primitive_id(b_), 4);
   case File::input:
      break;
   default:
      return immediate(b_, operand.values);
   }

   if (program_.stage != Stage::geometry || !first.is_relative())
      return read_input(operand, inputs_[program_.stage == Stage::geometry ? first.offset : 0]);
   std::vector<nir_def *> candidates;
   candidates.reserve(inputs_.size());
   for (const RegisterValues &vertex : inputs_)
      candidates.push_back(read_input(operand, vertex));
   return nir_select_from_ssa_def_array(b_, candidates.data(), candidates.size(), index_of(first));
}

nir_def *Registers::read(const Operand &operand, bool is_float)
{
   const auto &[x, y, z, w] = operand.swizzle;
   const unsigned swizzle[] = {x, y, z, w};
   nir_def *value = nir_swizzle(b_, read_register(operand), swizzle, 4);
   if (operand.absolute)
      value = is_float ? nir_fabs(b_, value) : nir_iabs(b_, value);
   if (operand.negate)
      value = is_float ? nir_fneg(b_, value) : nir_ineg(b_, value);
   return value;
}

nir_def *Registers::read(const Instruction &instruction, size_t position)
{
   return read(instruction.operands[position],
               info_of(instruction.opcode).operands[position] == 'f');
}

nir_def *Registers::read_scalar(const Instruction &instruction, size_t position)
{
   return nir_channel(b_, read(instruction, position), 0);
}

void Registers::write_indexed_output(const Operand &operand, nir_def *value)
{
   nir_def *index = index_of(operand.last_index());
   for (unsigned i = 0; i < max_io_registers; i++) {
      if (!program_.outputs[i].indexable)
         continue;
      nir_variable *output = zeroed(outputs_[i], "o");
      nir_def *kept = nir_load_var(b_, output);
      nir_store_var(b_, output, nir_bcsel(b_, nir_ieq_imm(b_, index, i), value, kept),
                    operand.mask);
   }
}

void Registers::write(const Instruction &instruction, size_t position, nir_def *value)
{
   const Operand &operand = instruction.operands[position];
   if (instruction.saturate)
      value = nir_fsat(b_, value);
   if (value->num_components == 1)
      value = nir_replicate(b_, value, 4);

   if (operand.file == File::temp)
      nir_store_var(b_, zeroed(temps_[operand.number()], "r"), value, operand.mask);
   else if (operand.file == File::indexable_temp)
      nir_store_deref(b_, array_element(operand), value, operand.mask);
   else if (operand.file == File::depth)
      nir_store_var(b_, zeroed(depth_, "depth"), value, 1);
   else if (operand.file == File::output && operand.last_index().is_relative())
      write_indexed_output(operand, value);
   else if (operand.file == File::output)
      nir_store_var(b_, zeroed(outputs_[operand.number()], "o"), value, operand.mask);
}

void Registers::store_outputs()
{
   RegisterValues values{};
   for (unsigned i = 0; i < max_io_registers; i++) {
      if (program_.outputs[i].mask)
         values[i] = nir_load_var(b_, zeroed(outputs_[i], "o"));
   }
   stage_outputs_.store(values, program_.writes_depth ? nir_load_var(b_, zeroed(depth_, "depth"))
                                                      : nullptr);
}

} // namespace d3dpipe::sm4
