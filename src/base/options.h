// SPDX-License-Identifier: MIT

// The switches that turn optimisations off and fallbacks on. None of them changes a pixel.

#pragma once

#include <string_view>

namespace d3dpipe {

struct Options {
   /// Neighbouring draws under equal state become one.
   bool merge = true;
   /// State that is set to what it already is does not reach Gallium.
   bool filter = true;
   /// The C library keeps freed memory for the next frame.
   bool keep_memory = true;
   /// Tessellated meshes are kept for the next draw.
   bool patch_cache = true;
   /// Tessellation computes its weights once for each set of counts.
   bool patch_weights = true;

   /// D3DPIPE_DEVICE_FORGIVE_OVERRUNS, which is no switch.
   bool forgive_overruns = false;

   // With one of these off, Direct3D 10 draws take the path for a Gallium driver that lacks it.
   /// The driver cuts strips.
   bool native_cuts = true;
   /// The driver orders the vertices of strips for geometry shaders and stream output.
   bool native_strips = true;
   /// The driver drops the adjacent vertices when there is no geometry shader.
   bool native_adjacency = true;
   /// The driver knows how much stream output has written.
   bool native_draw_auto = true;

   /// Turns off those in a comma-separated list of names, or "all". Rejects an unknown name.
   void disable(std::string_view list);
};

} // namespace d3dpipe
