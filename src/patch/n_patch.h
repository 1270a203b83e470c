// SPDX-License-Identifier: MIT

// N-patches: curved point-normal (PN) triangles, shaped by the positions and normals of a flat one.

#pragma once

#include <optional>

#include "patch/tessellator.h"

namespace d3dpipe::patch {

/// The columns of a vertex's bones and of their weights.
struct SkinColumns {
   size_t bones;
   std::optional<size_t> weights;
   uint32_t stated_weights; ///< see mix_influences

   auto operator<=>(const SkinColumns &) const = default;
};

/// A vertex starts with pairs of a position and its normal. The columns after them are linear.
struct NPatchFormat {
   size_t columns;
   size_t pairs; ///< more than one for tweening
   bool cubic_positions;
   bool quadratic_normals;
   std::optional<SkinColumns> skin;

   auto operator<=>(const NPatchFormat &) const = default;
};

class NPatcher {
public:
   /// The tessellator, which is for triangles, must outlive this.
   NPatcher(Tessellator &tessellator, const NPatchFormat &format);

   /// Writes the tessellator's vertex_count() vertices. They keep the corners' winding.
   void tessellate(const std::array<const Vec4 *, 3> &corners, Output vertices);

private:
   void mix_skin(const std::array<const Vec4 *, 3> &corners, Output vertices) const;

   NPatchFormat format_;
   const Domain &domain_;
   const Evaluator &linear_, &positions_, &normals_;
   std::vector<Vec4> flat_net_;
};

} // namespace d3dpipe::patch
