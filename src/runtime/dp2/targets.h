// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/pipeline.h"

namespace d3dpipe::runtime::dp2 {

/// The surfaces that draws and clears write to.
class Targets {
public:
   static constexpr uint32_t most_colors = 4;

   Targets(Context &context, Pipeline &pipeline) : context_(context), pipeline_(pipeline) {}

   Surface *color(uint32_t slot) const;
   Surface *depth() const { return depth_.get(); }

   /// Slot 0 cannot be empty, and setting it gives the viewport and the scissor its size.
   void set_color(uint32_t slot, Surface *surface);
   void set_depth(Surface *surface);

   /// Empties every slot, for a reset.
   void unbind();
   /// Sends the bindings again, after surfaces have traded contents.
   void rebind();

   /// Without rectangles, clears the viewport.
   void clear(std::span<const d3dpipe_rect> rects, d3dpipe_clear values);

private:
   uint32_t slot_count() const;
   void bind_color(uint32_t slot, Surface *surface);

   Context &context_;
   Pipeline &pipeline_;
   std::array<Ref<Surface>, most_colors> colors_;
   Ref<Surface> depth_;
};

} // namespace d3dpipe::runtime::dp2
