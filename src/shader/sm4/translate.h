// SPDX-License-Identifier: MIT

// Shader model 4.0 to NIR. See interface.h for how the result is bound.

#pragma once

#include "shader/sm4/interface.h"

struct nir_shader;
struct nir_shader_compiler_options;

namespace d3dpipe::sm4 {

/// The caller owns the result. Constants are read with no check of the bound buffer's size.
nir_shader *translate(const Program &, const Key &, const nir_shader_compiler_options *);

} // namespace d3dpipe::sm4
