// SPDX-License-Identifier: MIT

// Many small draws: the cost of a draw, with next to no pixels to hide it.

#include "bench/strips.h"

#include <random>

#include "d3d/states.h"
#include "d3d/vertex_format.h"

namespace d3dpipe::tools {
namespace {

constexpr uint32_t strips = quad_count;
constexpr uint32_t fvf = uint32_t(d3d::Fvf::xyzrhw) | uint32_t(d3d::Fvf::diffuse);
constexpr uint32_t vertex_buffer = 1;

/// Sheared, because llvmpipe has a short cut for upright rectangles. No edge meets a pixel centre.
std::vector<ScreenVertex> make_quads()
{
   constexpr uint32_t columns = 125;
   std::mt19937 random(1);
   std::vector<ScreenVertex> vertices;
   for (uint32_t i = 0; i < strips; i++) {
      const uint32_t row = i / columns, column = i % columns;
      const float x = 5.0f * column + 0.25f, y = 6.0f * row + 0.25f;
      const float z = float(random() % 256) / 256;
      const auto colour = uint32_t(random()) | 0xff000000;
      vertices.insert(vertices.end(), {{x, y, z, 1, colour},
                                       {x + 4, y, z, 1, colour},
                                       {x + 2, y + 4, z, 1, colour},
                                       {x + 6, y + 4, z, 1, colour}});
   }
   return vertices;
}

enum class State { once, repeated };

auto from_stream(Bytes vertices, State state)
{
   return [=](Device &device, wire::Writer &frame) {
      create_buffer(device, vertex_buffer, D3DPIPE_USAGE_VERTICES, vertices);
      for (uint32_t i = 0; i < strips; i++) {
         if (i == 0 || state == State::repeated) {
            frame.add(D3DPIPE_OP_SETVERTEXSHADERDECL, fvf);
            frame.add(D3DPIPE_OP_SETSTREAMSOURCE,
                      d3dpipe_stream{0, vertex_buffer, sizeof(ScreenVertex)});
            frame.add(D3DPIPE_OP_RENDERSTATE,
                      d3dpipe_render_state{uint32_t(d3d::RenderState::zwriteenable), 1});
         }
         frame.add(D3DPIPE_OP_DRAWPRIMITIVE,
                   d3dpipe_draw{uint32_t(d3d::PrimitiveType::trianglestrip), 4 * i, 2});
      }
   };
}

void from_call(Device &, wire::Writer &frame)
{
   for (uint32_t i = 0; i < strips; i++)
      frame.add(D3DPIPE_OP_TRIANGLESTRIP, 2, bytes_of(uint16_t(4 * i)), {});
}

} // namespace

std::span<const ScreenVertex> sheared_quads()
{
   static const std::vector<ScreenVertex> quads = make_quads();
   return quads;
}

Workload strips_workload()
{
   const std::span<const ScreenVertex> quads = sheared_quads();
   const Bytes bytes = std::as_bytes(quads);

   std::vector<Contender> contenders = bare_gallium_strips(quads);
   const size_t limits = contenders.size();
   contenders.insert(
      contenders.end(),
      {through_abi("d3dpipe, DRAWPRIMITIVE", from_stream(bytes, State::once)),
       through_abi("d3dpipe, the same with redundant state", from_stream(bytes, State::repeated)),
       through_abi("d3dpipe, TRIANGLESTRIP from user memory", from_call,
                   {.data = bytes, .fvf = fvf, .count = 4 * strips}),
       through_abi("d3dpipe, DRAWPRIMITIVE without merging", from_stream(bytes, State::once), {},
                   "merge")});
   return {"10,000 strips of two triangles, each a sheared quad of 4x4 pixels", strips, "strip",
           std::move(contenders), limits};
}

} // namespace d3dpipe::tools
