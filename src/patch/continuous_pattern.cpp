// SPDX-License-Identifier: MIT

// The continuous style is Direct3D 11's "fractional odd" pattern, from Mesa's tessellator: as a
// count grows, new points come out of old ones, inside the patch too. What is left to choose is
// the interior's counts, and these must not jump either.

#include <algorithm>
#include <cmath>
#include <memory>
#include <new>

#include "patch/patterns.h"
#include "tessellator/p_tessellator.h"

namespace d3dpipe::patch {
namespace {

/// The lowest count whose first ring of points stands clear of the edges.
constexpr float clear_count = 3;

pipe_tessellation_factors triangle_factors(const Counts &counts)
{
   const float inner = std::max(counts.smallest(), std::min(counts.largest(), clear_count));
   return {.outer_tf = {counts[2], counts[0], counts[1]}, .inner_tf = {inner}};
}

pipe_tessellation_factors rectangle_factors(const Counts &counts)
{
   // With opposite counts equal, the pattern is a grid, which cannot fold.
   const float mismatch =
      std::min(1.0f, std::abs(counts[0] - counts[2]) + std::abs(counts[1] - counts[3]));
   // A chord's error falls with the square of its count.
   const auto inner = [&](float along, float across) {
      const float clear = std::max(clear_count, std::min(along, across * across));
      return std::lerp(along, clear, mismatch);
   };
   const float u = std::min(counts[0], counts[2]);
   const float v = std::min(counts[1], counts[3]);
   return {.outer_tf = {counts[3], counts[0], counts[1], counts[2]},
           .inner_tf = {inner(u, v), inner(v, u)}};
}

/// For an inner count of 1, the tessellator leaves a ring of points 2^-16 inside the edges.
float weld_to_edge(float t)
{
   constexpr float reach = 0x1p-15f;
   return t <= reach ? 0 : t >= 1 - reach ? 1 : t;
}

} // namespace

Domain continuous_pattern(const Counts &counts)
{
   const bool triangle = counts.shape() == Shape::triangle;
   const std::unique_ptr<pipe_tessellator, decltype(&p_tess_destroy)> tessellator(
      p_tess_init(triangle ? MESA_PRIM_TRIANGLES : MESA_PRIM_QUADS,
                  PIPE_TESS_SPACING_FRACTIONAL_ODD, true, false),
      p_tess_destroy);
   if (!tessellator)
      throw std::bad_alloc();

   const pipe_tessellation_factors factors =
      triangle ? triangle_factors(counts) : rectangle_factors(counts);
   pipe_tessellator_data data{};
   p_tessellate(tessellator.get(), &factors, &data);

   Domain domain;
   for (uint32_t i = 0; i < data.num_domain_points; i++) {
      const float u = data.domain_points_u[i];
      const float v = data.domain_points_v[i];
      domain.points.push_back(triangle ? Parameter{u, u + v}
                                       : Parameter{weld_to_edge(u), weld_to_edge(v)});
   }
   for (uint32_t i = 0; i < data.num_indices; i += 3) {
      const uint32_t *corners = data.indices + i;
      const std::vector<Parameter> &points = domain.points;
      if (signed_area(points[corners[0]], points[corners[1]], points[corners[2]]) != 0)
         domain.indices.insert(domain.indices.end(), corners, corners + 3);
   }
   return domain;
}

} // namespace d3dpipe::patch
