// SPDX-License-Identifier: MIT

// The description of a resource of any dimension, and Direct3D 10's rules for it.

#pragma once

#include <d3d10_1.h>

#include "d3d/dxgi_format.h"
#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::runtime::d3d10 {

inline constexpr uint32_t output_binds =
   D3D10_BIND_STREAM_OUTPUT | D3D10_BIND_RENDER_TARGET | D3D10_BIND_DEPTH_STENCIL;

struct Shape {
   D3D10_RESOURCE_DIMENSION dimension;
   uint32_t width; ///< bytes for a buffer
   uint32_t height = 1, depth = 1;
   uint32_t levels = 1, layers = 1;
   DXGI_FORMAT format = DXGI_FORMAT_UNKNOWN;
   DXGI_SAMPLE_DESC samples{1, 0};
   D3D10_USAGE usage = D3D10_USAGE_DEFAULT;
   uint32_t bind = 0, cpu_access = 0, misc = 0;

   bool is_buffer() const { return dimension == D3D10_RESOURCE_DIMENSION_BUFFER; }
   bool is_cube() const { return misc & D3D10_RESOURCE_MISC_TEXTURECUBE; }
   uint32_t subresources() const { return levels * layers; }

   /// All of a mipmap level.
   D3D10_BOX extent(uint32_t level) const;

   /// A buffer's elements are bytes. Rejects an unknown format.
   const d3d::DxgiFormatInfo &elements() const;
};

Shape shape_of(const D3D10_BUFFER_DESC &desc);
Shape shape_of(const D3D10_TEXTURE1D_DESC &desc);
Shape shape_of(const D3D10_TEXTURE2D_DESC &desc);
Shape shape_of(const D3D10_TEXTURE3D_DESC &desc);

/// Rejects what Direct3D 10 does not allow, and turns 0 levels into a full chain.
Shape validated(Shape shape, bool has_initial_data);

d3dpipe_resource_desc driver_desc(const Shape &shape);

/// Rejects a format that feature level 10.0 does not have.
const d3d::DxgiFormatInfo &known_format(DXGI_FORMAT format);

/// Whether the format or another of its family can be a depth buffer's.
bool has_depth_member(const d3d::DxgiFormatInfo &format);

} // namespace d3dpipe::runtime::d3d10
