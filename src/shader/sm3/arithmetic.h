// SPDX-License-Identifier: MIT

// The instructions that compute a value from their sources alone.

#pragma once

#include "shader/sm3/registers.h"

namespace d3dpipe::sm3 {

/// Empty if the instruction is of another kind.
Value evaluate_arithmetic(Registers &registers, const Instruction &instruction, Profile profile);

Value compare(Control comparison, Value a, Value b);

} // namespace d3dpipe::sm3
