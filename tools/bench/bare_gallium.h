// SPDX-License-Identifier: MIT

// The least that Gallium can be asked to do for a picture of quads: the floor under the driver.

#pragma once

#include "bench/workload.h"

namespace d3dpipe::tools {

/// D3DFVF_XYZRHW | D3DFVF_DIFFUSE
struct ScreenVertex {
   float x, y, z, rhw;
   uint32_t colour;
};

/// Each form in which Gallium takes strips of four vertices. All state is bound once, and the
/// indices are made beforehand.
std::vector<Contender> bare_gallium_strips(std::span<const ScreenVertex> vertices);

} // namespace d3dpipe::tools
