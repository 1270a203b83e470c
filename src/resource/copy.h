// SPDX-License-Identifier: MIT

// Copies and fills within Gallium. Waiting draws are the caller's concern.

#pragma once

#include "resource/transfer.h"

namespace d3dpipe::resource {

/// Converts, resolves and, if `to` can be rendered to, scales. The regions may overlap.
void copy_pixels(gallium::Context &context, const Region &to, const Region &from,
                 pipe_tex_filter filter);

/// Rejects a format whose pixels cannot be set one by one.
void fill_pixels(const gallium::Context &context, const Region &region,
                 const pipe_color_union &color);

} // namespace d3dpipe::resource
