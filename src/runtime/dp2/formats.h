// SPDX-License-Identifier: MIT

// How each format lies in memory, and what the driver can do with it.

#pragma once

#include <vector>

#include "d3d/enums.h"
#include "runtime/common/connection.h"

namespace d3dpipe::runtime::dp2 {

using d3d::Format;

struct FormatInfo {
   enum Traits : uint8_t {
      depth = 1,
      stencil = 2,
      lockable_depth = 4,
      srgb = 8,  ///< can be read and written as sRGB
      bump = 16, ///< holds the signed offsets of bump mapping
      palette = 32,
      planar = 64,  ///< half as many rows again follow, with the chroma
      opaque = 128, ///< a vendor's blocks, which Direct3D takes for a byte a pixel
   };

   Format format;
   uint8_t block_size; ///< bytes
   uint8_t traits = 0;
   uint8_t block_width = 1, block_height = 1;

   bool has(Traits trait) const { return traits & trait; }
   bool compressed() const { return block_height > 1; }
   uint32_t columns(uint32_t width) const { return (width + block_width - 1) / block_width; }
   uint32_t rows(uint32_t height) const { return (height + block_height - 1) / block_height; }
};

/// Null for a number that is no format.
const FormatInfo *find_format(Format format);

/// What the driver holds an image of this format as.
Format driver_format(Format format);

enum class ImageType { surface, texture, cube, volume };

/// The D3DPIPE_RESOURCE_* that holds this type of image.
uint32_t resource_type(ImageType type);

/// Whether the driver offers the format for the D3DUSAGE_* in `usage`.
bool supports(const Connection &connection, ImageType type, Format format, uint32_t usage,
              uint32_t samples = 1);

/// The samples a pixel for each quality level of a D3DMULTISAMPLE_TYPE; empty if it is not offered.
std::vector<uint32_t> sample_counts(const Connection &connection, Format format, uint32_t type);

} // namespace d3dpipe::runtime::dp2
