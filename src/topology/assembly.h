// SPDX-License-Identifier: MIT

// How Direct3D 10's input assembler makes primitives: with adjacency, and with cuts.

#pragma once

#include <array>
#include <optional>
#include <vector>

#include "topology/topology.h"

namespace d3dpipe::topology {

/// The index that ends a strip, among indices of `size` bytes.
constexpr uint32_t cut_index(uint32_t size)
{
   return size == 2 ? 0xffff : 0xffffffff;
}

/// The list that is drawn when no geometry shader looks at the adjacent vertices.
constexpr Topology plain_list(Topology topology)
{
   const Topology list = shape_of(topology).list;
   return list == Topology::line_list_adjacency       ? Topology::line_list
          : list == Topology::triangle_list_adjacency ? Topology::triangle_list
                                                      : list;
}

/// The first shape_of(topology).size elements count.
using Primitive = std::array<uint32_t, 6>;

/// Triangle i of `count` in a strip with adjacency. Even slots are its corners, from the leading
/// one round with the winding; each odd slot lies across the edge between its neighbours.
constexpr Primitive strip_triangle_with_adjacency(uint32_t i, uint32_t count)
{
   const uint32_t lead = 2 * i;
   const uint32_t behind = i == 0 ? 1 : lead - 2;
   const uint32_t ahead = i + 1 == count ? lead + 5 : lead + 6;
   const uint32_t outside = lead + 3;
   if (i % 2)
      return {lead, outside, lead + 4, ahead, lead + 2, behind};
   return {lead, behind, lead + 2, ahead, lead + 4, outside};
}

/// Primitive i of the `count` in one run, in the order that a geometry shader sees. Not for fans.
constexpr Primitive primitive_of(Topology topology, uint32_t i, uint32_t count)
{
   if (topology == Topology::triangle_strip_adjacency)
      return strip_triangle_with_adjacency(i, count);
   if (topology == Topology::triangle_strip && i % 2)
      return {i, i + 2, i + 1};
   const uint32_t n = i * shape_of(topology).step;
   return {n, n + 1, n + 2, n + 3, n + 4, n + 5};
}

/// Calls `visit(first, length)` for each run between cuts among `index(0)` to `index(count - 1)`.
template <class Index, class Visit>
void for_each_run(uint32_t count, Index index, std::optional<uint32_t> cut, Visit visit)
{
   uint32_t first = 0;
   for (uint32_t n = 0; cut && n < count; n++) {
      if (index(n) == *cut) {
         visit(first, n - first);
         first = n + 1;
      }
   }
   visit(first, count - first);
}

/// Appends the complete primitives of a draw to `out`, as a list without cuts. They keep their
/// order, and so their ids. `list` is shape_of(topology).list, or plain_list(topology).
template <class Index>
void append_assembled(Topology topology, Topology list, uint32_t count, Index index,
                      std::optional<uint32_t> cut, std::vector<uint32_t> &out)
{
   const uint32_t size = shape_of(list).size;
   const bool drops_adjacent = list != shape_of(topology).list;
   const uint32_t first_slot = drops_adjacent && list == Topology::line_list ? 1 : 0;
   const uint32_t slot_step = drops_adjacent && list == Topology::triangle_list ? 2 : 1;

   for_each_run(count, index, cut, [&](uint32_t first, uint32_t length) {
      const uint32_t primitives = primitive_count(topology, length);
      for (uint32_t i = 0; i < primitives; i++) {
         const Primitive primitive = primitive_of(topology, i, primitives);
         for (uint32_t n = 0; n < size; n++)
            out.push_back(index(first + primitive[first_slot + n * slot_step]));
      }
   });
}

} // namespace d3dpipe::topology
