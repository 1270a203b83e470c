// SPDX-License-Identifier: MIT

// Compares the pixels of a surface with those that a test expects.

#pragma once

#include <limits>

#include "script/script.h"

namespace d3dpipe::tools {

/// An expected channel that any value matches.
inline constexpr float any_value = std::numeric_limits<float>::quiet_NaN();

Colour unpack_colour(uint32_t argb);

/// The characters of a picture, and what each stands for.
using Legend = std::map<char, Colour>;

struct PixelCheck {
   Surface surface;
   float tolerance; ///< in 255ths
   uint32_t left = 0, top = 0;
   Size size = surface.size;

   std::vector<Colour> read(Session &session) const;
   bool matches(const Colour &expected, const Colour &observed) const;

   /// `expected` holds one colour for all pixels, or one for each. A failure names the first pixel
   /// that differs. With a legend, it also draws both sides.
   void compare(Session &session, std::span<const Colour> expected,
                const Legend &legend = {}) const;
};

} // namespace d3dpipe::tools
