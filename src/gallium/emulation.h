// SPDX-License-Identifier: MIT

#pragma once

#include <cstdint>

namespace d3dpipe::gallium {

/// State that a shader must act on, because the driver's fixed functions do not.
struct Emulation {
   /// A bit for each vertex element whose w is 1, whatever is fetched.
   uint32_t inputs_without_w = 0;
   /// A pixel's colours are those of the leading vertex.
   bool flat_colors = false;

   bool operator==(const Emulation &) const = default;
};

} // namespace d3dpipe::gallium
