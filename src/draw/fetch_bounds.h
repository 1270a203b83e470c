// SPDX-License-Identifier: MIT

// softpipe reads past a vertex buffer unless the vertex comes from an index, so its draws are cut
// to what the buffers hold.

#pragma once

#include <span>
#include <vector>

#include "draw/draw.h"
#include "pipe/p_state.h"

namespace d3dpipe::draw {

class FetchBounds {
public:
   FetchBounds(std::span<const pipe_vertex_element> elements,
               std::span<const pipe_vertex_buffer> buffers);

   /// Returns whether anything is left.
   bool cut(Draw &draw) const;

private:
   struct Bound {
      uint32_t values, divisor;
   };

   std::vector<Bound> bounds_;
};

} // namespace d3dpipe::draw
