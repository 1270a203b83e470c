// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/common/display.h"

namespace d3dpipe::runtime {

/// Holds a display in a mode, with a window over all of it. Its end restores the desktop's mode.
class FullScreen {
public:
   /// Rejects a mode that the display does not have.
   FullScreen(Display display, HWND window, const DisplayMode &mode);
   FullScreen(const FullScreen &) = delete;
   FullScreen &operator=(const FullScreen &) = delete;
   ~FullScreen();

   /// Moves to another mode or window, without passing through the desktop's mode.
   void enter(HWND window, const DisplayMode &mode);

   /// Whether the user is still with this program. On seeing that they have left, it gives the
   /// display back and minimises the window, until the next `enter`.
   bool poll_focus();

private:
   void release_display();

   Display display_;
   HWND window_ = nullptr;
   bool holds_display_ = false;
   bool was_in_front_ = false;
};

} // namespace d3dpipe::runtime
