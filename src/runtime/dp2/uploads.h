// SPDX-License-Identifier: MIT

// Before a draw, sends the driver what the program has written to the resources that it reads.

#pragma once

#include "runtime/dp2/pipeline.h"

namespace d3dpipe::runtime::dp2 {

/// The vertices from `first` up to `end`.
struct VertexRange {
   int64_t first, end;

   static constexpr VertexRange all() { return {0, UINT32_MAX}; }
};

/// The first two need a declaration. Each leaves `uploads_pending` set if something bound is still
/// stale, such as the parts of a dynamic buffer that the draw does not read.
void upload_for_draw(Context &context, Pipeline &pipeline, VertexRange vertices);
void upload_for_indexed_draw(Context &context, Pipeline &pipeline, int32_t base, uint32_t start,
                             uint64_t index_count);
void upload_for_user_draw(Context &context, Pipeline &pipeline);

} // namespace d3dpipe::runtime::dp2
