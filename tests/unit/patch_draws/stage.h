// SPDX-License-Identifier: MIT

#pragma once

#include <bit>

#include "client/canvas.h"
#include "d3d/states.h"
#include "d3d/vertex_format.h"

namespace d3dpipe::tools {

/// A device on which one unit is one pixel, and each triangle adds 1 to the blue of its pixels.
struct Stage {
   struct Vertex {
      float x, y, z = 0;
      float normal[3] = {0, 0, -1};
      uint32_t colour = 1;
   };

   static constexpr uint32_t size = 96;
   static constexpr uint32_t vertex_buffer = 1;

   Stage()
   {
      using enum d3d::Fvf;
      canvas.create(device);
      canvas.bind_and_clear(device);
      set(d3d::RenderState::lighting, false);
      set(d3d::RenderState::cullmode, d3d::Cull::none);
      set(d3d::RenderState::alphablendenable, true);
      set(d3d::RenderState::destblend, d3d::Blend::one);
      commands.add(D3DPIPE_OP_SETTRANSFORM,
                   d3dpipe_transform{
                      uint32_t(d3d::TransformType::projection),
                      {2.0f / size, 0, 0, 0, 0, -2.0f / size, 0, 0, 0, 0, 0, 0, -1, 1, 0.5f, 1}});
      commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL,
                   uint32_t(xyz) | uint32_t(normal) | uint32_t(diffuse));
      device.create(vertex_buffer, {.type = D3DPIPE_RESOURCE_BUFFER,
                                    .usage = D3DPIPE_USAGE_VERTICES,
                                    .width = sizeof(Vertex) * 256 * 256});
      commands.add(D3DPIPE_OP_SETSTREAMSOURCE, d3dpipe_stream{0, vertex_buffer, sizeof(Vertex)});
   }

   template <class Value>
   void set(d3d::RenderState state, Value value)
   {
      commands.add(D3DPIPE_OP_RENDERSTATE, d3dpipe_render_state{uint32_t(state), uint32_t(value)});
   }

   void set_segments(float count)
   {
      set(d3d::RenderState::patchsegments, std::bit_cast<uint32_t>(count));
   }

   void write_vertices(std::span<const Vertex> vertices)
   {
      commands.add(D3DPIPE_OP_WRITEBUFFER,
                   d3dpipe_write_buffer{vertex_buffer, 0, 0, uint32_t(vertices.size_bytes())},
                   std::as_bytes(vertices));
   }

   /// With three counts it is a triangle patch.
   void draw_patch(uint32_t handle, std::span<const float> counts, Bytes info = {})
   {
      Blob tail(std::as_bytes(counts).begin(), std::as_bytes(counts).end());
      tail.insert(tail.end(), info.begin(), info.end());
      const uint32_t flags =
         D3DPIPE_PATCH_HAS_SEGMENTS | (info.empty() ? 0 : D3DPIPE_PATCH_HAS_INFO);
      commands.add(counts.size() == 3 ? D3DPIPE_OP_DRAWTRIPATCH : D3DPIPE_OP_DRAWRECTPATCH,
                   d3dpipe_patch{handle, flags}, tail);
   }

   void submit()
   {
      const wire::Writer sent = std::exchange(commands, {});
      device.submit(sent.bytes());
   }

   /// Counts the pixels by how often they were drawn, up to twice, and clears them.
   std::array<uint32_t, 3> take_coverage()
   {
      submit();
      const Blob pixels = read_pixels(device, canvas.target());
      std::array<uint32_t, 3> coverage{};
      for (size_t i = 0; i < pixels.size(); i += 4)
         coverage[std::min(uint32_t(pixels[i]), 2u)]++;
      canvas.write_clear(commands);
      return coverage;
   }

   static constexpr std::array<uint32_t, 3> all_once{0, size *size, 0};

   Device device;
   Canvas canvas{{size, size}};
   wire::Writer commands;
};

} // namespace d3dpipe::tools
