// SPDX-License-Identifier: MIT

#include "shader/sm3/registers.h"

#include <algorithm>
#include <cmath>

#include "shader/fixed/outputs.h"
#include "shader/sm3/constants.h"

namespace d3dpipe::sm3 {
namespace {

Value modify(Value value, Modifier modifier)
{
   switch (modifier) {
      // clang-format off
   case Modifier::none:            return value;
   case Modifier::negate:          return -value;
   case Modifier::bias:            return value - 0.5f;
   case Modifier::negate_bias:     return 0.5f - value;
   case Modifier::sign:            return value * 2 - 1;
   case Modifier::negate_sign:     return 1 - value * 2;
   case Modifier::complement:      return 1 - value;
   case Modifier::twice:           return value * 2;
   case Modifier::negate_twice:    return value * -2;
   case Modifier::absolute:        return abs(value);
   case Modifier::negate_absolute: return -abs(value);
   case Modifier::not_:            return ~value;
      // clang-format on
   case Modifier::divide_by_z:
   case Modifier::divide_by_w:
      break;
   }
   const Value divisor = modifier == Modifier::divide_by_z ? value.z() : value.w();
   return select(equal(divisor, 0), 1, value / divisor);
}

Value is(Value integer, uint32_t number)
{
   return {integer.builder(), nir_ieq_imm(integer.builder(), integer.def(), number)};
}

} // namespace

Registers::Registers(shader::Builder &builder, const Program &program, uint32_t missing_inputs,
                     bool far_constants)
   : builder_(builder), program_(program), far_constants_(far_constants)
{
   // A register's first declaration fills it; later ones replace only their own components.
   for (size_t i = 0; i < program.inputs.size(); i++) {
      const Binding &input = program.inputs[i];
      const Value value = missing_inputs >> i & 1 ? builder.literal({0, 0, 0, 1})
                                                  : builder.input(input.semantic, input.centroid);
      Value &reg = inputs_.try_emplace(input.reg, value).first->second;
      for (unsigned component = 0; component < 4; component++) {
         if (input.mask >> component & 1)
            reg = reg.with(component, value[component]);
      }
   }
   if (program.version.model() < 3) {
      for (const Binding &output : program.outputs)
         write(output.reg, builder.literal(shader::default_varying(output.semantic)));
   }
}

nir_variable *Registers::variable(Register reg)
{
   nir_variable *&variable = variables_[reg];
   if (variable)
      return variable;
   const bool truth = reg.file == File::predicate;
   nir_function_impl *impl = builder_.nir()->impl;
   variable =
      nir_local_variable_create(impl, truth ? glsl_bvec_type(4) : glsl_vec4_type(), "register");
   nir_builder start = nir_builder_at(nir_before_impl(impl));
   nir_store_var(&start, variable, nir_imm_zero(&start, 4, truth ? 1 : 32), 0xf);
   return variable;
}

Value Registers::read_constant(Register reg)
{
   Value value;
   if (const auto defined = program_.definitions.find(reg); defined != program_.definitions.end()) {
      const Constant &bits = defined->second;
      value = builder_.wrap(nir_imm_ivec4(builder_.nir(), bits[0], bits[1], bits[2], bits[3]));
   } else {
      const size_t slot =
         std::ranges::lower_bound(program_.constants, reg) - program_.constants.begin();
      value = builder_.constant(slot * sizeof(Constant));
   }
   if (reg.file == File::boolean)
      return (~is(value.x(), 0)).widened();
   const bool narrow = program_.version.pixel() && program_.version.model() == 1;
   return narrow ? min(max(value, -1), 1) : value;
}

Value Registers::read_misc(Register reg)
{
   if (reg.index == misc_position) {
      const Value position = builder_.pixel_position();
      return join({floor(position.xy()), position.swizzle("zw")});
   }
   const Value front = builder_.wrap(nir_load_front_face(builder_.nir(), 1));
   return select(front, builder_.literal(1.0f), -1).widened();
}

Value Registers::read(Register reg)
{
   switch (reg.file) {
   case File::constant:
   case File::integer:
   case File::boolean:
      return read_constant(reg);
   case File::misc:
      return read_misc(reg);
   case File::texture:
      if (was_written(reg))
         break;
      [[fallthrough]];
   case File::input:
      return inputs_.at(reg);
   default:
      break;
   }
   return builder_.wrap(nir_load_var(builder_.nir(), variable(reg)));
}

/// a0 and aL hold whole numbers as floats.
Value Registers::index(Register base, const Displacement &displacement)
{
   const Value address = read(Register{displacement.file, 0})[displacement.component];
   return address.apply(nir_op_f2i32).apply(nir_op_iadd, builder_.integer(base.index));
}

Value Registers::read_indexed_constant(Value index)
{
   const auto bytes = [&](Value number, Value last) {
      return number.apply(nir_op_umin, last).apply(nir_op_imul, builder_.integer(sizeof(Constant)));
   };
   const size_t tail = tail_offset(program_), first = tail + sizeof(VertexTail);
   const Value count = builder_.constant(tail + offsetof(VertexTail, indexed_count)).x();
   Value value = builder_.constant(first, bytes(index, count),
                                   first + (max_indexed_constants + 1) * sizeof(Constant));

   for (uint32_t block = 1; far_constants_ && block <= far_blocks; block++) {
      const Value number = index.apply(nir_op_isub, builder_.integer(first_in_far_block(block)));
      const Value last = builder_.integer(far_block_constants - 1);
      value = select(last.apply(nir_op_uge, number),
                     builder_.constant_in_block(block, bytes(number, last),
                                                far_block_constants * sizeof(Constant)),
                     value);
   }
   return value;
}

Value Registers::read_indexed(File file, Value index)
{
   if (file == File::constant)
      return read_indexed_constant(index);
   Value value = builder_.literal(shader::Vector{});
   for (const auto &[reg, input] : inputs_)
      value = select(is(index, reg.index), input, value);
   return value;
}

Value Registers::read(const Source &source, uint32_t row)
{
   const Register reg{source.reg.file, source.reg.index + row};
   const Value value =
      source.displacement ? read_indexed(reg.file, index(reg, *source.displacement)) : read(reg);
   const auto [x, y, z, w] = source.swizzle;
   return modify(join({value[x], value[y], value[z], value[w]}), source.modifier);
}

void Registers::write(Register reg, Value value, uint32_t mask)
{
   if (mask)
      nir_store_var(builder_.nir(), variable(reg), value.widened().def(), mask);
}

void Registers::write(const Destination &destination, Value value, Value enabled)
{
   value = value.widened();
   if (destination.reg.file != File::predicate) {
      if (destination.scale)
         value = value * std::ldexp(1.0f, destination.scale);
      if (destination.saturate)
         value = saturate(value);
   }
   const auto write_if = [&](Register reg, Value condition) {
      write(reg, condition ? select(condition, value, read(reg)) : value, destination.mask);
   };
   if (!destination.displacement)
      return write_if(destination.reg, enabled);

   const Value chosen = index(destination.reg, *destination.displacement);
   for (const Binding &output : program_.outputs) {
      const Value hit = is(chosen, output.reg.index);
      write_if(output.reg, enabled ? hit & enabled : hit);
   }
}

} // namespace d3dpipe::sm3
