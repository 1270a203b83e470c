// SPDX-License-Identifier: MIT

#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <vector>

#include "runtime/common/connection.h"
#include "runtime/common/display.h"

namespace d3dpipe::runtime {

/// Laid out as D3DGAMMARAMP: the 16-bit level that each 8-bit red, green and blue is shown at.
using GammaRamp = std::array<std::array<uint16_t, 256>, 3>;

/// Shows a resource in a window, by reading it back and copying it with GDI.
class Presenter {
public:
   /// Stretches `source`, a rectangle within the resource, over `dest`, or else over the window's
   /// client area. A window that is gone or has no area shows nothing, which is no failure.
   void present(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                const RECT *dest = nullptr);

   /// The same over the whole window, its frame included.
   void present_full_screen(Connection &connection, uint32_t resource, const RECT &source,
                            HWND window);

   /// Holds each frame for this many refreshes of the display. GDI cannot wait for one, so a timer
   /// does. A display with no refresh rate, such as a virtual one, holds nothing back.
   void set_pace(uint32_t refreshes, const Display &display);

   /// Says that the resources hold linear light, as DXGI's sRGB and floating-point formats do,
   /// which must be encoded for the display.
   void set_linear(bool linear) { linear_ = linear; }

   /// For the frames that `present_full_screen` shows from now on.
   void set_gamma(const GammaRamp &ramp) { gamma_ = ramp; }

private:
   using Clock = std::chrono::steady_clock;

   void show(Connection &connection, uint32_t resource, const RECT &source, HWND window,
             const RECT &area, DWORD context_flags);
   void keep_pace();

   bool linear_ = false;
   std::optional<GammaRamp> gamma_;
   Clock::duration frame_time_{};
   Clock::time_point due_;
   std::vector<uint32_t> pixels_;
};

} // namespace d3dpipe::runtime
