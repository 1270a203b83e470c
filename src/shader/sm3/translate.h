// SPDX-License-Identifier: MIT

// From a decoded shader to NIR, with the fixed steps that follow it.

#pragma once

#include "shader/fixed/keys.h"
#include "shader/fixed/translation.h"
#include "shader/sm3/program.h"

namespace d3dpipe::sm3 {

struct VertexKey {
   shader::VertexOutputKey output;
   /// A bit for each of Program::inputs that the vertices lack.
   uint32_t missing_inputs;
   std::array<shader::TextureKind, 4> textures;
   /// 1 if the far blocks are bound.
   uint32_t far_constants;
};

struct PixelKey {
   shader::PixelOutputKey output;
   std::array<shader::TextureKind, 16> textures;
   /// A bit for each stage that divides its coordinates by w. Only up to ps_1_3.
   uint8_t projected;
};

shader::Translation translate(const Program &program, const VertexKey &key,
                              const nir_shader_compiler_options &options);
shader::Translation translate(const Program &program, const PixelKey &key,
                              const nir_shader_compiler_options &options);

} // namespace d3dpipe::sm3
