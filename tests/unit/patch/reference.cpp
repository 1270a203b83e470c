// SPDX-License-Identifier: MIT

#include "reference.h"

#include <algorithm>
#include <bit>

namespace d3dpipe::patch {
namespace {

double mix(double a, double b, double t)
{
   return a + (b - a) * t;
}

double curve(const Surface &surface, std::vector<double> p, double t)
{
   const int degree = static_cast<int>(surface.degree), spans = static_cast<int>(p.size()) - degree;
   const int span = std::clamp(static_cast<int>(t * spans), 0, spans - 1);
   p.erase(p.begin(), p.begin() + span);
   t = t * spans - span;

   if (surface.basis == Basis::catmull_rom) {
      const double a = mix(p[0], p[1], t + 1), b = mix(p[1], p[2], t), c = mix(p[2], p[3], t - 1);
      return mix(mix(a, b, (t + 1) / 2), mix(b, c, t / 2), t);
   }
   for (int left = degree; left > 0; left--) {
      for (int i = 0; i < left; i++)
         p[i] = mix(p[i], p[i + 1], surface.basis == Basis::bezier ? t : (t + left - 1 - i) / left);
   }
   return p[0];
}

} // namespace

double true_value(const Surface &surface, std::span<const Vec4> net, int lane, double u, double v)
{
   std::vector<double> p;
   for (const Vec4 &point : net)
      p.push_back(point[lane]);

   if (surface.shape == Shape::triangle) {
      for (uint32_t rows = surface.degree; rows > 0; rows--) {
         for (uint32_t row = 0, i = 0; row < rows; row++) {
            for (uint32_t column = 0; column <= row; column++, i++)
               p[i] = (1 - v) * p[i] + (v - u) * p[i + row + 1] + u * p[i + row + 2];
         }
      }
      return p[0];
   }

   std::vector<double> column;
   for (auto row = p.begin(); row != p.end(); row += surface.width)
      column.push_back(curve(surface, {row, row + surface.width}, u));
   return curve(surface, column, v);
}

std::vector<Surface> all_surfaces()
{
   std::vector<Surface> surfaces{Surface::triangle(2),
                                 {Shape::rectangle, Basis::catmull_rom, 3, 4, 4},
                                 {Shape::rectangle, Basis::catmull_rom, 3, 7, 5}};
   for (const uint32_t degree : {1, 3, 5}) {
      surfaces.push_back(Surface::triangle(degree));
      surfaces.push_back({Shape::rectangle, Basis::bezier, degree, degree + 1, degree + 1});
      surfaces.push_back({Shape::rectangle, Basis::bspline, degree, degree + 1, degree + 1});
      surfaces.push_back({Shape::rectangle, Basis::bspline, degree, degree + 2, degree + 3});
   }
   return surfaces;
}

std::vector<Vec4> tessellate(Tessellator &tessellator, const Surface &surface,
                             std::span<const Vec4> net, Quantity quantity)
{
   const size_t columns = net.size() / surface.point_count();
   std::vector<Vec4> vertices(tessellator.vertex_count() * columns);
   tessellator.evaluator(surface, quantity)
      .evaluate({net.data(), columns, columns}, {vertices.data(), columns, columns});
   return vertices;
}

Bits bits_of(Vec4 value)
{
   return std::bit_cast<Bits>(value);
}

std::vector<Vec4> Random::points(size_t count)
{
   std::vector<Vec4> result(count);
   std::ranges::generate(result, [this] { return point(); });
   return result;
}

float Random::count()
{
   const float limits[] = {3, 6, 12, 12, 66};
   const float value = real(1, limits[below(5)]);
   return below(3) ? value : std::floor(value);
}

Counts Random::counts(Shape shape, EdgeStyle style)
{
   std::array segments{count(), count(), count(), count()};
   if (!below(4))
      segments = {segments[0], shape == Shape::triangle ? segments[0] : segments[1], segments[0],
                  segments[1]};
   return {shape, style, segments};
}

} // namespace d3dpipe::patch
