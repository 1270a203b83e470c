// SPDX-License-Identifier: MIT

#include <cstring>

#include "bench/windows/surface10.h"

namespace d3dpipe::bench {
namespace {

constexpr uint16_t cut = 0xffff;

Surface10 &with_all_quads()
{
   Surface10 &surface = Surface10::create();
   surface.use_quads(small_quads());
   surface.use_vertex_shader("", "mov o0, v0\n mov o1, v1\n");
   return surface;
}

/// One draw of all quads. `pattern` has the indices of the first; from 4 on they are the next's.
Scene joined_by_cuts(Surface10 &surface, std::initializer_list<uint16_t> pattern)
{
   std::vector<uint16_t> indices;
   for (uint32_t i = 0; i < quad_count; i++) {
      for (const uint16_t index : pattern)
         indices.push_back((4 * i + index) % (4 * quad_count));
      indices.push_back(cut);
   }
   surface.use_indices(indices);
   return {surface, [&device = surface.device(), count = UINT(indices.size())] {
              device.DrawIndexed(count, 0, 0);
           }};
}

} // namespace

Scene strips10()
{
   Surface10 &surface = with_all_quads();
   return {surface, [&device = surface.device()] {
              for (uint32_t i = 0; i < quad_count; i++)
                 device.Draw(4, 4 * i);
           }};
}

Scene constant_buffers()
{
   Surface10 &surface = Surface10::create();
   surface.use_quads(small_quads(1));
   surface.use_vertex_shader("dcl_constantbuffer cb0[4]\n",
                             "mul r0, v0.x, cb0[0]\n mad r0, v0.y, cb0[1], r0\n"
                             "mad r0, v0.z, cb0[2], r0\n add o0, r0, cb0[3]\n mov o1, v1\n");
   const Matrix zeros{};
   ID3D10Buffer *buffer =
      surface.create_buffer(D3D10_BIND_CONSTANT_BUFFER, std::as_bytes(std::span(zeros)), true);
   surface.device().VSSetConstantBuffers(0, 1, &buffer);

   return {surface, [&device = surface.device(), buffer, world = placements()] {
              for (const Matrix &matrix : world) {
                 void *memory = nullptr;
                 check(buffer->Map(D3D10_MAP_WRITE_DISCARD, 0, &memory));
                 std::memcpy(memory, &matrix, sizeof matrix);
                 buffer->Unmap();
                 device.Draw(4, 0);
              }
           }};
}

Scene cuts()
{
   return joined_by_cuts(with_all_quads(), {0, 1, 2, 3});
}

/// The geometry shader gives each triangle the mean colour of its three adjacent vertices.
Scene adjacency()
{
   Surface10 &surface = with_all_quads();
   surface.device().IASetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY_TRIANGLESTRIP_ADJ);
   surface.use_geometry_shader(
      "gs_4_0\n dcl_input_siv v[6][0], position\n dcl_input v[6][1] : COLOR\n dcl_temps 1\n"
      "dcl_inputprimitive triangleadj\n dcl_outputtopology trianglestrip\n"
      "dcl_output_siv o0, position\n dcl_output o1 : COLOR\n dcl_maxout 3\n"
      "add r0, v[1][1], v[3][1]\n add r0, r0, v[5][1]\n mul r0, r0, l(0.33333333)\n"
      "mov o0, v[0][0]\n mov o1, r0\n emit\n mov o0, v[2][0]\n mov o1, r0\n emit\n"
      "mov o0, v[4][0]\n mov o1, r0\n emit\n ret\n");
   return joined_by_cuts(surface, {0, 4, 1, 5, 2, 6, 3, 7});
}

} // namespace d3dpipe::bench
