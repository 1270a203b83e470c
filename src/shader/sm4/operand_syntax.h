// SPDX-License-Identifier: MIT

// The assembler's operands: -|cb0[r1.x + 2].xyzw|, l(1.0) and the like.

#pragma once

#include "shader/sm4/program.h"
#include "shader/sm4/scanner.h"

namespace d3dpipe::sm4 {

enum class OperandUse {
   masked,       ///< A destination, or an input or output that is being declared.
   source,       ///< Of any type.
   float_source, ///< l(1) would be a denormal here, so it is taken for a mistake.
};

/// What the signatures need to know of an operand.
struct WrittenOperand {
   File file;
   uint32_t last_index;
   uint8_t mask;
};

/// Reads one operand, and appends its tokens.
WrittenOperand assemble_operand(Scanner &, OperandUse, std::vector<uint32_t> &tokens);

} // namespace d3dpipe::sm4
