// SPDX-License-Identifier: MIT

// The full screen of Direct3D 8 and 9. It follows the program's focus window: when the user leaves,
// the desktop gets its mode back and the window is minimised.

#pragma once

#include "runtime/common/display.h"
#include "runtime/common/window_hook.h"

namespace d3dpipe::runtime {

/// Its end restores the desktop's mode. The window stays where it is, as on Windows.
class FullScreen {
public:
   struct Rules {
      bool changes_windows; ///< false leaves placing, showing and minimising to the program
      bool resumes;         ///< takes the display again by itself when the user comes back
   };

   enum class Status {
      held,
      left,      ///< the user is with another program
      disturbed, ///< the display has been in another mode since `enter`
   };

   FullScreen(Display display, HWND focus_window, Rules rules);
   FullScreen(const FullScreen &) = delete;
   FullScreen &operator=(const FullScreen &) = delete;
   ~FullScreen();

   /// Sets the mode and covers the display with `window`. Rejects a mode that the display refuses.
   void enter(HWND window, const DisplayMode &mode);
   /// Shows the window if it is hidden, and keeps it above the others.
   void raise();

   Status status() const;

private:
   class Keeper;

   std::shared_ptr<Keeper> keeper_;
   WindowHook hook_;
};

} // namespace d3dpipe::runtime
