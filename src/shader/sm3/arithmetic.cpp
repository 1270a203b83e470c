// SPDX-License-Identifier: MIT

#include "shader/sm3/arithmetic.h"

#include <algorithm>
#include <cmath>

namespace d3dpipe::sm3 {
namespace {

bool is_ordinary_literal(Value scalar)
{
   const nir_scalar origin = nir_scalar_resolved(scalar.def(), 0);
   return nir_scalar_is_const(origin) && std::isnormal(nir_scalar_as_float(origin));
}

/// An instruction's sources, and the rules by which it works on them.
struct Operands {
   const Instruction &instruction;
   Registers &registers;
   Profile profile;
   Value a, b, c;

   /// Zero times anything is zero, even times infinity or NaN.
   Value times(Value p, Value q) const
   {
      // No value of ps_1_x is that large.
      if (profile >= Profile::ps_1_1 && profile <= Profile::ps_1_4)
         return p * q;
      if (p.builder()->shader->options->has_fmulz)
         return p.apply(nir_op_fmulz, q);

      Value product = p;
      for (unsigned i = 0; i < p.size(); i++) {
         const Value x = p[i], y = q[std::min(i, q.size() - 1)];
         const bool safe =
            is_ordinary_literal(x) || is_ordinary_literal(y) ||
            nir_scalar_equal(nir_scalar_resolved(x.def(), 0), nir_scalar_resolved(y.def(), 0));
         product =
            product.with(i, safe ? x * y : select(equal(y, 0), 0, x) * select(equal(x, 0), 0, y));
      }
      return product;
   }

   Value dot(unsigned size, Value p, Value q) const
   {
      const Value products = times(p.first(size), q.first(size));
      Value sum = products.x();
      for (unsigned i = 1; i < size; i++)
         sum = sum + products[i];
      return sum;
   }

