// SPDX-License-Identifier: MIT

#include "patch/delaunay.h"

#include <unordered_map>

namespace d3dpipe::patch {
namespace {

/// Whether `point` is inside the circle through `triangle` by more than rounding could explain.
bool in_circle(const std::array<Parameter, 3> &triangle, Parameter point, Metric metric)
{
   std::array<double, 3> x{}, y{};
   for (size_t i = 0; i < 3; i++) {
      const double u = triangle[i].u - point.u, v = triangle[i].v - point.v;
      x[i] = u + v * metric.shear;
      y[i] = v * metric.height;
   }
   double determinant = 0, size = 0;
   for (size_t i = 0; i < 3; i++) {
      const size_t j = (i + 1) % 3, k = (i + 2) % 3;
      const double term = (x[i] * x[i] + y[i] * y[i]) * (x[j] * y[k] - x[k] * y[j]);
      determinant += term;
      size += term < 0 ? -term : term;
   }
   return determinant > size * 1e-5;
}

/// Side i of a triangle list runs from index i to index next(i).
size_t next(size_t side)
{
   return side % 3 == 2 ? side - 2 : side + 1;
}

uint32_t side_key(uint32_t from, uint32_t to)
{
   return from << 16 | to;
}

} // namespace

void make_delaunay(std::span<uint16_t> indices, std::span<const Parameter> points, Metric metric)
{
   std::unordered_map<uint32_t, size_t> sides;
   std::vector<uint32_t> unchecked;
   const auto enter = [&](size_t side) {
      unchecked.push_back(side_key(indices[side], indices[next(side)]));
      sides[unchecked.back()] = side;
   };
   for (size_t side = 0; side < indices.size(); side++)
      enter(side);

   while (!unchecked.empty()) {
      const uint32_t a = unchecked.back() >> 16, b = unchecked.back() & 0xffff;
      unchecked.pop_back();
      const auto ab = sides.find(side_key(a, b)), ba = sides.find(side_key(b, a));
      if (ab == sides.end() || ba == sides.end())
         continue;
      const size_t first = ab->second, second = ba->second;
      const uint16_t c = indices[next(next(first))], d = indices[next(next(second))];
      if (!in_circle({points[a], points[b], points[c]}, points[d], metric))
         continue;

      // abc and bad become adc and bcd.
      sides.erase(ab);
      sides.erase(ba);
      indices[next(first)] = d;
      indices[next(second)] = c;
      for (const size_t side : {first, next(first), second, next(second)})
         enter(side);
      unchecked.push_back(side_key(c, a));
      unchecked.push_back(side_key(d, b));
   }
}

} // namespace d3dpipe::patch
