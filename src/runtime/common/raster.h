// SPDX-License-Identifier: MIT

// Where a display's beam is. Neither GDI nor X tells, so the clock does: the beam keeps the mode's
// rate, but not the real display's phase.

#pragma once

#include "runtime/common/display.h"

namespace d3dpipe::runtime {

/// D3DRASTER_STATUS
struct RasterPosition {
   BOOL in_blank;
   uint32_t line; ///< 0 in the blank
};

RasterPosition raster_position(const Display &display);
void wait_for_blank(const Display &display);

} // namespace d3dpipe::runtime
