// SPDX-License-Identifier: MIT

// Gamma ramps, for a display of 8 bits a channel.

#pragma once

#include <span>

#include "d3dpipe/present.h"

namespace d3dpipe::d3d {

inline uint32_t corrected(const d3dpipe_gamma_ramp &ramp, uint32_t x8r8g8b8)
{
   return (ramp.red[x8r8g8b8 >> 16 & 0xff] >> 8) << 16 |
          (ramp.green[x8r8g8b8 >> 8 & 0xff] & 0xff00) | ramp.blue[x8r8g8b8 & 0xff] >> 8;
}

inline void apply(const d3dpipe_gamma_ramp &ramp, std::span<uint32_t> pixels)
{
   for (uint32_t &pixel : pixels)
      pixel = corrected(ramp, pixel);
}

inline bool changes_nothing(const d3dpipe_gamma_ramp &ramp)
{
   for (uint32_t grey = 0; grey <= 0xffffff; grey += 0x010101) {
      if (corrected(ramp, grey) != grey)
         return false;
   }
   return true;
}

} // namespace d3dpipe::d3d
