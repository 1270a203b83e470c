// SPDX-License-Identifier: MIT

// No edge of these shapes meets a pixel centre, of Direct3D 9's or of 10's, and no texel's border
// does. So all rasterisers must agree on them.

#pragma once

#include <array>
#include <vector>

#include "bench/windows/scene.h"

namespace d3dpipe::bench {

inline constexpr uint32_t quad_count = 10'000;

/// In clip space.
struct Vertex {
   float x, y, z;
   uint32_t color;
   float u, v;
};

/// A strip of two triangles.
using Quad = std::array<Vertex, 4>;

/// Row-major, and applied to row vectors.
using Matrix = std::array<float, 16>;

/// Opaque, and unlike its neighbours.
constexpr uint32_t color_of(uint32_t number)
{
   return 0xff000000 | (number + 1) * 2654435761u >> 8;
}

inline Vertex at_pixel(float x, float y, float z, uint32_t color, float u = 0, float v = 0)
{
   return {2 * x / width - 1, 1 - 2 * y / height, z, color, u, v};
}

/// Of 4x4 pixels, in a grid of quad_count; later ones lie on top of those. A shear keeps a
/// rasteriser from taking its short cut for upright rectangles.
inline Quad small_quad(uint32_t number, float shear = 0.25f)
{
   const uint32_t column = number % 100, row = number / 100 % 100, layer = number / quad_count;
   const auto corner = [&](float right, float down) {
      return at_pixel(10.375f + 6 * float(column) + 4 * right + 4 * shear * down,
                      10.25f + 4 * float(row) + 4 * down,
                      0.75f + float(number % 7) / 256 - float(layer) / 16, color_of(number), right,
                      down);
   };
   return {corner(0, 0), corner(1, 0), corner(0, 1), corner(1, 1)};
}

inline std::vector<Quad> small_quads(uint32_t count = quad_count, float shear = 0.25f)
{
   std::vector<Quad> quads(count);
   for (uint32_t i = 0; i < count; i++)
      quads[i] = small_quad(i, shear);
   return quads;
}

/// For each quad, the matrix that moves quad 0 to its place.
inline std::vector<Matrix> placements()
{
   std::vector<Matrix> matrices(quad_count);
   const Vertex from = small_quad(0)[0];
   for (uint32_t i = 0; i < quad_count; i++) {
      const Vertex to = small_quad(i)[0];
      matrices[i] = {
         1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, to.x - from.x, to.y - from.y, to.z - from.z, 1};
   }
   return matrices;
}

} // namespace d3dpipe::bench
