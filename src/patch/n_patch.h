// SPDX-License-Identifier: MIT

// N-patches: curved point-normal (PN) triangles, shaped by the positions and normals of a flat one.

#pragma once

#include "patch/vertex_format.h"

namespace d3dpipe::patch {

/// What is not curved is linear.
struct Curving {
   bool cubic_positions;
   bool quadratic_normals;

   auto operator<=>(const Curving &) const = default;
};

class NPatcher {
public:
   /// The tessellator is for triangles. It and the format must outlive this.
   NPatcher(Tessellator &tessellator, const VertexFormat &format, Curving curving);

   /// From three corners to the tessellator's vertex_count() vertices, with the same winding.
   void tessellate(Input corners, Output vertices);

private:
   void curve_pair(Input flat, size_t column, Output vertices);
   void mix_skin(Input flat, Output vertices) const;

   Tessellator &tessellator_;
   const VertexFormat &format_;
   Curving curving_;
   const Evaluator &linear_, &positions_, &normals_;
   std::vector<Vec4> flat_net_;
};

} // namespace d3dpipe::patch
