// SPDX-License-Identifier: MIT

#pragma once

#include <map>

#include "patch/evaluator.h"

namespace d3dpipe::patch {

/// What a vertex can have that its control points lack.
enum class Generated {
   tangent_u, ///< dP/du
   tangent_v, ///< dP/dv
   normal,    ///< the unit vector along dP/du x dP/dv
   parameters ///< (u, v, 0, 1)
};

/// A domain, and the weights of each kind of surface that has been evaluated on it. Keep one for
/// each set of counts.
class Tessellator {
public:
   explicit Tessellator(const Counts &counts, Method method = Method::tabulated)
      : method_(method), domain_(make_domain(counts))
   {
   }

   const Domain &domain() const { return domain_; }
   size_t vertex_count() const { return domain_.points.size(); }

   /// Stays valid as long as the tessellator.
   const Evaluator &evaluator(const Surface &surface, Quantity quantity = Quantity::value);

   /// From one column of control points to one column of vertices.
   void generate(Generated what, const Surface &surface, Input net, Output vertices);

   size_t memory() const;

private:
   void write_normals(const Surface &surface, Input net, Output normals);

   Method method_;
   Domain domain_;
   std::map<std::pair<Surface, Quantity>, Evaluator> evaluators_;
   size_t evaluator_memory_ = 0;
};

} // namespace d3dpipe::patch
