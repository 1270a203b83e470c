// SPDX-License-Identifier: MIT

#include "d3d/patch_info.h"

#include <algorithm>

#include "base/error.h"

namespace d3dpipe::d3d {
namespace {

void check_degree(uint32_t degree)
{
   if (degree != 1 && degree != 3 && degree != 5)
      reject("a patch's degree is 1, 3 or 5, not %u", degree);
}

} // namespace

ControlNet control_net(const d3dpipe_triangle_patch &info)
{
   if (Basis(info.basis) != Basis::bezier)
      reject("a triangle patch's basis is Bezier (0), not %u", info.basis);
   check_degree(info.degree);
   const uint32_t count = (info.degree + 1) * (info.degree + 2) / 2;
   if (info.vertex_count != count)
      reject("a triangle patch of degree %u has %u vertices, not %u", info.degree, count,
             info.vertex_count);
   return {info.start, count, count, 0};
}

ControlNet control_net(const d3dpipe_rectangle_patch &info)
{
   const auto basis = Basis(info.basis);
   if (basis > Basis::catmull_rom)
      reject("%u is no basis", info.basis);
   check_degree(info.degree);
   if (basis == Basis::catmull_rom && info.degree != 3)
      reject("a Catmull-Rom patch's degree is 3, not %u", info.degree);

   const uint32_t least = info.degree + 1;
   if (basis == Basis::bezier && (info.width != least || info.height != least))
      reject("a Bezier patch of degree %u has %u by %u vertices, not %u by %u", info.degree, least,
             least, info.width, info.height);
   if (std::min(info.width, info.height) < least ||
       std::max(info.width, info.height) > max_patch_net_size)
      reject("a spline patch of degree %u has from %u to %u vertices a side, not %u by %u",
             info.degree, least, max_patch_net_size, info.width, info.height);

   // No buffer has that many, and from here on no sum can wrap.
   const uint64_t first = uint64_t{info.y} * info.stride + info.x;
   if (first > UINT32_MAX)
      reject("row %u with a stride of %u lies outside any buffer", info.y, info.stride);
   return {first, info.width * info.height, info.width, info.stride};
}

} // namespace d3dpipe::d3d
