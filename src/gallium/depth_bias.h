// SPDX-License-Identifier: MIT

#pragma once

#include "gallium/screen.h"
#include "util/format/u_format.h"

namespace d3dpipe::gallium {

inline bool is_floating_depth(pipe_format format)
{
   return util_get_depth_format_type(util_format_description(format)) == UTIL_FORMAT_TYPE_FLOAT;
}

/// The unscaled offset_units that move depth by 1. zink turns it into Vulkan's steps,
/// and does not know that those of lavapipe are twice a fixed-point format's.
inline float offset_units_per_depth(const Screen &screen, pipe_format format)
{
   return screen.traits().layered && !screen->caps.accelerated && !is_floating_depth(format) ? 0.5f
                                                                                             : 1;
}

/// The offset_units that move depth by one step of its format.
inline float offset_units_per_step(const Screen &screen, pipe_format format)
{
   const bool floating = is_floating_depth(format);
   return 1 / (floating ? screen.traits().float_depth_steps : screen.traits().fixed_depth_steps);
}

} // namespace d3dpipe::gallium
