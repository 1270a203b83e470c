// SPDX-License-Identifier: MIT

// The fixed steps that end both generated and translated shaders, and others that they share.

#pragma once

#include <functional>

#include "shader/fixed/builder.h"

namespace d3dpipe::shader {

struct VertexResults {
   Value position;
   Value clipped_point; ///< in the space of the clip planes
   Value point_size;    ///< optional
   std::function<Value(Semantic)> varying;
};

/// `constants` is the offset of a VertexOutputConstants.
void write_vertex(Builder &builder, const VertexOutputKey &key, size_t constants,
                  const VertexResults &results);

/// What a pixel shader gets for a varying that nothing gave a value.
Vector default_varying(Semantic semantic);

/// Tests, fogs and writes the first colour. `constants` is the offset of a PixelOutputConstants.
void write_pixel(Builder &builder, const PixelOutputKey &key, size_t constants, Value color);

/// The share of a colour that fog leaves at a distance. `equation` is a FogEquation.
Value fog_factor(d3d::FogMode mode, Value equation, Value distance);

/// Moves coordinates by a texel of a bump map. `constants` is the offset of a BumpConstants.
Value bump_coordinates(Builder &builder, size_t constants, Value coordinates, Value bump);
Value bump_luminance(Builder &builder, size_t constants, Value bump);

} // namespace d3dpipe::shader
