// SPDX-License-Identifier: MIT

// The Gallium formats behind Direct3D's.

#pragma once

#include <array>
#include <cstdint>

#include "util/format/u_formats.h"

namespace d3dpipe::gallium {

/// A pipe_swizzle for each of red, green, blue and alpha.
using Swizzle = std::array<uint8_t, 4>;

struct Format {
   /// As d3dpipe_resource_desc has it.
   uint32_t code;
   /// How the client's bytes are laid out.
   pipe_format layout;
   /// Holds the pixels, converted on the way in and out, if the driver lacks `layout`.
   pipe_format substitute = PIPE_FORMAT_NONE;
   /// What a shader samples.
   Swizzle swizzle{0, 1, 2, 3};
};

/// Null for a format that we do not know. Some DXGI formats are held in another way if they are
/// those of a depth buffer, or of a view of one.
const Format *find_format(uint32_t code, bool in_depth_buffer = false);

} // namespace d3dpipe::gallium
