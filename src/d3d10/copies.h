// SPDX-License-Identifier: MIT

// Commands that fill one part of a resource from another.

#pragma once

#include "backend/backend.h"
#include "d3d10/views.h"

namespace d3dpipe::d3d10 {

void copy_region(Backend &backend, const d3dpipe_copy_region &record);
void resolve(Backend &backend, const d3dpipe_resolve &record);
void generate_mips(Backend &backend, const ShaderView &view);

} // namespace d3dpipe::d3d10
