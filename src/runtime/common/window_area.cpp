// SPDX-License-Identifier: MIT

#include "runtime/common/window_area.h"

#include <memory>
#include <type_traits>

namespace d3dpipe::runtime {

namespace {

RECT on_screen(HWND window, WindowArea::Part part)
{
   RECT rect{};
   if (part == WindowArea::Part::whole) {
      GetWindowRect(window, &rect);
   } else {
      GetClientRect(window, &rect);
      MapWindowPoints(window, nullptr, reinterpret_cast<POINT *>(&rect), 2);
   }
   return rect;
}

/// What Wine leaves to a window manager is no part of its X11 window.
RECT without_decorations(HWND window, RECT rect)
{
   const RECT client = on_screen(window, WindowArea::Part::client);
   const LONG extended = GetWindowLongW(window, GWL_EXSTYLE);
   if (extended & WS_EX_TOOLWINDOW || EqualRect(&rect, &client))
      return rect;
   RECT frame{};
   AdjustWindowRectEx(&frame, GetWindowLongW(window, GWL_STYLE) & (WS_CAPTION | WS_THICKFRAME),
                      FALSE, extended & WS_EX_DLGMODALFRAME);
   return {rect.left - frame.left, rect.top - frame.top, rect.right - frame.right,
           rect.bottom - frame.bottom};
}

/// Knows nothing of the siblings and children that cover it.
std::vector<RECT> visible_without_gdi(HWND window, WindowArea::Part part)
{
   RECT rect = on_screen(window, part);
   if (part == WindowArea::Part::whole)
      rect = without_decorations(window, rect);
   for (HWND above = window; above && above != GetAncestor(window, GA_ROOT);) {
      above = GetAncestor(above, GA_PARENT);
      const RECT room = on_screen(above, WindowArea::Part::client);
      IntersectRect(&rect, &rect, &room);
   }
   if (!IsWindowVisible(window) || IsIconic(window) || IsRectEmpty(&rect))
      return {};
   return {rect};
}

} // namespace

bool has_gdi()
{
   static const bool works = DeleteDC(CreateCompatibleDC(nullptr));
   return works;
}

WindowArea::WindowArea(HWND window, Part part) : window_(window), part_(part)
{
   // A cached context, since the window's own may have the program's mapping mode.
   DWORD flags = DCX_CACHE | DCX_CLIPSIBLINGS;
   if (part == Part::whole)
      flags |= DCX_WINDOW;
   else if (GetWindowLongW(window, GWL_STYLE) & WS_CLIPCHILDREN)
      flags |= DCX_CLIPCHILDREN;
   // A region, which the context takes over, makes Wine look again at where the window is drawn.
   if (has_gdi() && IsWindow(window))
      context_ = GetDCEx(window, CreateRectRgn(0, 0, 0, 0), flags | DCX_EXCLUDERGN);
}

WindowArea::~WindowArea()
{
   if (context_)
      ReleaseDC(window_, context_);
}

POINT WindowArea::origin() const
{
   const RECT rect = on_screen(window_, part_);
   POINT origin{rect.left, rect.top};
   if (context_)
      GetDCOrgEx(context_, &origin);
   return origin;
}

std::vector<RECT> WindowArea::visible_parts() const
{
   if (!has_gdi())
      return visible_without_gdi(window_, part_);
   const std::unique_ptr<std::remove_pointer_t<HRGN>, decltype(&DeleteObject)> region(
      CreateRectRgn(0, 0, 0, 0), DeleteObject);
   if (!context_ || GetRandomRgn(context_, region.get(), SYSRGN) != 1)
      return {};

   static_assert(sizeof(RGNDATAHEADER) % sizeof(RECT) == 0);
   const DWORD bytes = GetRegionData(region.get(), 0, nullptr);
   std::vector<RECT> parts(bytes / sizeof(RECT));
   if (!bytes || !GetRegionData(region.get(), bytes, reinterpret_cast<RGNDATA *>(parts.data())))
      return {};
   parts.erase(parts.begin(), parts.begin() + sizeof(RGNDATAHEADER) / sizeof(RECT));
   return parts;
}

} // namespace d3dpipe::runtime
