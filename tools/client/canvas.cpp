// SPDX-License-Identifier: MIT

#include "client/canvas.h"

namespace d3dpipe::tools {
namespace {

d3dpipe_resource_desc texture_desc(uint32_t usage, d3d::Format format, Size size)
{
   return {.type = D3DPIPE_RESOURCE_TEXTURE_2D,
           .usage = usage,
           .format = uint32_t(format),
           .width = size.width,
           .height = size.height};
}

} // namespace

d3dpipe_read_info Surface::read_info(d3d::Format format) const
{
   return {.handle = handle,
           .level = level,
           .layer = layer,
           .z = z,
           .width = size.width,
           .height = size.height,
           .depth = 1,
           .format = uint32_t(format)};
}

d3dpipe_resource_desc Canvas::target_desc() const
{
   return texture_desc(D3DPIPE_USAGE_RENDER_TARGET, format, size);
}

d3dpipe_resource_desc Canvas::depth_desc() const
{
   return texture_desc(D3DPIPE_USAGE_DEPTH_STENCIL, depth_format, size);
}

void Canvas::create(Device &device) const
{
   device.create(target_handle, target_desc());
   if (has_depth())
      device.create(depth_handle, depth_desc());
}

void Canvas::write_clear(wire::Writer &commands) const
{
   const uint32_t depth_flags = has_depth() ? D3DPIPE_CLEAR_DEPTH | D3DPIPE_CLEAR_STENCIL : 0;
   const d3dpipe_clear black{D3DPIPE_CLEAR_TARGET | depth_flags, 0xff000000, 1.0f, 0};
   const d3dpipe_rect all{0, 0, int32_t(size.width), int32_t(size.height)};
   commands.add(D3DPIPE_OP_CLEAR, black, bytes_of(all));
}

void Canvas::bind_and_clear(Device &device) const
{
   wire::Writer commands;
   commands.add(D3DPIPE_OP_SETRENDERTARGET,
                d3dpipe_targets{target_handle, has_depth() ? depth_handle : 0});
   write_clear(commands);
   device.submit(commands.bytes());
}

Blob read_pixels(Device &device, const Surface &surface)
{
   Blob pixels(sizeof(uint32_t) * surface.size.width * surface.size.height);
   device.read(surface.read_info(d3d::Format::a8r8g8b8), pixels);
   return pixels;
}

void save_png(Device &device, const Surface &surface, const std::string &path)
{
   write_png(path, surface.size, read_pixels(device, surface));
}

} // namespace d3dpipe::tools
