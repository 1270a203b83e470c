// SPDX-License-Identifier: MIT

#include "patch/basis.h"

#include <algorithm>

namespace d3dpipe::patch {
namespace {

/// A polynomial for each control point of a span, lowest power first.
struct Polynomials {
   double scale;
   double coefficients[max_degree + 1][max_degree + 1];
};

// clang-format off
constexpr Polynomials linear{1, {{1, -1}, {0, 1}}};
constexpr Polynomials bezier_2{1, {{1, -2, 1}, {0, 2, -2}, {0, 0, 1}}};
constexpr Polynomials bezier_3{1, {{1, -3, 3, -1}, {0, 3, -6, 3}, {0, 0, 3, -3}, {0, 0, 0, 1}}};
constexpr Polynomials bezier_5{1, {
   {1, -5,  10, -10,   5,  -1},
   {0,  5, -20,  30, -20,   5},
   {0,  0,  10, -30,  30, -10},
   {0,  0,   0,  10, -20,  10},
   {0,  0,   0,   0,   5,  -5},
   {0,  0,   0,   0,   0,   1}}};
constexpr Polynomials bspline_3{1.0 / 6, {
   {1, -3, 3, -1}, {4, 0, -6, 3}, {1, 3, 3, -3}, {0, 0, 0, 1}}};
constexpr Polynomials bspline_5{1.0 / 120, {
   { 1,  -5,  10, -10,   5,  -1},
   {26, -50,  20,  20, -20,   5},
   {66,   0, -60,   0,  30, -10},
   {26,  50,  20, -20, -20,  10},
   { 1,   5,  10,  10,   5,  -5},
   { 0,   0,   0,   0,   0,   1}}};
constexpr Polynomials catmull_rom{0.5, {
   {0, -1, 2, -1}, {2, 0, -5, 3}, {0, 1, 4, -3}, {0, 0, -1, 1}}};

/// By basis and degree.
constexpr const Polynomials *bases[3][max_degree + 1] = {
   {nullptr, &linear, &bezier_2, &bezier_3,    nullptr, &bezier_5},
   {nullptr, &linear, nullptr,   &bspline_3,   nullptr, &bspline_5},
   {nullptr, nullptr, nullptr,   &catmull_rom, nullptr, nullptr},
};

constexpr double binomials[max_degree + 1][max_degree + 1] = {
   {1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}, {1, 4, 6, 4, 1}, {1, 5, 10, 10, 5, 1}};
// clang-format on

class Powers {
public:
   Powers(double base, uint32_t degree)
   {
      for (uint32_t i = 1; i <= degree; i++)
         values_[i] = values_[i - 1] * base;
   }

   double operator[](uint32_t exponent) const { return values_[exponent]; }
   double slope(uint32_t exponent) const { return exponent ? exponent * values_[exponent - 1] : 0; }

private:
   std::array<double, max_degree + 1> values_{1};
};

} // namespace

CurveWeights curve_weights(const Surface &surface, uint32_t points, double t, bool derivative)
{
   const uint32_t degree = surface.degree, spans = points - degree;
   const Polynomials &basis = *bases[static_cast<size_t>(surface.basis)][degree];

   CurveWeights result{std::min(static_cast<uint32_t>(t * spans), spans - 1)};
   const Powers powers(t * spans - result.first, degree);
   for (uint32_t point = 0; point <= degree; point++) {
      double sum = 0;
      for (uint32_t i = 0; i <= degree; i++)
         sum += basis.coefficients[point][i] * (derivative ? spans * powers.slope(i) : powers[i]);
      result.weights[point] = sum * basis.scale;
   }
   return result;
}

void triangle_weights(uint32_t degree, Parameter at, Quantity quantity, std::span<float> weights)
{
   const Powers apex(1 - at.v, degree), left(at.v - at.u, degree), right(at.u, degree);
   size_t point = 0;
   for (uint32_t row = 0; row <= degree; row++) {
      for (uint32_t r = 0; r <= row; r++) {
         const uint32_t a = degree - row, l = row - r;
         double weight = 0;
         if (quantity == Quantity::value)
            weight = apex[a] * left[l] * right[r];
         else if (quantity == Quantity::derivative_u)
            weight = apex[a] * (left[l] * right.slope(r) - left.slope(l) * right[r]);
         else
            weight = right[r] * (apex[a] * left.slope(l) - apex.slope(a) * left[l]);
         weights[point++] = static_cast<float>(binomials[degree][row] * binomials[row][r] * weight);
      }
   }
}

} // namespace d3dpipe::patch
