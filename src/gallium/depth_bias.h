// SPDX-License-Identifier: MIT

#pragma once

#include "pipe/p_defines.h"
#include "util/format/u_format.h"

namespace d3dpipe::gallium {

/// The offset_units that move depth by one step of its format. OpenGL leaves the unit to the
/// driver, and in Mesa's software drivers it is two steps of a fixed-point buffer.
inline float offset_units_per_step(const pipe_caps &caps, pipe_format format)
{
   const bool fixed_point =
      util_get_depth_format_type(util_format_description(format)) != UTIL_FORMAT_TYPE_FLOAT;
   return fixed_point && !caps.accelerated ? 0.5f : 1.0f;
}

} // namespace d3dpipe::gallium
