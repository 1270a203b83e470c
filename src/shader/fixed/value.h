// SPDX-License-Identifier: MIT

// Float expressions in NIR, written as arithmetic. A scalar widens to the size of other operands.

#pragma once

#include <string_view>

#include "nir_builder.h"

namespace d3dpipe::shader {

class Value {
public:
   Value() : Value(nullptr, nullptr) {}
   Value(nir_builder *builder, nir_def *def) : builder_(builder), def_(def) {}

   nir_def *def() const { return def_; }
   explicit operator bool() const { return def_; }
   unsigned size() const { return def_->num_components; }

   Value operator[](unsigned component) const
   {
      return {builder_, nir_channel(builder_, def_, component)};
   }
   Value x() const { return (*this)[0]; }
   Value y() const { return (*this)[1]; }
   Value z() const { return (*this)[2]; }
   Value w() const { return (*this)[3]; }
   Value first(unsigned count) const { return {builder_, nir_trim_vector(builder_, def_, count)}; }
   Value xy() const { return first(2); }
   Value xyz() const { return first(3); }

   /// `letters` are from "xyzw".
   Value swizzle(std::string_view letters) const
   {
      unsigned components[NIR_MAX_VEC_COMPONENTS];
      for (size_t i = 0; i < letters.size(); i++)
         components[i] = letters[i] == 'w' ? 3 : letters[i] - 'x';
      return {builder_, nir_swizzle(builder_, def_, components, letters.size())};
   }

   /// Four components, the last one repeated as needed.
   Value widened() const
   {
      const unsigned last = size() - 1;
      const unsigned components[] = {0, MIN2(1, last), MIN2(2, last), last};
      return {builder_, nir_swizzle(builder_, def_, components, 4)};
   }

   Value with(unsigned component, Value scalar) const
   {
      return {builder_, nir_vector_insert_imm(builder_, def_, scalar.def_, component)};
   }

   Value apply(nir_op op, Value second = {}, Value third = {}) const
   {
      return {builder_, nir_build_alu(builder_, op, def_, second.def_, third.def_, nullptr)};
   }

   Value literal(float number) const { return {builder_, nir_imm_float(builder_, number)}; }
   nir_builder *builder() const { return builder_; }

private:
   nir_builder *builder_;
   nir_def *def_;
};

#define D3DPIPE_BINARY(name, expression)                                                           \
   inline Value name(Value a, Value b)                                                             \
   {                                                                                               \
      return expression;                                                                           \
   }                                                                                               \
   inline Value name(Value a, float b)                                                             \
   {                                                                                               \
      return name(a, a.literal(b));                                                                \
   }                                                                                               \
   inline Value name(float a, Value b)                                                             \
   {                                                                                               \
      return name(b.literal(a), b);                                                                \
   }
D3DPIPE_BINARY(operator+, a.apply(nir_op_fadd, b))
D3DPIPE_BINARY(operator-, a.apply(nir_op_fsub, b))
D3DPIPE_BINARY(operator*, a.apply(nir_op_fmul, b))
D3DPIPE_BINARY(operator/, a.apply(nir_op_fdiv, b))
D3DPIPE_BINARY(operator<, a.apply(nir_op_flt, b))
D3DPIPE_BINARY(operator>, b.apply(nir_op_flt, a))
D3DPIPE_BINARY(operator>=, a.apply(nir_op_fge, b))
D3DPIPE_BINARY(operator<=, b.apply(nir_op_fge, a))
D3DPIPE_BINARY(equal, a.apply(nir_op_feq, b))
D3DPIPE_BINARY(unequal, a.apply(nir_op_fneu, b))
D3DPIPE_BINARY(min, a.apply(nir_op_fmin, b))
D3DPIPE_BINARY(max, a.apply(nir_op_fmax, b))
#undef D3DPIPE_BINARY

// clang-format off
inline Value operator-(Value a) { return a.apply(nir_op_fneg); }
inline Value operator&(Value a, Value b) { return a.apply(nir_op_iand, b); }
inline Value operator|(Value a, Value b) { return a.apply(nir_op_ior, b); }
inline Value operator~(Value a) { return a.apply(nir_op_inot); }
inline Value abs(Value a) { return a.apply(nir_op_fabs); }
inline Value saturate(Value a) { return a.apply(nir_op_fsat); }
inline Value sqrt(Value a) { return a.apply(nir_op_fsqrt); }
inline Value exp2(Value a) { return a.apply(nir_op_fexp2); }
inline Value floor(Value a) { return a.apply(nir_op_ffloor); }
inline Value select(Value condition, Value a, Value b) { return condition.apply(nir_op_bcsel, a, b); }
inline Value select(Value condition, Value a, float b) { return select(condition, a, a.literal(b)); }
inline Value select(Value condition, float a, Value b) { return select(condition, b.literal(a), b); }
inline Value mix(Value from, Value to, Value amount) { return from + (to - from) * amount; }
inline Value dot(Value a, Value b) { return {a.builder(), nir_fdot(a.builder(), a.def(), b.def())}; }
inline Value length(Value a) { return sqrt(dot(a, a)); }
// clang-format on

/// The components of all the parts, in order.
inline Value join(std::initializer_list<Value> parts)
{
   nir_scalar components[NIR_MAX_VEC_COMPONENTS];
   unsigned count = 0;
   for (const Value &part : parts) {
      for (unsigned i = 0; i < part.size(); i++)
         components[count++] = nir_get_scalar(part.def(), i);
   }
   nir_builder *builder = parts.begin()->builder();
   return {builder, nir_vec_scalars(builder, components, count)};
}

/// Leaves a vector of length zero as it is.
inline Value normalize(Value a)
{
   const Value square = dot(a.xyz(), a.xyz());
   return a * select(equal(square, 0), 0, square.apply(nir_op_frsq));
}

/// For a base that is not negative. Anything to the power of zero is one.
inline Value power(Value base, Value exponent)
{
   return select(equal(exponent, 0), 1, base.apply(nir_op_fpow, exponent));
}

} // namespace d3dpipe::shader
