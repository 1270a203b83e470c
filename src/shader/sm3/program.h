// SPDX-License-Identifier: MIT

// A shader of model 1 to 3, decoded and found valid.

#pragma once

#include <map>
#include <optional>
#include <vector>

#include "base/bytes.h"
#include "shader/fixed/semantics.h"
#include "shader/sm3/isa.h"

namespace d3dpipe::sm3 {

inline constexpr size_t max_code_size = 16 << 20;
/// With every call replaced by its subroutine.
inline constexpr size_t max_instructions = 32768;
/// The different constant registers that instructions name.
inline constexpr size_t max_named_constants = 1024;

struct Register {
   File file;
   uint32_t index;

   auto operator<=>(const Register &) const = default;
};

/// The component of a0 or aL that is added to a register's index.
struct Displacement {
   File file;
   uint8_t component;
};

struct Source {
   Register reg;
   std::optional<Displacement> displacement;
   std::array<uint8_t, 4> swizzle;
   Modifier modifier;
};

struct Destination {
   Register reg;
   std::optional<Displacement> displacement;
   uint8_t mask;
   int8_t scale; ///< as a power of two
   bool saturate, centroid;
};

struct Instruction {
   const OpcodeInfo *info;
   uint32_t offset; ///< in bytes
   bool coissue;
   std::optional<Source> predicate;
   std::optional<Destination> destination;
   std::vector<Source> sources;
   std::array<uint32_t, 4> literals;

   Opcode opcode() const { return info->opcode; }
};

/// Some components of an input or output register, and what they stand for.
struct Binding {
   Register reg;
   shader::Semantic semantic;
   uint8_t mask = 0xf;
   bool centroid = false;
};

struct Program {
   Version version;
   size_t size; ///< of the bytecode, with its end token

   /// The main routine, then the subroutines. Declarations and definitions are not among them.
   std::vector<Instruction> instructions;
   /// For each label, the first instruction after it.
   std::map<uint32_t, size_t> subroutines;

   /// With those that the version implies. A vertex shader's input that has no declaration stands
   /// for what it does in Direct3D 8.
   std::vector<Binding> inputs, outputs;
   /// The bits of the constants that the shader defines itself.
   std::map<Register, std::array<uint32_t, 4>> definitions;
   /// The other constants that it names, sorted.
   std::vector<Register> constants;

   uint32_t samplers = 0; ///< a bit each
   bool indexes_constants = false;
   bool reads_bump_state = false;
   /// It has a version or constants that only software vertex processing offers.
   bool needs_software = false;
};

/// Rejects malformed code with the offset and the reason. Reads nothing after the end token, so
/// a caller that has only a pointer can pass max_code_size.
Program decode(Bytes code);

} // namespace d3dpipe::sm3
