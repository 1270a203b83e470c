// SPDX-License-Identifier: MIT

#include "patch/evaluator.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <tuple>
#include <utility>

// clang drops what clones call inline, and a clone is chosen before ThreadSanitizer has started.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define D3DPIPE_ALSO_FOR_AVX [[gnu::target_clones("avx", "default")]]
#else
#define D3DPIPE_ALSO_FOR_AVX
#endif

namespace d3dpipe::patch {
namespace {

using Run = Evaluator::Run;
using Vec8 [[gnu::vector_size(32)]] = float;

/// The stencil sizes of all surfaces: corners, edges, triangles and rectangles.
using StencilSizes = std::index_sequence<1, 2, 3, 4, 6, 10, 16, 21, 36>;

/// Evaluates as many columns as fit a `Vector`.
template <class Vector, size_t Size>
[[gnu::always_inline]] inline void sum_columns(const Run &run, bool derivative, Input points,
                                               Output vertices)
{
   Vector origin, offsets[Size];
   std::memcpy(&origin, points[run.taps[0]], sizeof origin);
#pragma GCC unroll 36
   for (size_t tap = 1; tap < Size; tap++) {
      Vector point;
      std::memcpy(&point, points[run.taps[tap]], sizeof point);
      offsets[tap] = point - origin;
   }
   if (derivative)
      origin = Vector{};

   const bool averages = run.averages;
   const float *weight = run.weights.data();
   for (const uint32_t vertex : run.vertices) {
      Vector sum{};
#pragma GCC unroll 36
      for (size_t tap = 1; tap < Size; tap++)
         sum += *weight++ * offsets[tap];
      sum += origin;
      if (averages) {
         Vector first;
         std::memcpy(&first, vertices[vertex], sizeof first);
         sum = (first + sum) * 0.5f;
      }
      std::memcpy(vertices[vertex], &sum, sizeof sum);
   }
}

template <class Vector, size_t... Sizes>
[[gnu::always_inline]] inline void sum_run(const Run &run, bool derivative, Input points,
                                           Output vertices, std::index_sequence<Sizes...>)
{
   const size_t size = run.taps.size();
   ((size == Sizes ? sum_columns<Vector, Sizes>(run, derivative, points, vertices) : void()), ...);
}

D3DPIPE_ALSO_FOR_AVX void sum_runs(std::span<const Run> runs, bool derivative, const Input &net,
                                   const Input &rim, const Output &vertices)
{
   for (const Run &run : runs) {
      const Input &points = run.on_rim ? rim : net;
      size_t column = 0;
      for (; column + 2 <= net.columns; column += 2) {
         sum_run<Vec8>(run, derivative, points.slice(column, 2), vertices.slice(column, 2),
                       StencilSizes{});
      }
      if (column < net.columns) {
         sum_run<Vec4>(run, derivative, points.slice(column, 1), vertices.slice(column, 1),
                       StencilSizes{});
      }
   }
}

Vec4 sum_one(const Stencil &stencil, bool derivative, Input points, size_t column)
{
   const Vec4 origin = points[stencil.taps[0]][column];
   Vec4 sum{};
   for (uint32_t tap = 1; tap < stencil.size; tap++)
      sum += stencil.weights[tap] * (points[stencil.taps[tap]][column] - origin);
   return sum + (derivative ? Vec4{} : origin);
}

} // namespace

Evaluator::Evaluator(const Surface &surface, Quantity quantity,
                     std::span<const Parameter> parameters, Method method)
   : surface_(surface), quantity_(quantity)
{
   if (method == Method::tabulated)
      tabulate(parameters);
   else
      untabulated_.assign(parameters.begin(), parameters.end());
}

void Evaluator::tabulate(std::span<const Parameter> parameters)
{
   // A stencil's size and end taps decide the others. The key's order puts averaging runs last.
   std::map<std::tuple<bool, bool, uint32_t, uint32_t, uint32_t>, Run> runs;
   std::array<Stencil, 2> stencils;
   for (uint32_t vertex = 0; vertex < parameters.size(); vertex++) {
      const uint32_t count = find_stencils(surface_, quantity_, parameters[vertex], stencils);
      for (uint32_t i = 0; i < count; i++) {
         const Stencil &stencil = stencils[i];
         const auto taps = std::span(stencil.taps).first(stencil.size);
         Run &run = runs[{i > 0, stencil.on_rim, stencil.size, taps.front(), taps.back()}];
         if (run.taps.empty())
            run = {i > 0, stencil.on_rim, {taps.begin(), taps.end()}};
         run.vertices.push_back(vertex);
         run.weights.insert(run.weights.end(), stencil.weights.begin() + 1,
                            stencil.weights.begin() + stencil.size);
      }
   }
   for (auto &[key, run] : runs)
      runs_.push_back(std::move(run));
}

void Evaluator::evaluate(Input net, Output vertices) const
{
   std::vector<Vec4> rim_points;
   if (surface_.has_rim() && quantity_ == Quantity::value)
      rim_points = make_rim(surface_, net);
   const Input rim{rim_points.data(), net.columns, net.columns};

   if (untabulated_.empty())
      sum_runs(runs_, quantity_ != Quantity::value, net, rim, vertices);
   else
      evaluate_one_by_one(net, rim, vertices);
}

void Evaluator::evaluate_one_by_one(Input net, Input rim, Output vertices) const
{
   const bool derivative = quantity_ != Quantity::value;
   std::array<Stencil, 2> stencils;
   for (size_t vertex = 0; vertex < untabulated_.size(); vertex++) {
      const uint32_t count = find_stencils(surface_, quantity_, untabulated_[vertex], stencils);
      const Input points = stencils[0].on_rim ? rim : net;
      for (size_t column = 0; column < net.columns; column++) {
         Vec4 sum = sum_one(stencils[0], derivative, points, column);
         if (count == 2)
            sum = (sum + sum_one(stencils[1], derivative, points, column)) * 0.5f;
         vertices[vertex][column] = sum;
      }
   }
}

size_t Evaluator::memory() const
{
   size_t words = 0;
   for (const Run &run : runs_)
      words += run.taps.capacity() + run.vertices.capacity() + run.weights.capacity();
   return words * 4 + runs_.capacity() * sizeof(Run) + untabulated_.size() * sizeof(Parameter);
}

} // namespace d3dpipe::patch
