// SPDX-License-Identifier: MIT

// The only caller of draw_vbo. Small draws wait here and leave as one indexed list, which is the
// form that llvmpipe draws fastest. Order, winding and the leading vertex stay as they were.
//
// Whoever changes what a waiting draw depends on, be it state or the contents of a resource,
// calls flush() first. Pipeline and resource::Table do.

#pragma once

#include <memory>
#include <optional>

#include "base/options.h"
#include "draw/fetch_bounds.h"
#include "gallium/context.h"

namespace d3dpipe::draw {

mesa_prim gallium_mode(Topology topology);

class Batcher {
public:
   /// Above this many vertices, a draw of its own costs little beside its work.
   static constexpr uint32_t small_draw = 384;

   Batcher(gallium::Context &context, const Options &options);

   /// Draws now or later. Nothing that `draw` points to is needed after the call.
   void add(const Draw &draw);

   /// Draws now and alone, as a draw must whose shaders can see vertex or primitive numbers.
   void draw_alone(const Draw &draw);

   /// Counts a change of the pixel shader's textures towards the next early flush.
   void note_new_textures();

   void flush()
   {
      if (held_.count || list_size_)
         emit_waiting();
   }

   /// Only for a driver that needs them. They hold until the vertex input changes.
   void set_fetch_bounds(FetchBounds bounds) { fetch_bounds_ = std::move(bounds); }

private:
   bool can_merge(const Draw &draw) const;
   bool extend_held(const Draw &draw);
   void append(const Draw &draw, uint32_t primitives);
   void emit_waiting();
   void emit(Draw draw);
   void pace(const Draw &draw);

   gallium::Context &context_;
   bool merge_, flushes_early_;
   uint32_t unflushed_vertices_ = 0;
   std::optional<FetchBounds> fetch_bounds_;

   // At most one of these two holds anything. A draw without indices is held as it came, because
   // it is cheaper that way if no other joins it.
   Draw held_{};
   std::unique_ptr<uint32_t[]> list_;
   uint32_t list_size_ = 0;
   Topology list_topology_{};
};

} // namespace d3dpipe::draw
