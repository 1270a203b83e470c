// SPDX-License-Identifier: MIT

// A shader under construction, with its inputs, outputs, constants and samplers. Asking for one
// costs nothing if the value goes unused: finish() drops it before it numbers the rest.

#pragma once

#include <span>

#include "shader/fixed/constants.h"
#include "shader/fixed/translation.h"
#include "shader/fixed/value.h"

namespace d3dpipe::shader {

struct SampleOptions {
   Value bias, level, ddx, ddy;
};

class Builder {
public:
   Builder(gl_shader_stage stage, const nir_shader_compiler_options &options, const char *name);
   Builder(const Builder &) = delete;
   Builder &operator=(const Builder &) = delete;

   nir_builder *nir() { return &nir_; }
   Value wrap(nir_def *def) { return {&nir_, def}; }
   Value literal(float number) { return wrap(nir_imm_float(&nir_, number)); }
   Value literal(const Vector &v) { return wrap(nir_imm_vec4(&nir_, v[0], v[1], v[2], v[3])); }
   Value integer(int32_t number) { return wrap(nir_imm_int(&nir_, number)); }

   /// A vertex element, or a varying in a pixel shader.
   Value input(Semantic semantic, bool centroid = false);
   /// The pixel's centre, its depth, and the reciprocal of w.
   Value pixel_position();

   /// `slot` is a gl_varying_slot or a gl_frag_result.
   void output(int slot, Value value);
   /// Sends all outputs so far, but the first, to stream output.
   void stream_outputs() { reads_.streamed_outputs = nir_.shader->num_outputs - 1; }

   Value constant(size_t offset);
   /// The vector at `offset` plus a variable number of bytes, which stays below `end`.
   Value constant(size_t offset, Value bytes, size_t end);
   /// The vector at a variable offset in another block than 0, which has `size` bytes.
   Value constant_in_block(uint32_t block, Value offset, size_t size);

   /// A shadow texture is compared with z. Without a texture the result is opaque black.
   Value sample(uint32_t sampler, TextureKind kind, Value coordinates,
                const SampleOptions &options = {});

   Translation finish();

private:
   struct Input {
      Semantic semantic;
      nir_variable *variable;
   };

   Value sample_keyed(uint32_t sampler, Value coordinates, const SampleOptions &options);
   Value sample_monochrome(uint32_t sampler, Value coordinates);
   nir_tex_instr *new_texture_access(nir_texop operation, uint32_t sampler,
                                     std::span<const nir_tex_src> sources);
   Value insert(nir_tex_instr *tex);
   Value texture_size(uint32_t sampler);
   Value gather(uint32_t sampler, unsigned channel, Value coordinates);
   void number_inputs();
   void declare_resources();

   nir_builder nir_;
   std::unique_ptr<nir_shader, NirDeleter> shader_;
   Reads reads_;
   std::vector<Input> inputs_;
};

/// Where `semantic` travels between shaders, given all that the pixel shader reads.
gl_varying_slot varying_slot(Semantic semantic, const SemanticSet &varyings);

} // namespace d3dpipe::shader
