// SPDX-License-Identifier: MIT

// Calls into the Unix side of Wine's GDI. This is between the bridge's halves, and no part of the
// C ABI.

#pragma once

#include <array>

#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::bridge {

/// As many as any function takes. Each is an integer, a float, a handle or an address.
using GdiArguments = std::array<uint32_t, 16>;

/// `function` becomes 0 if win32u.so has no such name.
d3dpipe_result find_gdi(const char *name, uint64_t *function);
d3dpipe_result call_gdi(uint64_t function, const GdiArguments *arguments, uint32_t *result);

} // namespace d3dpipe::bridge
