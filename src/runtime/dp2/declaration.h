// SPDX-License-Identifier: MIT

#pragma once

#include "d3d/vertex_format.h"
#include "runtime/dp2/context.h"

namespace d3dpipe::runtime::dp2 {

class Declaration : public Child {
public:
   /// `elements` ends at an element whose stream is 0xff.
   Declaration(Context &context, const d3d::VertexElement *elements);
   Declaration(Context &context, uint32_t fvf);

   /// Without the end marker.
   std::span<const d3d::VertexElement> elements() const { return elements_; }
   /// The code that says the same as the elements, or 0.
   uint32_t fvf() const { return fvf_; }
   /// What SETVERTEXSHADERDECL takes: a handle or an FVF code.
   uint32_t handle() const { return handle_ ? handle_.value() : fvf_; }

   /// A bit for each stream that it reads.
   uint32_t streams() const { return streams_; }
   uint32_t vertex_size(uint32_t stream) const { return vertex_sizes_[stream]; }

   static constexpr uint32_t stream_count = 16;

private:
   void measure();

   std::vector<d3d::VertexElement> elements_;
   uint32_t fvf_ = 0;
   Handle handle_;
   uint32_t streams_ = 0;
   std::array<uint32_t, stream_count> vertex_sizes_{};
};

} // namespace d3dpipe::runtime::dp2
