// SPDX-License-Identifier: MIT

// The formats whose texels are no colours.

#pragma once

#include "d3d/enums.h"

namespace d3dpipe::d3d {

constexpr bool has_palette(Format format)
{
   return format == Format::p8 || format == Format::a8p8;
}

/// Whether a palette or the monochrome filter must make colours of it first.
constexpr bool needs_stand_in(Format format)
{
   return has_palette(format) || format == Format::a1;
}

} // namespace d3dpipe::d3d
