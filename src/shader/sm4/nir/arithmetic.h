// SPDX-License-Identifier: MIT

#pragma once

#include "shader/sm4/nir/registers.h"

namespace d3dpipe::sm4 {

/// Translates an instruction that computes registers from registers.
void emit_arithmetic(nir_builder *, Registers &, const Instruction &);

} // namespace d3dpipe::sm4
