// SPDX-License-Identifier: MIT

#include "patch/n_patch.h"

#include <algorithm>

#include "patch/skin.h"

namespace d3dpipe::patch {
namespace {

struct Corner {
   Vec4 position, normal;
};

/// A third of the way to `to`, dropped onto the tangent plane at `from`.
Vec4 edge_point(Vec4 from, Vec4 unit_normal, Vec4 to)
{
   const Vec4 edge = to - from;
   return from + (edge - dot3(edge, unit_normal) * unit_normal) / 3;
}

std::array<Vec4, 10> position_net(const Corner &apex, const Corner &left, const Corner &right)
{
   const Vec4 a = apex.position, l = left.position, r = right.position;
   const Vec4 na = unit3(apex.normal), nl = unit3(left.normal), nr = unit3(right.normal);
   // clang-format off
   std::array<Vec4, 10> net{
      a,
      edge_point(a, na, l), edge_point(a, na, r),
      edge_point(l, nl, a), Vec4{}, edge_point(r, nr, a),
      l, edge_point(l, nl, r), edge_point(r, nr, l), r};
   // clang-format on

   // E + (E - V) / 2, for the means E of the edge points and V of the corners, from the apex.
   Vec4 edges{};
   for (const size_t i : {1, 2, 3, 5, 7, 8})
      edges += net[i] - a;
   net[4] = a + (edges / 4 - ((l - a) + (r - a)) / 6);
   return net;
}

/// The ends' mean normal, mirrored in the plane across the edge. Swapping the ends changes no bit.
Vec4 middle_normal(const Corner &a, const Corner &b)
{
   const Vec4 along = unit3(b.position - a.position);
   const Vec4 sum = unit3(a.normal) + unit3(b.normal);
   const float length = (length3(a.normal) + length3(b.normal)) / 2;
   Vec4 middle = unit3(sum - 2 * dot3(sum, along) * along) * length;
   middle[3] = (a.normal[3] + b.normal[3]) / 2;
   return middle;
}

std::array<Vec4, 6> normal_net(const Corner &apex, const Corner &left, const Corner &right)
{
   return {apex.normal, middle_normal(apex, left),  middle_normal(apex, right),
           left.normal, middle_normal(left, right), right.normal};
}

bool same_lanes(Vec4 a, Vec4 b)
{
   return a[0] == b[0] && a[1] == b[1] && a[2] == b[2] && a[3] == b[3];
}

} // namespace

NPatcher::NPatcher(Tessellator &tessellator, const VertexFormat &format, Curving curving)
   : tessellator_(tessellator), format_(format), curving_(curving),
     linear_(tessellator.evaluator(Surface::triangle(1))),
     positions_(tessellator.evaluator(Surface::triangle(curving.cubic_positions ? 3 : 1))),
     normals_(tessellator.evaluator(Surface::triangle(curving.quadratic_normals ? 2 : 1))),
     flat_net_(3 * format.columns())
{
}

void NPatcher::tessellate(Input corners, Output vertices)
{
   // A domain winds from the apex to the right, but control points go from left to right.
   const size_t columns = format_.columns();
   for (size_t i = 0; i < 3; i++)
      std::copy_n(corners[(3 - i) % 3], columns, flat_net_.data() + i * columns);
   const Input flat{flat_net_.data(), columns, columns};

   // All is linear at first, but for leading columns that would only be overwritten.
   const size_t skipped =
      format_.pairs && curving_.cubic_positions ? 1 + curving_.quadratic_normals : 0;
   const size_t linear = format_.interpolated - skipped;
   linear_.evaluate(flat.slice(skipped, linear), vertices.slice(skipped, linear));

   size_t column = format_.interpolated;
   for (const GeneratedColumn &generated : format_.generated) {
      if (!generated.position || !curving_.cubic_positions) {
         tessellator_.generate(generated.what, Surface::triangle(1), flat.slice(column, 1),
                               vertices.slice(column, 1));
      }
      column++;
   }
   for (size_t pair = 0; pair < format_.pairs; pair++)
      curve_pair(flat, 2 * pair, vertices);
   if (format_.skin)
      mix_skin(flat, vertices);
}

void NPatcher::curve_pair(Input flat, size_t column, Output vertices)
{
   const auto corner = [&](size_t i) { return Corner{flat[i][column], flat[i][column + 1]}; };
   if (curving_.quadratic_normals) {
      const auto net = normal_net(corner(0), corner(1), corner(2));
      normals_.evaluate({net.data(), 1, 1}, vertices.slice(column + 1, 1));
   }
   if (!curving_.cubic_positions)
      return;

   const auto net = position_net(corner(0), corner(1), corner(2));
   positions_.evaluate({net.data(), 1, 1}, vertices.slice(column, 1));
   for (size_t i = 0; i < format_.generated.size(); i++) {
      if (format_.generated[i].position == column) {
         tessellator_.generate(format_.generated[i].what, Surface::triangle(3), {net.data(), 1, 1},
                               vertices.slice(format_.interpolated + i, 1));
      }
   }
}

void NPatcher::mix_skin(Input flat, Output vertices) const
{
   const SkinColumns &skin = *format_.skin;
   std::array<Influences, 3> influences{};
   for (size_t i = 0; i < 3; i++)
      influences[i] = {skin.weights ? flat[i][*skin.weights] : Vec4{}, flat[i][skin.bones]};

   // Between corners with the same bones, the linear result is right, and keeps their order.
   std::array<bool, 3> differs_from_next{};
   for (size_t i = 0; i < 3; i++)
      differs_from_next[i] = !same_lanes(influences[i].bones, influences[(i + 1) % 3].bones);
   if (!differs_from_next[0] && !differs_from_next[1])
      return;

   for (size_t vertex = 0; vertex < tessellator_.vertex_count(); vertex++) {
      const Parameter at = tessellator_.domain().points[vertex];
      const std::array<float, 3> shares{1 - at.v, at.v - at.u, at.u};
      const auto clashes = [&](size_t i) {
         return differs_from_next[i] && shares[i] > 0 && shares[(i + 1) % 3] > 0;
      };
      if (!clashes(0) && !clashes(1) && !clashes(2))
         continue;
      const Influences mixed = mix_influences(influences, shares, skin.stated_weights);
      vertices[vertex][skin.bones] = mixed.bones;
      for (uint32_t i = 0; skin.weights && i < skin.stated_weights; i++)
         vertices[vertex][*skin.weights][i] = mixed.weights[i];
   }
}

} // namespace d3dpipe::patch
