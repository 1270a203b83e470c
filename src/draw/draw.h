// SPDX-License-Identifier: MIT

#pragma once

#include "base/bytes.h"
#include "topology/topology.h"

struct pipe_resource;
struct pipe_stream_output_target;

namespace d3dpipe::draw {

using topology::Topology;

struct Indices {
   /// Bytes in an index: 2, 4, or 0 in a draw without indices.
   uint32_t size = 0;
   /// Index 0 as the CPU sees it, at any alignment. Null if only `buffer` holds the indices.
   const std::byte *data = nullptr;
   /// The same indices from its first byte on, if a buffer holds them.
   pipe_resource *buffer = nullptr;

   uint32_t operator[](size_t i) const
   {
      return size == 2 ? load<uint16_t>(data + 2 * i) : load<uint32_t>(data + 4 * i);
   }
};

/// One draw. Its indices, though not their values, have been checked to lie within their memory.
struct Draw {
   Topology topology;
   uint32_t first; ///< vertex, or index
   uint32_t count; ///< vertices, or indices
   Indices indices;
   int32_t base = 0; ///< added to each index
   uint32_t instances = 1;
   uint32_t first_instance = 0;
   bool cuts = false; ///< the all-ones index ends a strip
   /// If set, the count is that of the vertices that were streamed to it.
   pipe_stream_output_target *counter = nullptr;

   /// The number of the draw's vertex n in the vertex buffers. It wraps at 32 bits.
   uint32_t vertex(uint32_t n) const
   {
      return indices.size ? indices[first + n] + base : first + n;
   }
};

} // namespace d3dpipe::draw
