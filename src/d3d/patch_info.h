// SPDX-License-Identifier: MIT

// The rules for the info of a triangle or rectangle patch, which runtime and driver both apply.

#pragma once

#include "d3d/enums.h"
#include "d3dpipe/dp2.h"

namespace d3dpipe::d3d {

/// The control points along one side of a spline patch.
inline constexpr uint32_t max_patch_net_size = 256;

/// The vertices that are a patch's control points.
struct ControlNet {
   uint64_t first;
   uint32_t count;
   /// They come in rows of `width`, which start `stride` vertices apart.
   uint32_t width, stride;

   uint64_t vertex(uint32_t point) const
   {
      return first + uint64_t{point / width} * stride + point % width;
   }

   /// No other has a higher number.
   uint64_t last() const { return vertex(count - 1); }
};

// These reject a wrong basis, degree or size.
ControlNet control_net(const d3dpipe_triangle_patch &info);
ControlNet control_net(const d3dpipe_rectangle_patch &info);

} // namespace d3dpipe::d3d
