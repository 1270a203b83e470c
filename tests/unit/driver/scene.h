// SPDX-License-Identifier: MIT

// A Direct3D 9 device with a small target, for tests that make their commands at run time.

#pragma once

#include <vector>

#include "client/device.h"
#include "d3d/states.h"
#include "wire/writer.h"

namespace d3dpipe::test {

/// D3DFVF_XYZRHW | D3DFVF_DIFFUSE
struct Vertex {
   static constexpr uint32_t fvf = 0x44;
   float x, y, z = 0, rhw = 1;
   uint32_t color = 0xffffffff;
};

using Image = std::vector<uint32_t>;

template <class T>
Bytes bytes_in(const std::vector<T> &values)
{
   return std::as_bytes(std::span(values));
}

/// Commands gather in `commands` until a call needs them run. A call that fails throws an Error.
class Scene {
public:
   static constexpr int size = 32;
   static constexpr uint32_t target = 1;

   explicit Scene(d3dpipe_device_desc desc = {});

   template <class Value>
   void set(d3d::RenderState state, Value value)
   {
      commands.add(D3DPIPE_OP_RENDERSTATE, d3dpipe_render_state{uint32_t(state), uint32_t(value)});
   }

   void clear();
   /// These return a new handle.
   uint32_t create(const d3dpipe_resource_desc &desc);
   uint32_t buffer(uint32_t usage, Bytes contents);

   void write(uint32_t buffer, uint32_t offset, Bytes contents, uint32_t flags = 0);
   void submit(const std::vector<Vertex> &vertices = {});
   Image image();

   tools::Device device;
   wire::Writer commands;

private:
   uint32_t last_handle_ = 0;
};

/// The drivers that are built in and have a device.
std::vector<const char *> drivers();

} // namespace d3dpipe::test
