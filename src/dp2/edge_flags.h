// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/renderer.h"

namespace d3dpipe::dp2 {

/// Draws a wireframe of which some edges are hidden. Gallium flags the edge that leaves a vertex,
/// so each triangle gets vertices of its own, with the flag as one more element.
class FlaggedTriangles {
public:
   FlaggedTriangles(const gallium::Context &context, Renderer &renderer)
      : context_(context), renderer_(renderer)
   {
   }

   /// `call` reads stream 0 alone, within its bounds. `edges` has an entry for each triangle, in
   /// which bit n shows the edge that leaves the triangle's vertex n.
   void draw(const DrawCall &call, std::span<const uint8_t> edges);

private:
   const gallium::Context &context_;
   Renderer &renderer_;
   // The last declaration, without and with the flag.
   DeclarationRef plain_, flagged_;
};

} // namespace d3dpipe::dp2
