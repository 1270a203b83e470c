// SPDX-License-Identifier: MIT

// How a declaration's elements become columns of floats for the tessellator, and the declaration
// of the vertices that come out.

#pragma once

#include <map>

#include "dp2/declaration.h"
#include "patch/vertex_format.h"

namespace d3dpipe::dp2 {

/// What a layout depends on beside the declaration.
struct LayoutOptions {
   bool n_patch = false;
   /// A bit for each stream that has a vertex for each instance. These are left as they are.
   uint32_t instanced_streams = 0;
   /// The weights that fixed function uses with matrix indices; or one of the two below.
   uint32_t indexed_weights = no_indexed_blending;

   static constexpr uint32_t no_indexed_blending = ~0u;
   static constexpr uint32_t blending_by_shader = ~1u;

   auto operator<=>(const LayoutOptions &) const = default;
};

class Layout {
public:
   /// An element of a control point, and where its floats go.
   struct Field {
      d3d::VertexElement element;
      uint32_t end; ///< of the element, in bytes from the start of its vertex
      uint32_t first, count;
      bool bytes; ///< four bone numbers, in the order of memory
   };

   Layout(const Declaration &source, const LayoutOptions &options);

   const patch::VertexFormat &format() const { return format_; }
   std::span<const Field> fields() const { return fields_; }
   /// A bit for each stream that the fields read.
   uint32_t source_streams() const { return source_streams_; }

   const DeclarationRef &declaration() const { return declaration_; }
   /// The stream in which declaration() has the tessellated vertices.
   uint32_t stream() const { return stream_; }
   uint32_t stride() const { return format_.columns() * sizeof(patch::Vec4); }

   /// Turns the tessellator's output into the vertices that declaration() describes.
   void finish(std::span<patch::Vec4> vertices) const;

private:
   class Builder;

   patch::VertexFormat format_;
   std::vector<Field> fields_;
   uint32_t source_streams_ = 0;
   DeclarationRef declaration_;
   uint32_t stream_ = 0;
};

using LayoutRef = std::shared_ptr<const Layout>;

/// Patches of one declaration share a layout, so that no state changes between their draws.
class Layouts {
public:
   const LayoutRef &find(const DeclarationRef &declaration, const LayoutOptions &options);

private:
   std::map<std::pair<DeclarationRef, LayoutOptions>, LayoutRef> layouts_;
};

} // namespace d3dpipe::dp2
