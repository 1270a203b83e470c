// SPDX-License-Identifier: MIT

#pragma once

#include <optional>

#include "patch/tessellator.h"

namespace d3dpipe::patch {

/// The columns of a vertex's bones and of their weights.
struct SkinColumns {
   size_t bones;
   std::optional<size_t> weights;
   uint32_t stated_weights; ///< see mix_influences
};

/// In a control point, this column holds what the vertex's value is generated from.
struct GeneratedColumn {
   Generated what;
   /// In an N-patch: the source is the position in this column, and is curved as that is.
   std::optional<size_t> position;
};

/// The columns of control points, and of the vertices that are made from them.
struct VertexFormat {
   size_t interpolated = 0;
   /// For N-patches: the interpolated columns start with this many pairs of a position and its
   /// normal. Tweening has two.
   size_t pairs = 0;
   /// For N-patches, among the interpolated columns.
   std::optional<SkinColumns> skin;
   /// These follow the interpolated columns.
   std::vector<GeneratedColumn> generated;

   size_t columns() const { return interpolated + generated.size(); }
};

/// Writes the tessellator's vertex_count() vertices of a triangle or rectangle patch.
void tessellate(Tessellator &tessellator, const Surface &surface, const VertexFormat &format,
                Input net, Output vertices);

} // namespace d3dpipe::patch
