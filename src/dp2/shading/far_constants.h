// SPDX-License-Identifier: MIT

// Software vertex processing has more registers than a constant block has room for. Those that a
// shader can index beyond block 0 go to blocks of their own, once a client has set any of them.

#pragma once

#include "backend/backend.h"
#include "shader/sm3/constants.h"

namespace d3dpipe::dp2 {

void bind_far_constants(Backend &backend, const sm3::ConstantRegisters &registers,
                        const sm3::Program &program);

} // namespace d3dpipe::dp2
