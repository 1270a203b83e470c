// SPDX-License-Identifier: MIT

#pragma once

#include <cstddef>
#include <span>

#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::runtime::dp2 {

/// Fills `out` with as much of a D3DCAPS9 as fits: a D3DCAPS8 is its beginning. Only what draws
/// correctly is reported. `type` is a D3DDEVTYPE.
void write_caps(const d3dpipe_caps &driver, uint32_t adapter, uint32_t type,
                std::span<std::byte> out, uint32_t vertex_constants);

} // namespace d3dpipe::runtime::dp2
