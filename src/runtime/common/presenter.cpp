// SPDX-License-Identifier: MIT

#include "runtime/common/presenter.h"

#include <bit>

#include "base/log.h"
#include "d3d/d3d10_enums.h"
#include "d3d/enums.h"
#include "d3d/gamma.h"
#include "runtime/common/wine_x11.h"

namespace d3dpipe::runtime {

void Presenter::present(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                        const RECT *dest)
{
   Frame frame{resource, source};
   if (dest)
      frame.dest = *dest;
   else
      GetClientRect(window, &frame.dest);
   show(connection, frame, {window, WindowArea::Part::client});
}

void Presenter::present_full_screen(Connection &connection, uint32_t resource, const RECT &source,
                                    HWND window)
{
   Frame frame{resource, source, {}, gamma_ ? &*gamma_ : nullptr};
   GetWindowRect(window, &frame.dest);
   OffsetRect(&frame.dest, -frame.dest.left, -frame.dest.top);
   show(connection, frame, {window, WindowArea::Part::whole});
}

void Presenter::set_pace(uint32_t refreshes, const Display &display)
{
   // Windows uses 1 for "the hardware's default".
   const uint32_t rate = display.current_mode().refresh_rate;
   pacer_.set(refreshes, rate > 1 ? rate : 0);
}

void Presenter::set_gamma(const GammaRamp &ramp)
{
   gamma_ = std::bit_cast<d3dpipe_gamma_ramp>(ramp);
   if (d3d::changes_nothing(*gamma_))
      gamma_.reset();
}

void Presenter::show(Connection &connection, const Frame &frame, const WindowArea &area)
{
   connection.flush();
   connection.check(d3dpipe_end_frame(connection.device(), frame.resource));

   const std::vector<RECT> visible = area.visible_parts();
   const bool shows = !visible.empty() && !IsRectEmpty(&frame.source) && !IsRectEmpty(&frame.dest);
   const d3dpipe_present_info info{.size = sizeof info,
                                   .resource = frame.resource,
                                   .source = std::bit_cast<d3dpipe_rect>(frame.source),
                                   .dest = std::bit_cast<d3dpipe_rect>(frame.dest),
                                   .interval = pacer_.refreshes()};
   const bool queued = shows && x11_.show(connection, area, visible, info, frame.gamma);
   if (shows && !queued)
      copy_with_gdi(connection, frame, {area.window(), area.part()}); // a claim outdates `area`
   // Afterwards, so that the program reads its input as late as it can.
   pacer_.wait(queued);
}

void Presenter::copy_with_gdi(Connection &connection, const Frame &frame, const WindowArea &area)
{
   const RECT &source = frame.source, &dest = frame.dest;
   const LONG width = source.right - source.left, height = source.bottom - source.top;
   const uint32_t format = linear_
                              ? D3DPIPE_FORMAT_DXGI(uint32_t(d3d::DxgiFormat::b8g8r8a8_unorm_srgb))
                              : uint32_t(d3d::Format::x8r8g8b8);
   pixels_.resize(size_t(width) * height);
   connection.read({.handle = frame.resource,
                    .x = uint32_t(source.left),
                    .y = uint32_t(source.top),
                    .width = uint32_t(width),
                    .height = uint32_t(height),
                    .format = format},
                   std::as_writable_bytes(std::span(pixels_)));
   if (frame.gamma)
      d3d::apply(*frame.gamma, pixels_);

   const BITMAPINFO layout{.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                         .biWidth = width,
                                         .biHeight = -height, // top row first
                                         .biPlanes = 1,
                                         .biBitCount = 32,
                                         .biCompression = BI_RGB}};
   SetStretchBltMode(area.context(), COLORONCOLOR);
   StretchDIBits(area.context(), dest.left, dest.top, dest.right - dest.left,
                 dest.bottom - dest.top, 0, 0, width, height, pixels_.data(), &layout,
                 DIB_RGB_COLORS, SRCCOPY);
   wine_x11::flush_gdi();
   // In a claimed window GDI draws straight to the X server, and only a read sends that off.
   GetPixel(area.context(), dest.left, dest.top);
}

} // namespace d3dpipe::runtime
