// SPDX-License-Identifier: MIT

#pragma once

#include "gallium/screen.h"
#include "util/format/u_format.h"

namespace d3dpipe::gallium {

/// The offset_units that move depth by one step of its format.
inline float offset_units_per_step(const Screen &screen, pipe_format format)
{
   const bool floating =
      util_get_depth_format_type(util_format_description(format)) == UTIL_FORMAT_TYPE_FLOAT;
   return 1 / (floating ? screen.traits().float_depth_steps : screen.traits().fixed_depth_steps);
}

} // namespace d3dpipe::gallium
