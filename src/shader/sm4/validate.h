// SPDX-License-Identifier: MIT

// The decoder's checks, in the order that it makes them. All but the last reject with a cause only,
// to which the decoder adds the place.

#pragma once

#include "shader/sm4/program.h"

namespace d3dpipe::sm4 {

/// One declaration, as its tokens have it.
struct Declaration {
   Opcode opcode;
   uint32_t token;
   Operand operand;
   std::array<uint32_t, 3> numbers;
};

/// Checks a declaration against those before it, and records it.
void declare(Program &, const Declaration &);

/// Checks what only the declarations together can show.
void check_declarations(const Program &);

void check_operands(const Program &, const Instruction &);

/// Checks blocks and calls, and sets each Instruction::partner and Program::main_length.
void link_control_flow(Program &);

[[noreturn]] void reject_at(size_t offset, const char *what, const char *cause);

} // namespace d3dpipe::sm4
