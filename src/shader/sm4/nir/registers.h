// SPDX-License-Identifier: MIT

// Reads and writes operands. Every register is four untyped 32-bit components.

#pragma once

#include "shader/sm4/nir/varyings.h"

namespace d3dpipe::sm4 {

class Registers {
public:
   /// Loads the inputs, so the builder must be at the start of the shader.
   Registers(nir_builder *, const Program &, const Interface &, const Key &);

   /// Source `position` of the instruction, with its swizzle and modifiers.
   nir_def *read(const Instruction &, size_t position);
   nir_def *read_scalar(const Instruction &, size_t position);

   /// To destination `position`, with its mask and _sat. A scalar goes to every component.
   void write(const Instruction &, size_t position, nir_def *value);

   /// Copies o# to the stage's outputs.
   void store_outputs();

private:
   nir_def *read(const Operand &, bool is_float);
   nir_def *read_register(const Operand &);
   nir_def *read_input(const Operand &, const RegisterValues &vertex);
   nir_def *read_constant(uint32_t slot, const Index &);
   nir_def *index_of(const Index &);
   nir_deref_instr *array_element(const Operand &);
   void write_indexed_output(const Operand &, nir_def *value);
   nir_variable *zeroed(nir_variable *&, const char *name);
   void declare_constant_buffers(const Interface &);

   nir_builder *b_;
   const Program &program_;
   std::vector<RegisterValues> inputs_;
   Outputs stage_outputs_;
   std::vector<nir_variable *> temps_;
   std::map<uint32_t, nir_variable *> arrays_;
   std::array<nir_variable *, max_io_registers> outputs_{};
   nir_variable *depth_ = nullptr;
};

} // namespace d3dpipe::sm4
