// SPDX-License-Identifier: MIT

#include "patch/tessellator.h"

namespace d3dpipe::patch {
namespace {

/// Where an edge is pulled into a point, as at a sphere's pole, the tangents span no plane.
bool spans_plane(Vec4 along_u, Vec4 along_v)
{
   const float longest = std::max(dot3(along_u, along_u), dot3(along_v, along_v));
   return length3(cross3(along_u, along_v)) > longest * 1e-5f;
}

Vec4 normal_just_inside(const Surface &surface, Input net, Parameter at)
{
   constexpr float step = 1.0f / 256;
   constexpr Parameter inside{1.0f / 3, 2.0f / 3};
   at = {std::lerp(at.u, inside.u, step), std::lerp(at.v, inside.v, step)};
   const auto tangent = [&](Quantity quantity) {
      Vec4 result{};
      Evaluator(surface, quantity, {&at, 1}, Method::one_by_one).evaluate(net, {&result, 1, 1});
      return result;
   };
   return cross3(tangent(Quantity::derivative_u), tangent(Quantity::derivative_v));
}

} // namespace

const Evaluator &Tessellator::evaluator(const Surface &surface, Quantity quantity)
{
   const auto [entry, is_new] =
      evaluators_.try_emplace({surface, quantity}, surface, quantity, domain_.points, method_);
   if (is_new)
      evaluator_memory_ += entry->second.memory();
   return entry->second;
}

void Tessellator::write_normals(const Surface &surface, Input net, Output normals)
{
   std::vector<Vec4> tangents(vertex_count());
   evaluator(surface, Quantity::derivative_u).evaluate(net, {tangents.data(), 1, 1});
   evaluator(surface, Quantity::derivative_v).evaluate(net, normals);
   for (size_t i = 0; i < vertex_count(); i++) {
      const Vec4 along_u = tangents[i], along_v = *normals[i];
      *normals[i] =
         unit3(spans_plane(along_u, along_v) ? cross3(along_u, along_v)
                                             : normal_just_inside(surface, net, domain_.points[i]));
   }
}

void Tessellator::generate(Generated what, const Surface &surface, Input net, Output vertices)
{
   switch (what) {
   case Generated::tangent_u:
      return evaluator(surface, Quantity::derivative_u).evaluate(net, vertices);
   case Generated::tangent_v:
      return evaluator(surface, Quantity::derivative_v).evaluate(net, vertices);
   case Generated::normal:
      return write_normals(surface, net, vertices);
   case Generated::parameters:
      for (size_t i = 0; i < vertex_count(); i++)
         *vertices[i] = Vec4{domain_.points[i].u, domain_.points[i].v, 0, 1};
   }
}

size_t Tessellator::memory() const
{
   return evaluator_memory_ + domain_.points.capacity() * sizeof(Parameter) +
          domain_.indices.capacity() * sizeof(uint16_t);
}

} // namespace d3dpipe::patch
