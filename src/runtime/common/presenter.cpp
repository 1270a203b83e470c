// SPDX-License-Identifier: MIT

#include "runtime/common/presenter.h"

#include "d3d/d3d10_enums.h"
#include "d3d/enums.h"
#include "d3dpipe/present.h"

namespace d3dpipe::runtime {

void Presenter::present(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                        const RECT *dest)
{
   RECT area{};
   if (dest)
      area = *dest;
   else
      GetClientRect(window, &area);
   show(connection, resource, source, window, area, 0);
}

void Presenter::present_full_screen(Connection &connection, uint32_t resource, const RECT &source,
                                    HWND window)
{
   RECT area{};
   GetWindowRect(window, &area);
   OffsetRect(&area, -area.left, -area.top);
   show(connection, resource, source, window, area, DCX_WINDOW);
}

void Presenter::set_pace(uint32_t refreshes, const Display &display)
{
   // Windows uses 1 for "the hardware's default".
   const uint32_t rate = refreshes ? display.current_mode().refresh_rate : 0;
   frame_time_ =
      rate > 1 ? Clock::duration(std::chrono::seconds(refreshes)) / rate : Clock::duration{};
}

void Presenter::keep_pace()
{
   if (frame_time_ == Clock::duration{})
      return;
   const Clock::time_point now = Clock::now();
   due_ = std::max(due_ + frame_time_, now);
   if (const auto wait = std::chrono::duration_cast<std::chrono::milliseconds>(due_ - now).count())
      Sleep(DWORD(wait));
}

void Presenter::show(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                     const RECT &area, DWORD context_flags)
{
   connection.flush();
   check(d3dpipe_end_frame(connection.device(), resource));
   keep_pace();
   const LONG width = source.right - source.left, height = source.bottom - source.top;
   if (width <= 0 || height <= 0 || IsRectEmpty(&area) || !IsWindow(window))
      return;

   const uint32_t format = linear_
                              ? D3DPIPE_FORMAT_DXGI(uint32_t(d3d::DxgiFormat::b8g8r8a8_unorm_srgb))
                              : uint32_t(d3d::Format::x8r8g8b8);
   pixels_.resize(size_t(width) * height);
   connection.read({.handle = resource,
                    .x = uint32_t(source.left),
                    .y = uint32_t(source.top),
                    .width = uint32_t(width),
                    .height = uint32_t(height),
                    .format = format},
                   std::as_writable_bytes(std::span(pixels_)));

   if (gamma_ && context_flags & DCX_WINDOW) {
      const auto &[red, green, blue] = *gamma_;
      for (uint32_t &pixel : pixels_)
         pixel = (red[pixel >> 16 & 0xff] >> 8) << 16 | (green[pixel >> 8 & 0xff] & 0xff00) |
                 blue[pixel & 0xff] >> 8;
   }

   // A cached context, since the window's own may have the program's mapping mode.
   HDC context = GetDCEx(window, nullptr, DCX_CACHE | DCX_CLIPSIBLINGS | context_flags);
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
