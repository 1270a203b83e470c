// SPDX-License-Identifier: MIT

#pragma once

#include "patch/surface.h"

namespace d3dpipe::patch {

/// Both methods give the same bits.
enum class Method {
   tabulated, ///< weights are computed once, and the control points stay in registers
   one_by_one ///< each vertex finds its own weights
};

/// Turns control points into one quantity at each of a set of parameters.
class Evaluator {
public:
   Evaluator(const Surface &surface, Quantity quantity, std::span<const Parameter> parameters,
             Method method = Method::tabulated);

   /// Writes `net.columns` columns of one vertex for each parameter.
   void evaluate(Input net, Output vertices) const;

   size_t memory() const;

   /// Vertices whose stencils have the same taps, which can thus stay in registers.
   struct Run {
      bool averages; ///< holds second stencils, to be averaged with what the first ones wrote
      bool on_rim;
      std::vector<uint32_t> taps;
      std::vector<uint32_t> vertices;
      std::vector<float> weights; ///< for each vertex, those of all taps but the first
   };

private:
   void tabulate(std::span<const Parameter> parameters);
   void evaluate_one_by_one(Input net, Input rim, Output vertices) const;

   Surface surface_;
   Quantity quantity_;
   std::vector<Run> runs_;
   std::vector<Parameter> untabulated_;
};

} // namespace d3dpipe::patch
