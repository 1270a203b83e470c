// SPDX-License-Identifier: MIT

#pragma once

#include <array>
#include <optional>
#include <vector>

#include "runtime/common/connection.h"
#include "runtime/common/display.h"
#include "runtime/common/pacer.h"
#include "runtime/common/x11_route.h"

namespace d3dpipe::runtime {

/// Laid out as D3DGAMMARAMP: the 16-bit level that each 8-bit red, green and blue is shown at.
using GammaRamp = std::array<std::array<uint16_t, 256>, 3>;

/// Shows a resource in a window: through X11's Present extension, or else by reading it back and
/// copying it with GDI. It serves one connection, which must outlive it.
class Presenter {
public:
   /// Stretches `source`, a rectangle within the resource, over `dest`, or else over the window's
   /// client area. A window that is gone or has no area shows nothing, which is no failure.
   void present(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                const RECT *dest = nullptr);

   /// The same over the whole window, its frame included.
   void present_full_screen(Connection &connection, uint32_t resource, const RECT &source,
                            HWND window);

   /// Returns once all frames are on the screen.
   void wait() { x11_.finish(0); }

   /// Holds each frame for this many refreshes of the display, unless the user's settings differ.
   void set_pace(uint32_t refreshes, const Display &display);

   /// Says that the resources hold linear light, as DXGI's sRGB and floating-point formats do,
   /// which must be encoded for the display.
   void set_linear(bool linear) { linear_ = linear; }

   /// For the frames that `present_full_screen` shows from now on.
   void set_gamma(const GammaRamp &ramp);

private:
   struct Frame {
      uint32_t resource;
      RECT source, dest;
      const d3dpipe_gamma_ramp *gamma;
   };

   void show(Connection &connection, const Frame &frame, const WindowArea &area);
   void copy_with_gdi(Connection &connection, const Frame &frame, const WindowArea &area);

   bool linear_ = false;
   std::optional<d3dpipe_gamma_ramp> gamma_;
   Pacer pacer_;
   X11Route x11_;
   std::vector<uint32_t> pixels_;
};

} // namespace d3dpipe::runtime
