// SPDX-License-Identifier: MIT

// How Direct3D makes primitives out of a run of vertices.

#pragma once

#include <cstdint>

namespace d3dpipe::topology {

/// The values are Direct3D's.
enum class Topology : uint8_t {
   point_list = 1,
   line_list,
   line_strip,
   triangle_list,
   triangle_strip,
   triangle_fan,
   line_list_adjacency = 10,
   line_strip_adjacency,
   triangle_list_adjacency,
   triangle_strip_adjacency,
};

struct Shape {
   uint8_t size;  ///< vertices in a primitive
   uint8_t step;  ///< vertices that each primitive after the first adds
   Topology list; ///< the topology that has the same primitives, sharing no vertices
};

constexpr Shape shape_of(Topology topology)
{
   using enum Topology;
   constexpr Shape shapes[] = {
      {1, 1, point_list},
      {2, 2, line_list},
      {2, 1, line_list},
      {3, 3, triangle_list},
      {3, 1, triangle_list},
      {3, 1, triangle_list},
      {},
      {},
      {},
      {4, 4, line_list_adjacency},
      {4, 1, line_list_adjacency},
      {6, 6, triangle_list_adjacency},
      {6, 2, triangle_list_adjacency},
   };
   return shapes[uint8_t(topology) - 1];
}

constexpr bool has_adjacency(Topology topology)
{
   return topology > Topology::triangle_fan;
}

constexpr uint64_t vertex_count(Topology topology, uint32_t primitives)
{
   const Shape shape = shape_of(topology);
   return primitives ? shape.size + uint64_t{shape.step} * (primitives - 1) : 0;
}

/// The vertices of an incomplete last primitive count for nothing.
constexpr uint32_t primitive_count(Topology topology, uint32_t vertices)
{
   const Shape shape = shape_of(topology);
   return vertices < shape.size ? 0 : (vertices - shape.size) / shape.step + 1;
}

/// Writes `vertex(n)` for each vertex n of each primitive of a topology without adjacency: the
/// leading vertex first, and every triangle with the winding of the first. Returns the new end.
template <class Index, class Vertex>
Index *write_list(Topology topology, uint32_t primitives, Vertex vertex, Index *out)
{
   switch (topology) {
   case Topology::line_strip:
      for (uint32_t i = 0; i < primitives; i++) {
         *out++ = vertex(i);
         *out++ = vertex(i + 1);
      }
      return out;
   case Topology::triangle_strip:
      for (uint32_t i = 0; i < primitives; i++) {
         *out++ = vertex(i);
         *out++ = vertex(i + 1 + i % 2);
         *out++ = vertex(i + 2 - i % 2);
      }
      return out;
   case Topology::triangle_fan:
      for (uint32_t i = 0; i < primitives; i++) {
         *out++ = vertex(i + 1);
         *out++ = vertex(i + 2);
         *out++ = vertex(0);
      }
      return out;
   default:
      for (uint32_t i = 0, end = primitives * shape_of(topology).size; i < end; i++)
         *out++ = vertex(i);
      return out;
   }
}

/// The edges of triangle i of a fan that a wireframe shows. Bit n of the result is the edge that
/// leaves the triangle's vertex n, in the order of write_list. Bit j of `rim` is the fan's edge
/// from vertex j to the next; edges past the 32 bits are shown. Inner spokes never are.
constexpr uint8_t fan_edges(uint32_t rim, uint32_t i, uint32_t triangles)
{
   const auto shown = [&](uint32_t edge) { return edge >= 32 || (rim >> edge & 1); };
   return shown(i + 1) | (i + 1 == triangles && shown(i + 2)) << 1 | (i == 0 && shown(0)) << 2;
}

} // namespace d3dpipe::topology
