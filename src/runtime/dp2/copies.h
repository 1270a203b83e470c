// SPDX-License-Identifier: MIT

// Copies and fills between surfaces and textures, with Direct3D's rules for each.

#pragma once

#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::dp2 {

/// Rejects a box that cannot be copied from or to. `role` names it in the message.
void check_box(const Box &box, const Surface &surface, const char *role);

/// From system memory to the default pool. Null means the whole source, and the origin.
void update_surface(Surface &source, const RECT *rect, Surface &dest, const POINT *point);

/// Copies the dirty regions of a texture in system memory to one in the default pool.
void update_texture(Image &source, Image &dest);

/// From a render target to a surface in system memory.
void read_target(Surface &source, Surface &dest);

void stretch(Surface &source, const RECT *source_rect, Surface &dest, const RECT *dest_rect,
             d3d::Filter filter, bool in_scene);

void fill(Surface &surface, const RECT *rect, uint32_t color);

} // namespace d3dpipe::runtime::dp2
