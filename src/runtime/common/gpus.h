// SPDX-License-Identifier: MIT

// The driver numbers its GPUs from 0, the preferred one. Windows knows an adapter by a LUID.

#pragma once

#include <memory>

#include "runtime/common/connection.h"

namespace d3dpipe::runtime {

/// A connection for questions, from any thread. Null for a number past the last GPU's.
std::unique_ptr<Connection> connect_to_gpu(uint32_t api, uint32_t gpu);

/// The preferred GPU has the primary display's.
LUID luid_of_gpu(uint32_t gpu);
uint32_t gpu_of_luid(LUID luid);

} // namespace d3dpipe::runtime
