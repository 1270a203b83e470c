// SPDX-License-Identifier: MIT

#pragma once

#include <optional>

#include "dp2/declaration.h"
#include "draw/draw.h"
#include "gallium/mapping.h"
#include "resource/resource.h"

namespace d3dpipe::dp2 {

/// Where one stream of a draw reads: from a buffer, from memory, or, with neither, zeros.
struct VertexSource {
   const resource::Resource *buffer = nullptr;
   const std::byte *memory = nullptr;
   /// How many of its bytes, from the first, may be read.
   uint32_t size = 0;
   uint32_t offset = 0;
   uint32_t stride = 0;
   /// The source moves on once in this many instances; 0 means for each vertex.
   uint32_t divisor = 0;
};

/// A source's bytes where the CPU can read them, for as long as this lives.
class SourceBytes {
public:
   SourceBytes(const gallium::Context &context, const VertexSource &source);

   /// Null for a source of zeros.
   const std::byte *vertex(uint32_t number) const
   {
      return first_ ? first_ + size_t{number} * stride_ : nullptr;
   }

private:
   std::optional<gallium::Mapping> mapping_;
   const std::byte *first_;
   uint32_t stride_;
};

/// Any draw token, reduced to what they all have in common.
struct DrawCall {
   const DeclarationRef &declaration;
   /// By stream number, up to the last that the declaration reads.
   std::span<VertexSource> sources;
   draw::Draw draw;
   /// The buffer behind draw.indices, if there is one.
   const resource::Resource *index_buffer = nullptr;
};

/// Rejects a call that reads vertices outside its sources. With `forgive`, what lies outside a
/// buffer is left to the Gallium driver's bounds checks, and a call without indices ends where its
/// longest buffer does.
void fit_to_sources(DrawCall &call, bool forgive);

} // namespace d3dpipe::dp2
