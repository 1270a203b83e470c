// SPDX-License-Identifier: MIT

#pragma once

#include <memory>
#include <vector>

#include "shader/fixed/semantics.h"

struct nir_shader;
struct nir_shader_compiler_options;

namespace d3dpipe::shader {

struct NirDeleter {
   void operator()(nir_shader *nir) const;
};

/// What has to be bound for a shader.
struct Reads {
   std::vector<Semantic> elements; ///< a vertex shader's inputs, in order; an edge flag is last
   SemanticSet varyings;           ///< a pixel shader's inputs
   uint32_t samplers = 0;          ///< a bit each
   uint32_t shadow_samplers = 0;   ///< those of them that compare
   uint32_t constant_size = 0;     ///< the bytes of block 0 that it can read
   uint32_t streamed_outputs = 0;  ///< the vectors after the position that go to stream output
};

struct Translation {
   std::unique_ptr<nir_shader, NirDeleter> nir;
   Reads reads;
};

} // namespace d3dpipe::shader
