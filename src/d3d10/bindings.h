// SPDX-License-Identifier: MIT

// The commands that create objects, and those that bind them.

#pragma once

#include "backend/backend.h"
#include "d3d10/state.h"

namespace d3dpipe::d3d10 {

/// Registers the commands with the backend. Its other arguments must live as long as it is used.
void add_object_commands(Backend &backend, Objects &objects);
void add_binding_commands(Backend &backend, const Objects &objects, State &state);

} // namespace d3dpipe::d3d10
