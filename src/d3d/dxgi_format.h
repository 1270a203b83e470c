// SPDX-License-Identifier: MIT

// What the runtime and the driver both need to know of a DXGI format.

#pragma once

#include <span>
#include <string>

#include "d3d/d3d10_enums.h"

namespace d3dpipe::d3d {

/// How a format's bits are read.
enum class DxgiKind : uint8_t {
   typeless,
   real, ///< floating-point or normalised
   srgb,
   uint,
   sint,
   depth,         ///< for depth views
   depth_stencil, ///< likewise
   depth_plane,   ///< for shader views of a depth-stencil resource
   stencil_plane, ///< likewise
};

struct DxgiFormatInfo {
   DxgiFormat format;
   /// The typeless format whose resources this one can view; itself if there is none.
   DxgiFormat family;
   DxgiKind kind;
   uint8_t block_size; ///< bytes
   uint8_t block_width = 1, block_height = 1;

   constexpr bool is_typeless() const { return kind == DxgiKind::typeless; }
   constexpr bool is_compressed() const { return block_height > 1; }
   constexpr bool is_depth() const
   {
      return kind == DxgiKind::depth || kind == DxgiKind::depth_stencil;
   }

   constexpr uint64_t row_size(uint32_t width) const
   {
      return (uint64_t{width} + block_width - 1) / block_width * block_size;
   }
   constexpr uint32_t rows(uint32_t height) const
   {
      return uint32_t((uint64_t{height} + block_height - 1) / block_height);
   }
};

/// The formats of feature level 10.0, by rising value.
std::span<const DxgiFormatInfo> dxgi_formats();

/// Null for DXGI_FORMAT_UNKNOWN and for formats that are not in the table.
const DxgiFormatInfo *find_dxgi_format(uint32_t format);

/// The format's name, or its number if it has none.
std::string dxgi_format_name(uint32_t format);

/// Whether COPYREGION copies between the two: within a family, and between the pairs of packed or
/// compressed and integer formats that Direct3D 10.1 adds.
bool can_copy_between(const DxgiFormatInfo &a, const DxgiFormatInfo &b);

} // namespace d3dpipe::d3d
