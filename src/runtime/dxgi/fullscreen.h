// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dxgi/display_modes.h"
#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::dxgi {

/// While this lives, a window covers an output. Every call sends the window messages, so no lock
/// may be held: its procedure may well resize the swap chain.
class Fullscreen {
public:
   Fullscreen(HWND window, IDXGIOutput &output);
   Fullscreen(const Fullscreen &) = delete;
   Fullscreen &operator=(const Fullscreen &) = delete;
   ~Fullscreen();

   /// Switches the display to the mode closest to `mode`, unless that is null, and fits the window.
   void cover(const DXGI_MODE_DESC *mode);

private:
   HWND window_;
   Display display_;
   bool mode_changed_ = false;

   // As the window was
   LONG style_, extended_style_;
   RECT area_{};
};

/// Resizes a window so that its client area has the size. As on Windows, a menu is not counted.
void set_client_size(HWND window, uint32_t width, uint32_t height);

} // namespace d3dpipe::runtime::dxgi
