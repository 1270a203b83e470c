// SPDX-License-Identifier: MIT

// Work that is allowed but long would pass for a hang, so the targets leave it out. They keep still
// larger numbers, which are past every limit and must be refused.

#pragma once

#include "base/bytes.h"
#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::fuzz {

bool is_large(const d3dpipe_resource_desc &desc);
bool is_long(Bytes commands, uint32_t stride);

/// softpipe, which compiles no machine code, unless $D3DPIPE_DRIVER names another.
const char *driver();

} // namespace d3dpipe::fuzz
