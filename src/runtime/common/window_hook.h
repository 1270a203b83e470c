// SPDX-License-Identifier: MIT

#pragma once

#include <memory>

#include <windows.h>

namespace d3dpipe::runtime {

class WindowListener {
public:
   virtual ~WindowListener() = default;

   /// Runs on the window's thread, before the program's procedure. False keeps the message from it.
   virtual bool hear(HWND window, UINT message, WPARAM wparam, LPARAM lparam) = 0;
};

/// Subclasses a window of the program's. A window can have several hooks, and a listener outlives
/// its hook until the message in hand is done.
class WindowHook {
public:
   WindowHook(HWND window, std::shared_ptr<WindowListener> listener);
   WindowHook(const WindowHook &) = delete;
   WindowHook &operator=(const WindowHook &) = delete;
   ~WindowHook();

private:
   HWND window_;
   std::shared_ptr<WindowListener> listener_;
};

/// DefWindowProc, in the window's character set.
LRESULT default_procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

} // namespace d3dpipe::runtime
