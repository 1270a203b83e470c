// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/patches/tessellation.h"
#include "patch/n_patch.h"

namespace d3dpipe::dp2 {

/// Draws triangles as N-patches, and keeps the meshes of draws whose buffers do not change.
class NPatches {
public:
   explicit NPatches(Tessellation &tessellation) : tessellation_(tessellation) {}

   static bool enabled(const State &state)
   {
      return state.get<float>(d3d::RenderState::patchsegments) > 1;
   }

   /// Returns false, having drawn nothing, for a call that N-patches would leave as it is.
   bool draw(const DrawCall &call);

private:
   /// All that decides a draw's mesh, but for what its buffers hold.
   struct Key {
      /// The draw's range, and where each of its sources lies.
      std::vector<uintptr_t> places;
      LayoutRef layout;
      patch::Counts counts;
      patch::Curving curving;

      auto operator<=>(const Key &) const = default;
   };

   struct Entry {
      /// Of the buffers, at the last draw.
      std::vector<uint64_t> versions;
      MeshStore::Mesh mesh;
   };

   /// Where the call's mesh is or should be stored; null if it is not worth keeping.
   MeshStore::Mesh *find_mesh(const DrawCall &call, Key key);
   void make_room();

   Tessellation &tessellation_;
   std::map<Key, Entry> entries_;
};

} // namespace d3dpipe::dp2
