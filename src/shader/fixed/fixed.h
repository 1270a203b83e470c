// SPDX-License-Identifier: MIT

// Direct3D's fixed-function vertex and pixel processing, generated as NIR.

#pragma once

#include "shader/fixed/keys.h"
#include "shader/fixed/translation.h"

namespace d3dpipe::shader {

/// Reads FixedVertexConstants.
Translation fixed_vertex_shader(const FixedVertexKey &key,
                                const nir_shader_compiler_options &options);

/// Reads FixedPixelConstants.
Translation fixed_pixel_shader(const FixedPixelKey &key,
                               const nir_shader_compiler_options &options);

/// A geometry shader. Reads PrimitiveConstants.
Translation primitive_shader(const PrimitiveKey &key, const nir_shader_compiler_options &options);

/// Bit i is set if the operation reads argument i.
uint32_t arguments_read(d3d::TextureOp op);

} // namespace d3dpipe::shader
