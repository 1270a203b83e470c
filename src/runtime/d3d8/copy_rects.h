// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::d3d8 {

/// Copies between two surfaces of one format, in any pools. Without rectangles it copies the whole
/// source, and without points each rectangle keeps its place. If one is wrong, none is copied.
void copy_rects(dp2::Surface &source, const RECT *rects, uint32_t count, dp2::Surface &dest,
                const POINT *points);

} // namespace d3dpipe::runtime::d3d8
