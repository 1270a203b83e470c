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

} // namespace

WindowArea::WindowArea(HWND window, Part part) : window_(window), part_(part)
{
   // A cached context, since the window's own may have the program's mapping mode.
   DWORD flags = DCX_CACHE | DCX_CLIPSIBLINGS;
   if (part == Part::whole)
      flags |= DCX_WINDOW;
   else if (GetWindowLongW(window, GWL_STYLE) & WS_CLIPCHILDREN)
      flags |= DCX_CLIPCHILDREN;
   // A region, which the context takes over, makes Wine look again at where the window is drawn.
   if (IsWindow(window))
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
