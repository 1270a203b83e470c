// SPDX-License-Identifier: MIT

// Direct3D 9Ex's one-bit text, with the API's rules.

#pragma once

#include "runtime/dp2/buffer.h"
#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::dp2 {

/// Takes only the count, the operation and the offsets from `how`.
void compose_rects(Surface &source, Surface &dest, Buffer &glyphs, Buffer &places,
                   d3dpipe_compose_rects how);

/// Direct3D has only box filters, so there must be no weights.
void set_kernel(Context &context, uint32_t width, uint32_t height, bool has_weights);

} // namespace d3dpipe::runtime::dp2
