// SPDX-License-Identifier: MIT

#include "patch/domain.h"

#include <algorithm>
#include <cmath>

#include "patch/patterns.h"

namespace d3dpipe::patch {
namespace {

float clamp_count(float count, EdgeStyle style)
{
   if (std::isnan(count) || count < 1)
      return 1;
   if (style == EdgeStyle::discrete)
      return std::floor(std::min(count, max_segments));
   return std::floor(std::min(count, max_continuous_segments) / continuous_step) * continuous_step;
}

} // namespace

Counts::Counts(Shape shape, EdgeStyle style, std::span<const float> segments)
   : shape_(shape), style_(style)
{
   for (uint32_t edge = 0; edge < edge_count(shape); edge++)
      segments_[edge] = clamp_count(segments[edge], style);
}

Counts::Counts(Shape shape, EdgeStyle style, float on_every_edge) : shape_(shape), style_(style)
{
   std::fill_n(segments_.begin(), edge_count(shape), clamp_count(on_every_edge, style));
}

float Counts::largest() const
{
   return std::ranges::max(segments_);
}

float Counts::smallest() const
{
   return std::ranges::min(std::span(segments_).first(edge_count(shape_)));
}

Domain make_domain(const Counts &counts)
{
   return counts.style() == EdgeStyle::discrete ? discrete_pattern(counts)
                                                : continuous_pattern(counts);
}

} // namespace d3dpipe::patch
