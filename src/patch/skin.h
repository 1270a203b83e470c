// SPDX-License-Identifier: MIT

// Interpolates bone weights between vertices that name different bones. An index halfway between
// two bones means nothing, so the weights are gathered bone by bone, and the heaviest are kept.

#pragma once

#include <array>
#include <cstdint>

#include "patch/points.h"

namespace d3dpipe::patch {

struct Influences {
   Vec4 weights;
   Vec4 bones;
};

/// The first `stated` weights are used. Below four, one more bone takes what they leave of 1.
/// A corner with no share has no effect, and the order of two corners has none either.
Influences mix_influences(const std::array<Influences, 3> &corners,
                          const std::array<float, 3> &shares, uint32_t stated);

} // namespace d3dpipe::patch
