// SPDX-License-Identifier: MIT

#pragma once

#include <vector>

#include <windows.h>

namespace d3dpipe::runtime {

/// A window's client area or all of it, with a device context that draws there.
class WindowArea {
public:
   enum class Part { client, whole };

   WindowArea(HWND window, Part part);
   WindowArea(const WindowArea &) = delete;
   WindowArea &operator=(const WindowArea &) = delete;
   ~WindowArea();

   HWND window() const { return window_; }
   Part part() const { return part_; }
   /// Null if the window is gone.
   HDC context() const { return context_; }

   /// Where on the screen the area begins.
   POINT origin() const;
   /// What no parent, sibling or clipped child hides, in the screen's coordinates. Empty if the
   /// window is hidden, minimised or gone.
   std::vector<RECT> visible_parts() const;

private:
   HWND window_;
   Part part_;
   HDC context_ = nullptr;
};

} // namespace d3dpipe::runtime
