// SPDX-License-Identifier: MIT

// What presenting relies on in Wine's X11 driver. Wine gives only top-level windows an X11 window,
// and keeps GDI's drawing for each in a picture of its own, which it copies there when it likes.

#pragma once

#include <cstdint>
#include <optional>

#include <windows.h>

namespace d3dpipe::runtime::wine_x11 {

struct Host {
   uint32_t id;
   POINT origin; ///< on the screen
};

/// The X11 window in which `window` lies. Nothing under another display driver, or if Wine shapes,
/// blends or mirrors the window.
std::optional<Host> find_host(HWND window);

/// Whether this Wine has a way to `claim`.
bool can_claim();

/// Makes Wine treat the client area as OpenGL's: its own picture stays out of there, and the
/// program is asked to paint what gets uncovered.
/// It lasts, since Wine would not show GDI's picture there again if it were taken back.
void claim(HWND window);

/// Sends the X server the GDI drawing that Wine has held back.
void flush_gdi();

} // namespace d3dpipe::runtime::wine_x11
