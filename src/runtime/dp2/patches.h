// SPDX-License-Identifier: MIT

// Triangle and rectangle patches. The driver tessellates and caches them; the runtime checks what
// the API must answer with an error at once.

#pragma once

#include <unordered_map>

#include "runtime/dp2/draws.h"

namespace d3dpipe::runtime::dp2 {

class Patches {
public:
   Patches(Context &context, Pipeline &pipeline, Draws &draws)
      : context_(context), pipeline_(pipeline), draws_(draws)
   {
   }

   /// `segments` has a count for each edge, or is null. Without `info`, draws a cached patch.
   void draw(uint32_t handle, const float *segments, const d3dpipe_triangle_patch *info);
   void draw(uint32_t handle, const float *segments, const d3dpipe_rectangle_patch *info);

   void erase(uint32_t handle);
   void erase_all();

private:
   template <class Info>
   void draw(uint8_t opcode, uint32_t handle, std::span<const float> segments, const Info *info);
   void check_vertex_input(uint64_t last_vertex);

   Context &context_;
   Pipeline &pipeline_;
   Draws &draws_;
   std::unordered_map<uint32_t, uint8_t> cached_; ///< the opcode that made each handle
};

} // namespace d3dpipe::runtime::dp2