   Value matrix(unsigned columns) const
   {
      Value result = a;
      for (unsigned row = 0; row < instruction.info->rows; row++)
         result = result.with(row, dot(columns, a, registers.read(instruction.sources[1], row)));
      return result;
   }
};

Value as_number(Value truth)
{
   return truth.apply(nir_op_b2f32);
}

Value move(const Operands &o)
{
   return o.instruction.destination->reg.file == File::address ? floor(o.a) : o.a;
}

Value lighting(const Operands &o)
{
   constexpr float max_power = 127.9961f;
   const Value one = o.a.literal(1);
   const Value highlight = power(o.a.y(), min(max(o.a.w(), -max_power), max_power));
   return join({one, max(o.a.x(), 0), select((o.a.x() > 0) & (o.a.y() > 0), highlight, 0), one});
}

Value partial_exp(const Operands &o)
{
   const Value x = o.a.w();
   if (o.profile != Profile::vs_1_1)
      return exp2(x);
   return join({exp2(floor(x)), x - floor(x), exp2(x), x.literal(1)});
}

Value conditional(const Operands &o)
{
   // Up to ps_1_3, Windows drivers skip the test of a cnd that is paired and writes colours.
   if (o.profile != Profile::ps_1_4 && o.instruction.coissue &&
       o.instruction.destination->mask != 0b1000)
      return o.b;
   return select(o.a > 0.5f, o.b, o.c);
}

Value cross(const Operands &o)
{
   return o.times(o.a.swizzle("yzx"), o.b.swizzle("zxy")) -
          o.times(o.a.swizzle("zxy"), o.b.swizzle("yzx"));
}

struct Operation {
   Opcode opcode;
   Value (*evaluate)(const Operands &);
};

// An instruction that takes a scalar reads w, which is where a lone swizzle and none agree.
#define IS(expression) [](const Operands &o) { return expression; }
// clang-format off
constexpr Operation operations[] = {
   {Opcode::mov,    move},
   {Opcode::mova,   IS(floor(abs(o.a) + 0.5f) * o.a.apply(nir_op_fsign))},
   {Opcode::add,    IS(o.a + o.b)},
   {Opcode::sub,    IS(o.a - o.b)},
   {Opcode::mul,    IS(o.times(o.a, o.b))},
   {Opcode::mad,    IS(o.times(o.a, o.b) + o.c)},
   {Opcode::lrp,    IS(o.times(o.a, o.b - o.c) + o.c)},
   {Opcode::dp2add, IS(o.dot(2, o.a, o.b) + o.c.w())},
   {Opcode::dp3,    IS(o.dot(3, o.a, o.b))},
   {Opcode::dp4,    IS(o.dot(4, o.a, o.b))},
   {Opcode::m3x2,   IS(o.matrix(3))},
   {Opcode::m3x3,   IS(o.matrix(3))},
   {Opcode::m3x4,   IS(o.matrix(3))},
   {Opcode::m4x3,   IS(o.matrix(4))},
   {Opcode::m4x4,   IS(o.matrix(4))},
   {Opcode::crs,    cross},
   {Opcode::nrm,    IS(normalize(o.a))},
   {Opcode::rcp,    IS(o.a.w().apply(nir_op_frcp))},
   {Opcode::rsq,    IS(abs(o.a.w()).apply(nir_op_frsq))},
   {Opcode::exp,    IS(exp2(o.a.w()))},
   {Opcode::expp,   partial_exp},
   {Opcode::log,    IS(abs(o.a.w()).apply(nir_op_flog2))},
   {Opcode::logp,   IS(abs(o.a.w()).apply(nir_op_flog2))},
   {Opcode::pow,    IS(power(abs(o.a.w()), o.b.w()))},
   {Opcode::sincos, IS(join({o.a.w().apply(nir_op_fcos), o.a.w().apply(nir_op_fsin)}))},
   {Opcode::lit,    lighting},
   {Opcode::dst,    IS(join({o.a.literal(1), o.times(o.a.y(), o.b.y()), o.a.z(), o.b.w()}))},
   {Opcode::frc,    IS(o.a.apply(nir_op_ffract))},
   {Opcode::abs,    IS(abs(o.a))},
   {Opcode::sgn,    IS(o.a.apply(nir_op_fsign))},
   {Opcode::min,    IS(min(o.a, o.b))},
   {Opcode::max,    IS(max(o.a, o.b))},
   {Opcode::slt,    IS(as_number(o.a < o.b))},
   {Opcode::sge,    IS(as_number(o.a >= o.b))},
   {Opcode::cmp,    IS(select(o.a >= 0, o.b, o.c))},
   {Opcode::cnd,    conditional},
   {Opcode::setp,   IS(compare(o.instruction.info->control, o.a, o.b))},
   {Opcode::dsx,    IS(Value(o.a.builder(), nir_ddx(o.a.builder(), o.a.def())))},
   {Opcode::dsy,    IS(Value(o.a.builder(), nir_ddy(o.a.builder(), o.a.def())))},
};
// clang-format on
#undef IS

} // namespace

Value evaluate_arithmetic(Registers &registers, const Instruction &instruction, Profile profile)
{
   const Operation *operation =
      std::ranges::find(operations, instruction.opcode(), &Operation::opcode);
   if (operation == std::end(operations))
      return {};
   const auto source = [&](size_t i) {
      return i < instruction.sources.size() ? registers.read(instruction.sources[i]) : Value{};
   };
   return operation->evaluate({instruction, registers, profile, source(0), source(1), source(2)});
}

Value compare(Control comparison, Value a, Value b)
{
   switch (comparison) {
      // clang-format off
   case Control::gt: return a > b;
   case Control::eq: return equal(a, b);
   case Control::ge: return a >= b;
   case Control::lt: return a < b;
   case Control::le: return a <= b;
   default:          return unequal(a, b);
      // clang-format on
   }
}

} // namespace d3dpipe::sm3
