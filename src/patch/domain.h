// SPDX-License-Identifier: MIT

// Cuts a patch's parameter space into triangles, with a segment count for each edge.
//
//    (0,0)                    (0,0) --0--> (1,0)
//      ^  \                     ^            |
//      2    0                   3            1
//      |      v                 |            v
//    (0,1) <-1- (1,1)         (0,1) <--2-- (1,1)
//
// Edge i starts at corner i. Triangles wind as the edges do. The points on an edge depend on its
// count and the style alone, and read the same from either end.

#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <span>
#include <vector>

namespace d3dpipe::patch {

enum class Shape { triangle, rectangle };
enum class EdgeStyle { discrete, continuous };

constexpr uint32_t edge_count(Shape shape)
{
   return shape == Shape::triangle ? 3 : 4;
}

inline constexpr float max_segments = 64;
inline constexpr float max_continuous_segments = 63;
/// Continuous counts move in these steps, which keeps slivers out and lets weights be reused.
inline constexpr float continuous_step = 1.0f / 32;

/// Segment counts after clamping and rounding. Equal ones give the same domain.
class Counts {
public:
   /// Takes any floats, one for each edge.
   Counts(Shape shape, EdgeStyle style, std::span<const float> segments);
   Counts(Shape shape, EdgeStyle style, float on_every_edge);

   Shape shape() const { return shape_; }
   EdgeStyle style() const { return style_; }
   float operator[](uint32_t edge) const { return segments_[edge]; }
   float largest() const;
   float smallest() const;

   auto operator<=>(const Counts &) const = default;

private:
   Shape shape_;
   EdgeStyle style_;
   std::array<float, 4> segments_{};
};

/// In a domain both are multiples of 2^-24, so 1 - u is exact, and so is the test for an edge.
struct Parameter {
   float u, v;
};

struct Domain {
   std::vector<Parameter> points;
   std::vector<uint16_t> indices; ///< a triangle list
};

Domain make_domain(const Counts &counts);

} // namespace d3dpipe::patch
