// SPDX-License-Identifier: MIT

// Vertex buffer space for tessellated meshes, within a bound. Small meshes lie side by side in one
// buffer, so that their draws can merge. A buffer goes when its last mesh does, or when room is
// needed and it is the one that was drawn from longest ago. Its meshes are then made again.

#pragma once

#include <list>

#include "dp2/draw_call.h"

namespace d3dpipe::dp2 {

inline constexpr size_t max_mesh_memory = 128 << 20;
/// A larger mesh would push out all the others.
inline constexpr size_t max_stored_mesh = max_mesh_memory / 2;

class MeshStore {
   struct Slab;

public:
   /// Must not outlive its store.
   class Mesh {
   public:
      /// False at first, and again once the store has taken the space back.
      bool stored() const;

   private:
      friend MeshStore;

      std::shared_ptr<Slab> slab_;
      uint32_t offset_ = 0, stride_ = 0;
   };

   explicit MeshStore(gallium::Context &context) : context_(context) {}

   /// Of at most max_stored_mesh bytes.
   Mesh allocate(size_t vertices, uint32_t stride);

   /// For parts of a stored mesh that have not been drawn yet.
   static void write(const Mesh &mesh, size_t first_vertex, Bytes vertices);

   /// For a draw of a stored mesh.
   VertexSource use(const Mesh &mesh);

private:
   std::shared_ptr<Slab> add_slab(size_t size);

   gallium::Context &context_;
   /// Those that have a buffer, from the least recently used to the most.
   std::list<Slab *> slabs_;
   std::weak_ptr<Slab> filling_;
};

} // namespace d3dpipe::dp2
