// SPDX-License-Identifier: MIT

// Direct3D 10's input assembler, worked out from what the primitives are and not from a table of
// vertex numbers, and sharing nothing with the driver.

#pragma once

#include <cstdint>
#include <vector>

#include "d3d/d3d10_enums.h"

namespace d3dpipe::test {

using Vertices = std::vector<uint32_t>;

/// The primitives of one run of vertices, each as a geometry shader sees it.
std::vector<Vertices> primitives_of_run(d3d::Topology topology, const Vertices &run);

/// The same for indices among which `cut` ends a run.
std::vector<Vertices> primitives_of(d3d::Topology topology, const Vertices &indices, uint32_t cut);

/// What is left of a primitive when there is no geometry shader.
Vertices without_adjacent(const Vertices &primitive);

} // namespace d3dpipe::test
