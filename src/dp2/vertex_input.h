// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "dp2/draw_call.h"
#include "draw/upload.h"

namespace d3dpipe::dp2 {

/// PIPE_FORMAT_NONE for `unused`.
pipe_format element_format(d3d::ElementType type);

/// Binds a draw's vertex sources as the vertex shader's inputs.
class VertexInput {
public:
   explicit VertexInput(Backend &backend) : backend_(backend) {}

   void begin_call(const std::byte *vertices);

   /// The elements that the vertex shader reads, in its order.
   void set_inputs(std::span<const d3d::VertexElement> inputs);

   /// Returns a number to add to the draw's vertex numbers. A lone stream is bound near its
   /// buffer's start whatever its offset, so that draws which differ only in that can merge.
   uint32_t bind(std::span<const VertexSource> sources);

private:
   struct Binding {
      pipe_resource *buffer = nullptr;
      uint32_t offset = 0, stride = 0, divisor = 0;

      bool operator==(const Binding &) const = default;
   };

   Binding locate(const VertexSource &source, draw::Upload &upload);
   void emit();

   Backend &backend_;
   std::vector<d3d::VertexElement> inputs_;
   /// A bit for each stream that the inputs read.
   uint32_t streams_ = 0;
   bool inputs_changed_ = true;
   std::array<Binding, max_streams> bound_;

   const std::byte *call_vertices_ = nullptr;
   draw::Upload call_upload_;
   /// The last upload from other memory, for each stream.
   std::array<draw::Upload, max_streams> uploads_;
   draw::Upload zeros_;
};

} // namespace d3dpipe::dp2
