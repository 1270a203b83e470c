// SPDX-License-Identifier: MIT

// A shader's registers in NIR: reading sources and writing destinations, with their modifiers.

#pragma once

#include "shader/fixed/builder.h"
#include "shader/sm3/program.h"

namespace d3dpipe::sm3 {

using shader::join;
using shader::Value;

class Registers {
public:
   /// `missing_inputs` has a bit for each of the program's inputs that nothing feeds.
   Registers(shader::Builder &builder, const Program &program, uint32_t missing_inputs,
             bool far_constants);

   /// `row` is added to the register's index. The predicate and booleans give truth values.
   Value read(const Source &source, uint32_t row = 0);
   Value read(Register reg);
   /// What a texture register was given, before any instruction wrote to it.
   Value coordinates(uint32_t set) { return inputs_.at({File::texture, set}); }

   /// `enabled`, if there is one, says which components change.
   void write(const Destination &destination, Value value, Value enabled = {});
   void write(Register reg, Value value, uint32_t mask = 0xf);
   bool was_written(Register reg) const { return variables_.contains(reg); }

private:
   nir_variable *variable(Register reg);
   Value read_constant(Register reg);
   Value read_misc(Register reg);
   Value index(Register base, const Displacement &displacement);
   Value read_indexed_constant(Value index);
   Value read_indexed(File file, Value index);

   shader::Builder &builder_;
   const Program &program_;
   bool far_constants_;
   std::map<Register, Value> inputs_;
   std::map<Register, nir_variable *> variables_;
};

} // namespace d3dpipe::sm3
