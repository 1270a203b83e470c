// SPDX-License-Identifier: MIT

// A stage's v# and o# registers as NIR's inputs, outputs and system values.
//
// Register n travels in VARYING_SLOT_VAR0 + n, so stages link by register as Direct3D's do. What
// the rasterizer interprets is written to its own slot as well; only the position is not doubled.

#pragma once

#include "nir_builder.h"
#include "shader/sm4/interface.h"

namespace d3dpipe::sm4 {

using RegisterValues = std::array<nir_def *, max_io_registers>;

/// The v# of each vertex: one, unless it is a geometry shader. Those not declared are null.
std::vector<RegisterValues> load_inputs(nir_builder *, const Program &, const Key &);

class Outputs {
public:
   Outputs(nir_builder *, const Program &, const Interface &, const Key &);

   /// `registers` has each declared o#, and `depth` has oDepth in x if that is declared.
   void store(const RegisterValues &registers, nir_def *depth) const;

private:
   nir_variable *add(const glsl_type *, int location, const char *name);
   void add_varyings();
   void add_targets(const Key &);
   std::vector<nir_def *> components(const RegisterValues &, SystemValue) const;

   nir_builder *b_;
   const Program &program_;
   const Interface &layout_;
   std::array<nir_variable *, max_io_registers> registers_{};
   nir_variable *position_ = nullptr;
   nir_variable *distances_ = nullptr;
   nir_variable *layer_ = nullptr;
   nir_variable *viewport_ = nullptr;
   nir_variable *depth_ = nullptr;
};

} // namespace d3dpipe::sm4
