// SPDX-License-Identifier: MIT

// What a 32-bit program needs. It reaches the 64-bit driver in Wine's WoW64 mode, in which only the
// Windows side of a process is 32-bit. A shadow of Wine always runs in that mode.

#pragma once

#include "wine/installation.h"

namespace d3dpipe::tools::wine {

/// Fails, and names the remedy, unless Wine, our `dlls` and the prefix can all take a 32-bit
/// program. The prefix need not exist.
void check_32_bit(const Installation &wine, const Path &dlls, const Path &prefix);

/// Fails for a prefix of WINEARCH=win32, which cannot load the 64-bit driver.
void check_prefix(const Path &prefix);

/// Has Wine add its 32-bit files to a prefix that was made without them.
void add_32_bit_files(const Installation &wine, const Path &prefix);

} // namespace d3dpipe::tools::wine
