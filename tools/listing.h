// SPDX-License-Identifier: MIT

#pragma once

#include <cstdint>
#include <cstdio>

#include "base/bytes.h"

namespace d3dpipe::tools {

/// Prints each command from `offset` on, with its offset. Fails at a bad one, with its place.
void print_commands(FILE *out, Bytes buffer, size_t offset, uint32_t fvf, uint32_t vertex_size);

} // namespace d3dpipe::tools
