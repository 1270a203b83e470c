// SPDX-License-Identifier: MIT

#pragma once

#include "base/bytes.h"
#include "gallium/context.h"
#include "gallium/ref.h"

namespace d3dpipe::draw {

struct Upload {
   gallium::ResourceRef buffer;
   uint32_t offset = 0;
};

/// Copies vertices into a streaming buffer, without disturbing the draws that wait.
/// The offset is a multiple of `stride`, so that neighbouring uploads can share one binding.
Upload upload_vertices(gallium::Context &context, Bytes vertices, uint32_t stride);

} // namespace d3dpipe::draw
