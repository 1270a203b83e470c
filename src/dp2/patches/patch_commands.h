// SPDX-License-Identifier: MIT

#pragma once

#include <unordered_map>

#include "d3d/patch_info.h"
#include "dp2/drawer.h"
#include "dp2/patches/tessellation.h"

namespace d3dpipe::dp2 {

/// DRAWTRIPATCH and DRAWRECTPATCH, and the patches that they keep under handles.
class PatchCommands {
public:
   PatchCommands(Tessellation &tessellation, Drawer &drawer);

   /// Does nothing for a handle that names no patch.
   void erase(uint32_t handle);

private:
   using Segments = std::array<float, 4>;

   struct Patch {
      patch::Surface surface;
      LayoutRef layout;
      std::vector<patch::Vec4> control_points;
      /// The last that came with the patch's handle.
      std::optional<Segments> segments;
      MeshStore::Mesh mesh;
      std::optional<patch::Counts> mesh_counts;

      size_t memory() const { return sizeof(Patch) + control_points.size() * sizeof(patch::Vec4); }
   };

   template <class Info>
   void run(patch::Shape shape, const d3dpipe_patch &record, wire::Cursor &tail);
   Patch capture(const patch::Surface &surface, const d3d::ControlNet &net);
   Patch &keep(uint32_t handle, Patch patch);
   Patch *find(uint32_t handle, patch::Shape shape);
   void draw(Patch &patch, bool store_mesh);

   Tessellation &tessellation_;
   Drawer &drawer_;
   std::unordered_map<uint32_t, Patch> patches_;
   size_t memory_ = 0;
};

} // namespace d3dpipe::dp2
