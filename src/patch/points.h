// SPDX-License-Identifier: MIT

// Vertices as the tessellator sees them: rows of four-float columns, of no particular meaning.

#pragma once

#include <cmath>
#include <cstddef>

namespace d3dpipe::patch {

using Vec4 [[gnu::vector_size(16)]] = float;

/// A view of some neighbouring columns in each of a run of points.
template <class T>
struct PointView {
   T *data;
   size_t stride;
   size_t columns;

   T *operator[](size_t point) const { return data + point * stride; }
   PointView from(size_t point) const { return {(*this)[point], stride, columns}; }
   PointView slice(size_t first, size_t count) const { return {data + first, stride, count}; }
};

using Input = PointView<const Vec4>;
using Output = PointView<Vec4>;

inline float dot3(Vec4 a, Vec4 b)
{
   return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline float length3(Vec4 a)
{
   return std::sqrt(dot3(a, a));
}

inline Vec4 cross3(Vec4 a, Vec4 b)
{
   return Vec4{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0], 0};
}

/// Zero for a vector with no direction. The fourth component is cleared.
inline Vec4 unit3(Vec4 a)
{
   const float length = length3(a);
   return length > 0 && std::isfinite(length) ? Vec4{a[0], a[1], a[2], 0} / length : Vec4{};
}

} // namespace d3dpipe::patch
