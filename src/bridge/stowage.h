// SPDX-License-Identifier: MIT

// Keeps bytes on the Unix side, which has 64 bits of address space whatever the program has. This
// is between the runtimes and the bridge, and no part of the C ABI.

#pragma once

#include "d3dpipe/d3dpipe.h"

extern "C" {

/// Takes the bytes and leaves `data`, which is private memory, fit only to be freed. Whole pages
/// move without being copied or touched.
d3dpipe_result d3dpipe_bridge_stow(void *data, size_t size, uint64_t *ticket);

/// Ends a ticket, and puts its bytes into `data` unless that is null.
d3dpipe_result d3dpipe_bridge_unstow(uint64_t ticket, void *data);
}
