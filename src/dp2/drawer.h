// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/edge_flags.h"

namespace d3dpipe::dp2 {

class NPatches;

/// Where all draw commands meet: checks a call against its vertices, and has it drawn.
class Drawer {
public:
   Drawer(Backend &backend, State &state, Renderer &renderer, NPatches &n_patches);

   void begin_call(const d3dpipe_submit_info &call);

   /// The vertices that came with the submission.
   const VertexSource &call_vertices() const { return call_vertices_; }

   /// What the bound streams give the current declaration. Valid until the next call.
   std::span<VertexSource> stream_sources();

   void draw(DrawCall &call);

   /// Triangles of which a wireframe shows only some edges: `edges(i)` gives those of triangle i
   /// as FlaggedTriangles takes them.
   void draw(DrawCall &call, const std::function<uint8_t(uint32_t)> &edges);

private:
   void draw_line_strip(const DrawCall &call);

   Backend &backend_;
   State &state_;
   Renderer &renderer_;
   NPatches &n_patches_;
   FlaggedTriangles flagged_;
   resource::ResourceRef call_buffer_;
   VertexSource call_vertices_;
   std::array<VertexSource, max_streams> sources_;
};

} // namespace d3dpipe::dp2
