// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/patches/layout.h"
#include "dp2/patches/mesh_store.h"
#include "dp2/patches/patterns.h"
#include "dp2/renderer.h"

namespace d3dpipe::dp2 {

/// What the patch commands and N-patches share: the caches, and the way from them to a draw.
class Tessellation {
public:
   Tessellation(Backend &device, const State &current, Renderer &renderer)
      : backend(device), state(current), patterns(device), meshes(device.context),
        renderer_(renderer)
   {
   }

   patch::EdgeStyle edge_style() const;

   /// The layout for a declaration under the current state.
   const LayoutRef &layout(const DeclarationRef &declaration, LayoutOptions options);

   /// Has `write` fill `count` vertices, and returns them finished. Valid until the next call.
   template <class Write>
   Bytes make_vertices(const Layout &layout, size_t count, Write write)
   {
      const size_t columns = layout.format().columns();
      scratch_.resize(std::max(scratch_.size(), count * columns));
      const std::span vertices(scratch_.data(), count * columns);
      write(patch::Output{vertices.data(), columns, columns});
      layout.finish(vertices);
      backend.context.counters.patch_vertices += count;
      return std::as_bytes(vertices);
   }

   /// Draws up to a batch of patches. `instanced` is the call whose instances and whose sources
   /// for them apply, if there is one.
   void draw(const Layout &layout, Pattern &pattern, uint32_t patches, const VertexSource &vertices,
             const DrawCall *instanced = nullptr);

   Backend &backend;
   const State &state;
   Patterns patterns;
   MeshStore meshes;

private:
   Renderer &renderer_;
   Layouts layouts_;
   std::vector<patch::Vec4> scratch_;
   std::array<VertexSource, max_streams> sources_;
};

inline VertexSource source_in_memory(const Layout &layout, Bytes vertices)
{
   return {.memory = vertices.data(), .size = uint32_t(vertices.size()), .stride = layout.stride()};
}

} // namespace d3dpipe::dp2
