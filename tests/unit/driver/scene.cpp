// SPDX-License-Identifier: MIT

#include "scene.h"

#include <utility>

namespace d3dpipe::test {

Scene::Scene(d3dpipe_device_desc desc) : device(desc)
{
   create({.type = D3DPIPE_RESOURCE_TEXTURE_2D,
           .usage = D3DPIPE_USAGE_RENDER_TARGET,
           .format = uint32_t(d3d::Format::a8r8g8b8),
           .width = size,
           .height = size});
   commands.add(D3DPIPE_OP_SETRENDERTARGET, d3dpipe_targets{target, 0});
}

void Scene::clear()
{
   commands.add(D3DPIPE_OP_CLEAR, 1, bytes_of(d3dpipe_clear{D3DPIPE_CLEAR_TARGET}),
                bytes_of(d3dpipe_rect{0, 0, size, size}));
}

uint32_t Scene::create(const d3dpipe_resource_desc &desc)
{
   device.create(++last_handle_, desc);
   return last_handle_;
}

uint32_t Scene::buffer(uint32_t usage, Bytes contents)
{
   const uint32_t handle =
      create({.type = D3DPIPE_RESOURCE_BUFFER, .usage = usage, .width = uint32_t(contents.size())});
   write(handle, 0, contents);
   return handle;
}

void Scene::write(uint32_t buffer, uint32_t offset, Bytes contents, uint32_t flags)
{
   commands.add(D3DPIPE_OP_WRITEBUFFER,
                d3dpipe_write_buffer{buffer, offset, flags, uint32_t(contents.size())}, contents);
}

void Scene::submit(const std::vector<Vertex> &vertices)
{
   const wire::Writer batch = std::exchange(commands, {});
   device.submit(
      batch.bytes(),
      {.data = bytes_in(vertices), .fvf = Vertex::fvf, .count = uint32_t(vertices.size())});
}

Image Scene::image()
{
   submit();
   Image pixels(size_t{size} * size);
   device.read({.handle = target}, std::as_writable_bytes(std::span(pixels)));
   return pixels;
}

std::vector<const char *> drivers()
{
   std::vector<const char *> names;
   for (uint32_t i = 0; const char *name = d3dpipe_driver_name(i); i++) {
      const d3dpipe_device_desc desc{.size = sizeof desc, .driver = name};
      d3dpipe_device *device = nullptr;
      // A software driver that does not start must fail its tests.
      if (std::string_view(name).ends_with("pipe") || d3dpipe_open_device(&desc, &device) >= 0)
         names.push_back(name);
      d3dpipe_close_device(device);
   }
   return names;
}

} // namespace d3dpipe::test
