// SPDX-License-Identifier: MIT

// The instructions that read a resource: ld, ldms, resinfo and the forms of sample.

#pragma once

#include "shader/sm4/nir/registers.h"

namespace d3dpipe::sm4 {

/// Declares the units of Interface::views and Interface::samplers.
void declare_units(nir_shader *, const Program &, const Interface &);

void emit_resource_access(nir_builder *, Registers &, const Program &, const Interface &,
                          const Key &, const Instruction &);

} // namespace d3dpipe::sm4
