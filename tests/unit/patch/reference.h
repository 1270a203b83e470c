// SPDX-License-Identifier: MIT

// What the patch tests share: random input, and an evaluation that has no code or formula in common
// with the driver's. It repeats linear interpolation, in doubles.

#pragma once

#include <random>

#include "patch/tessellator.h"

namespace d3dpipe::patch {

/// By de Casteljau's, de Boor's or Barry and Goldman's algorithm. `u` and `v` may be a little
/// outside the patch.
double true_value(const Surface &surface, std::span<const Vec4> net, int lane, double u, double v);

/// One of each basis and degree, with splines of one span and of several.
std::vector<Surface> all_surfaces();

std::vector<Vec4> tessellate(Tessellator &tessellator, const Surface &surface,
                             std::span<const Vec4> net, Quantity quantity = Quantity::value);

using Bits = std::array<uint32_t, 4>;
Bits bits_of(Vec4 value);

class Random {
public:
   explicit Random(uint32_t seed) : engine_(seed) {}

   float real(float low, float high) { return std::uniform_real_distribution(low, high)(engine_); }
   uint32_t below(uint32_t limit) { return engine_() % limit; }
   Vec4 point() { return Vec4{real(-1, 1), real(-1, 1), real(-1, 1), real(-1, 1)}; }
   std::vector<Vec4> points(size_t count);
   EdgeStyle style() { return below(2) ? EdgeStyle::discrete : EdgeStyle::continuous; }
   /// Mostly small, often whole, and sometimes up to the limit.
   float count();
   Counts counts(Shape shape, EdgeStyle style);

private:
   std::mt19937 engine_;
};

} // namespace d3dpipe::patch
