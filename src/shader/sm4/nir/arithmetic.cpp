// SPDX-License-Identifier: MIT

#include "shader/sm4/nir/arithmetic.h"

#include <algorithm>

#include "base/error.h"

namespace d3dpipe::sm4 {
namespace {

using Sources = std::array<nir_def *, 3>;
using Formula = nir_def *(*)(nir_builder *, const Sources &);

template <nir_op op>
nir_def *alu(nir_builder *b, const Sources &s)
{
   return nir_build_alu(b, op, s[0], s[1], s[2], nullptr);
}

/// Direct3D's true is all ones.
template <nir_op op>
nir_def *compare(nir_builder *b, const Sources &s)
{
   return nir_bcsel(b, alu<op>(b, s), nir_imm_int(b, -1), nir_imm_int(b, 0));
}

template <unsigned width>
nir_def *dot(nir_builder *b, const Sources &s)
{
   return nir_fdot(b, nir_trim_vector(b, s[0], width), nir_trim_vector(b, s[1], width));
}

/// Division by zero gives all ones, as quotient and as remainder.
template <nir_op op>
nir_def *divide(nir_builder *b, const Sources &s)
{
   nir_def *result = nir_build_alu2(b, op, s[0], nir_umax(b, s[1], nir_imm_int(b, 1)));
   return nir_bcsel(b, nir_ieq_imm(b, s[1], 0), nir_imm_int(b, -1), result);
}

/// NaN gives 0, and what is out of range gives the nearest integer there is.
nir_def *float_to_int(nir_builder *b, const Sources &s)
{
   nir_def *in_range = nir_f2i32(b, nir_fmax(b, s[0], nir_imm_float(b, -0x1p31f)));
   nir_def *clamped =
      nir_bcsel(b, nir_fge_imm(b, s[0], 0x1p31), nir_imm_int(b, INT32_MAX), in_range);
   return nir_bcsel(b, nir_feq(b, s[0], s[0]), clamped, nir_imm_int(b, 0));
}

nir_def *float_to_uint(nir_builder *b, const Sources &s)
{
   nir_def *in_range = nir_f2u32(b, nir_fmax(b, s[0], nir_imm_float(b, 0)));
   return nir_bcsel(b, nir_fge_imm(b, s[0], 0x1p32), nir_imm_int(b, -1), in_range);
}

nir_def *multiply_add_integers(nir_builder *b, const Sources &s)
{
   return nir_iadd(b, nir_imul(b, s[0], s[1]), s[2]);
}

nir_def *move(nir_builder *, const Sources &s)
{
   return s[0];
}

nir_def *move_if(nir_builder *b, const Sources &s)
{
   return nir_bcsel(b, nir_ine_imm(b, s[0], 0), s[1], s[2]);
}

nir_def *derive_x(nir_builder *b, const Sources &s)
{
   return nir_ddx(b, s[0]);
}

nir_def *derive_y(nir_builder *b, const Sources &s)
{
   return nir_ddy(b, s[0]);
}

struct Rule {
   Opcode opcode;
   std::array<Formula, 2> results; ///< One for each destination.
};

constexpr Rule rules[] = {
   {Opcode::add, {alu<nir_op_fadd>}},
   {Opcode::and_, {alu<nir_op_iand>}},
   {Opcode::deriv_rtx, {derive_x}},
   {Opcode::deriv_rty, {derive_y}},
   {Opcode::div, {alu<nir_op_fdiv>}},
   {Opcode::dp2, {dot<2>}},
   {Opcode::dp3, {dot<3>}},
   {Opcode::dp4, {dot<4>}},
   {Opcode::eq, {compare<nir_op_feq>}},
   {Opcode::exp, {alu<nir_op_fexp2>}},
   {Opcode::frc, {alu<nir_op_ffract>}},
   {Opcode::ftoi, {float_to_int}},
   {Opcode::ftou, {float_to_uint}},
   {Opcode::ge, {compare<nir_op_fge>}},
   {Opcode::iadd, {alu<nir_op_iadd>}},
   {Opcode::ieq, {compare<nir_op_ieq>}},
   {Opcode::ige, {compare<nir_op_ige>}},
   {Opcode::ilt, {compare<nir_op_ilt>}},
   {Opcode::imad, {multiply_add_integers}},
   {Opcode::imax, {alu<nir_op_imax>}},
   {Opcode::imin, {alu<nir_op_imin>}},
   {Opcode::imul, {alu<nir_op_imul_high>, alu<nir_op_imul>}},
   {Opcode::ine, {compare<nir_op_ine>}},
   {Opcode::ineg, {alu<nir_op_ineg>}},
   {Opcode::ishl, {alu<nir_op_ishl>}},
   {Opcode::ishr, {alu<nir_op_ishr>}},
   {Opcode::itof, {alu<nir_op_i2f32>}},
   {Opcode::log, {alu<nir_op_flog2>}},
   {Opcode::lt, {compare<nir_op_flt>}},
   {Opcode::mad, {alu<nir_op_ffma>}},
   {Opcode::min, {alu<nir_op_fmin>}},
   {Opcode::max, {alu<nir_op_fmax>}},
   {Opcode::mov, {move}},
   {Opcode::movc, {move_if}},
   {Opcode::mul, {alu<nir_op_fmul>}},
   {Opcode::ne, {compare<nir_op_fneu>}},
   {Opcode::nop, {}},
   {Opcode::not_, {alu<nir_op_inot>}},
   {Opcode::or_, {alu<nir_op_ior>}},
   {Opcode::round_ne, {alu<nir_op_fround_even>}},
   {Opcode::round_ni, {alu<nir_op_ffloor>}},
   {Opcode::round_pi, {alu<nir_op_fceil>}},
   {Opcode::round_z, {alu<nir_op_ftrunc>}},
   {Opcode::rsq, {alu<nir_op_frsq>}},
   {Opcode::sqrt, {alu<nir_op_fsqrt>}},
   {Opcode::sincos, {alu<nir_op_fsin>, alu<nir_op_fcos>}},
   {Opcode::udiv, {divide<nir_op_udiv>, divide<nir_op_umod>}},
   {Opcode::ult, {compare<nir_op_ult>}},
   {Opcode::uge, {compare<nir_op_uge>}},
   {Opcode::umul, {alu<nir_op_umul_high>, alu<nir_op_imul>}},
   {Opcode::umad, {multiply_add_integers}},
   {Opcode::umax, {alu<nir_op_umax>}},
   {Opcode::umin, {alu<nir_op_umin>}},
   {Opcode::ushr, {alu<nir_op_ushr>}},
   {Opcode::utof, {alu<nir_op_u2f32>}},
   {Opcode::xor_, {alu<nir_op_ixor>}},
};

static_assert(std::ranges::is_sorted(rules, {}, &Rule::opcode));

} // namespace

void emit_arithmetic(nir_builder *b, Registers &registers, const Instruction &instruction)
{
   const Rule *rule = std::ranges::lower_bound(rules, instruction.opcode, {}, &Rule::opcode);
   if (rule == std::end(rules) || rule->opcode != instruction.opcode)
      fail(D3DPIPE_ERROR_INTERNAL, "%s has no translation", info_of(instruction.opcode).mnemonic);

   // All sources are read first, since a destination may be one of them.
   const size_t result_count = rule->results[1] ? 2 : rule->results[0] ? 1 : 0;
   Sources sources{};
   for (size_t i = result_count; i < instruction.operands.size(); i++)
      sources[i - result_count] = registers.read(instruction, i);
   for (size_t i = 0; i < result_count; i++) {
      if (instruction.operands[i].file != File::null)
         registers.write(instruction, i, rule->results[i](b, sources));
   }
}

} // namespace d3dpipe::sm4
