// SPDX-License-Identifier: MIT

#include "runtime/common/presenter.h"

#include "d3d/enums.h"

namespace d3dpipe::runtime {

void Presenter::present(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                        const RECT *dest)
{
   const LONG width = source.right - source.left, height = source.bottom - source.top;
   RECT area{};
   if (dest)
      area = *dest;
   else
      GetClientRect(window, &area);
   if (width <= 0 || height <= 0 || IsRectEmpty(&area) || !IsWindow(window))
      return connection.flush();

   pixels_.resize(size_t(width) * height);
   connection.read({.handle = resource,
                    .x = uint32_t(source.left),
                    .y = uint32_t(source.top),
                    .width = uint32_t(width),
                    .height = uint32_t(height),
                    .format = uint32_t(d3d::Format::x8r8g8b8)},
                   std::as_writable_bytes(std::span(pixels_)));

   // A cached context, since the window's own may have the program's mapping mode.
   HDC context = GetDCEx(window, nullptr, DCX_CACHE | DCX_CLIPSIBLINGS);
   if (!context)
      return;
   const BITMAPINFO layout{.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                         .biWidth = width,
                                         .biHeight = -height, // top row first
                                         .biPlanes = 1,
                                         .biBitCount = 32,
                                         .biCompression = BI_RGB}};
   SetStretchBltMode(context, COLORONCOLOR);
   StretchDIBits(context, area.left, area.top, area.right - area.left, area.bottom - area.top, 0, 0,
                 width, height, pixels_.data(), &layout, DIB_RGB_COLORS, SRCCOPY);
   ReleaseDC(window, context);

   // Wine holds GDI's drawing back until the thread waits for messages. This wait takes none.
   MsgWaitForMultipleObjectsEx(0, nullptr, 0, 0, 0);
}

} // namespace d3dpipe::runtime
