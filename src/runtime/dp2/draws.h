// SPDX-License-Identifier: MIT

// The draw calls. Each appends to the batch, and none crosses the bridge by itself.

#pragma once

#include "runtime/dp2/pipeline.h"

namespace d3dpipe::runtime::dp2 {

/// Vertices or indices in the program's memory.
struct UserData {
   const void *data;
   uint32_t stride;
};

class Draws {
public:
   Draws(Context &context, Pipeline &pipeline) : context_(context), pipeline_(pipeline) {}

   void draw(const d3dpipe_draw &draw);
   void draw_indexed(const d3dpipe_draw_indexed &draw);

   /// These two unbind stream 0, and the second the indices too.
   void draw_user(uint32_t type, uint32_t primitives, UserData vertices);
   void draw_indexed_user(d3dpipe_draw_indexed draw, UserData indices, UserData vertices);

   /// ProcessVertices. Without a `format`, the results have the destination's FVF.
   void process(uint32_t first, uint32_t count, Buffer &dest, uint32_t dest_index,
                const Declaration *format, uint32_t flags);

   /// Readies the bound streams for a draw that may read any of their vertices.
   void prepare_whole_streams();

private:
   const Declaration &declaration();
   void unbind_first_stream();
   void leave_user_stream();
   /// These two return where the data begins, in elements.
   uint32_t append_vertices(UserData vertices, uint32_t first, uint64_t count);
   uint32_t append_indices(UserData indices, uint64_t count);

   Context &context_;
   Pipeline &pipeline_;

   /// Holds the indices of user draws, so that they merge as other draws do.
   Handle index_ring_;
   uint32_t index_ring_size_ = 0, index_ring_used_ = 0;
};

} // namespace d3dpipe::runtime::dp2
