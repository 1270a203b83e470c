// SPDX-License-Identifier: MIT

// Moves pixels between the client's memory and a texture, converting between their formats.

#pragma once

#include "d3dpipe/dp2.h"
#include "resource/resource.h"

namespace d3dpipe::resource {

/// Part of one level of a texture.
struct Region {
   /// Rejects a box that is empty, leaves the level, or splits a block of a compressed format.
   Region(const Resource &resource, uint32_t mip_level, uint32_t layer, const d3dpipe_box &bounds);

   const Resource &texture;
   uint32_t level;
   /// Its z is the layer or the slice.
   pipe_box box;
};

/// How pixels lie in the client's memory. A pitch of 0 means no padding.
struct Layout {
   pipe_format format;
   uint32_t row_pitch, slice_pitch;
};

void write_pixels(const gallium::Context &context, const Region &region, const Layout &layout,
                  Bytes pixels);

/// Samples are averaged.
void read_pixels(const gallium::Context &context, const Region &region, const Layout &layout,
                 std::span<std::byte> pixels);

} // namespace d3dpipe::resource
