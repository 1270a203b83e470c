// SPDX-License-Identifier: MIT

// The Gallium drivers that are built in, with the facts about them that no cap gives.

#pragma once

#include <span>
#include <string_view>

namespace d3dpipe::gallium {

struct Driver {
   const char *name;
   /// It needs no device, and its vertices go through Mesa's draw module. caps.accelerated does not
   /// say this: zink clears that over a Vulkan driver for the CPU.
   bool software = false;
   /// It runs on Vulkan, and so on the GPU of any vendor.
   bool layered = false;
   /// Others say that they support a buffer as a render target, and then take it for a texture.
   bool renders_to_buffers = false;
   /// It honours half_pixel_center = false exactly. zink moves the viewport by 63/128 instead.
   bool integer_pixel_centres = false;
   /// Its shaders cannot read the first vertex of a draw, so that travels as the draw's id.
   bool first_vertex_as_draw_id = false;
   /// Its clear_texture overtakes a clear of the bound targets that it has put off.
   bool defers_clears = false;
   /// Its resource_copy_region converts values between formats, where others copy the bits.
   bool converting_copies = false;
   /// Its threads draw nothing until a flush.
   bool idle_until_flush = false;
   /// It reads past a vertex buffer, unless the vertex comes from an index.
   bool unchecked_fetches = false;
   /// It claims formats that it would sample through a null pointer.
   bool overstates_formats = false;
   /// It gives a pixel centre on an edge to the triangle on its left.
   bool right_edge_rule = false;
   /// OpenGL leaves the unit of offset_units to the driver. These are the steps of a depth buffer
   /// that one of them makes.
   float fixed_depth_steps = 2, float_depth_steps = 1;
};

/// Best first.
std::span<const Driver> drivers();

/// Null if it is not built in.
const Driver *find_driver(std::string_view name);

/// Fails, and names the choices, if it is not built in.
const Driver &require_driver(std::string_view name);

} // namespace d3dpipe::gallium
