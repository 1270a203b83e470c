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
   /// Commands run on a thread of the device's own.
   bool thread = true;
   /// A Gallium driver that can runs behind Gallium's threaded context.
   bool threaded_context = true;
   /// A software driver starts on the pixels of a frame before all its draws have come.
   bool early_flush = true;
   /// Frames reach an X11 window through the Present extension.
   bool x11_present = true;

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

   /// The driver itself does flat shading, the alpha test, clip planes and point sizes.
   bool native_fixed_function = true;

   /// Turns off those in a comma-separated list of names, or "all". Rejects an unknown name.
   void disable(std::string_view list);
};

} // namespace d3dpipe
