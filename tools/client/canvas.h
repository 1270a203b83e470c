// SPDX-License-Identifier: MIT

// The target and the depth buffer that the subcommands draw on.

#pragma once

#include "client/device.h"
#include "wire/writer.h"

namespace d3dpipe::tools {

/// A 2D image within a resource.
struct Surface {
   uint32_t handle;
   Size size;
   uint32_t level = 0, layer = 0, z = 0;

   d3dpipe_read_info read_info(d3d::Format format) const;
};

struct Canvas {
   /// Above the handles that a person or a runtime is likely to pick.
   static constexpr uint32_t target_handle = 0x8000, depth_handle = 0x8001;

   Size size{16, 16};
   d3d::Format format = d3d::Format::a8r8g8b8;
   d3d::Format depth_format = d3d::Format::d24s8; ///< `unknown` for none

   bool has_depth() const { return depth_format != d3d::Format::unknown; }
   d3dpipe_resource_desc target_desc() const;
   d3dpipe_resource_desc depth_desc() const;
   Surface target() const { return {target_handle, size}; }

   void create(Device &device) const;
   /// With a DP2 command: to black, depth 1 and stencil 0.
   void write_clear(wire::Writer &commands) const;
   void bind_and_clear(Device &device) const;
};

/// In D3DFMT_A8R8G8B8.
Blob read_pixels(Device &device, const Surface &surface);

void save_png(Device &device, const Surface &surface, const std::string &path);

} // namespace d3dpipe::tools
