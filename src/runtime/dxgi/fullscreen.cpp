// SPDX-License-Identifier: MIT

#include "runtime/dxgi/fullscreen.h"

namespace d3dpipe::runtime::dxgi {
namespace {

constexpr LONG frame_styles = WS_POPUP | WS_OVERLAPPEDWINDOW;
constexpr LONG extended_frame_styles =
   WS_EX_DLGMODALFRAME | WS_EX_TOOLWINDOW | WS_EX_WINDOWEDGE | WS_EX_CLIENTEDGE | WS_EX_CONTEXTHELP;

void place(HWND window, HWND after, const RECT &area, UINT flags)
{
   SetWindowPos(window, after, area.left, area.top, area.right - area.left, area.bottom - area.top,
                SWP_FRAMECHANGED | SWP_NOACTIVATE | flags);
}

} // namespace

Fullscreen::Fullscreen(HWND window, IDXGIOutput &output)
   : window_(window), display_(display_of(output)), style_(GetWindowLongW(window, GWL_STYLE)),
     extended_style_(GetWindowLongW(window, GWL_EXSTYLE))
{
   if (!GetWindowRect(window, &area_))
      fail(DXGI_ERROR_NOT_CURRENTLY_AVAILABLE, "the window has been destroyed");
   SetWindowLongW(window, GWL_STYLE, style_ & ~frame_styles);
   SetWindowLongW(window, GWL_EXSTYLE, extended_style_ & ~extended_frame_styles);
}

Fullscreen::~Fullscreen()
{
   if (mode_changed_)
      display_.restore_mode();
   SetWindowLongW(window_, GWL_STYLE, style_);
   SetWindowLongW(window_, GWL_EXSTYLE, extended_style_);
   place(window_, extended_style_ & WS_EX_TOPMOST ? HWND_TOPMOST : HWND_NOTOPMOST, area_,
         style_ & WS_VISIBLE ? 0 : SWP_HIDEWINDOW);
}

void Fullscreen::cover(const DXGI_MODE_DESC *mode)
{
   if (mode) {
      const DXGI_MODE_DESC found = closest_mode(display_, *mode);
      const DisplayMode before = display_.current_mode();
      if (!display_.set_mode({found.Width, found.Height, found.RefreshRate.Numerator, 32}) &&
          !display_.set_mode({found.Width, found.Height, 0, 32}))
         fail(DXGI_ERROR_NOT_CURRENTLY_AVAILABLE, "the display refuses %ux%u", found.Width,
              found.Height);
      mode_changed_ |= display_.current_mode() != before;
   }
   // Windows leaves a hidden window hidden, but it does not need the window to show its frames.
   place(window_, HWND_TOPMOST, display_.area(), SWP_SHOWWINDOW);
}

void set_client_size(HWND window, uint32_t width, uint32_t height)
{
   RECT area{0, 0, LONG(width), LONG(height)};
   AdjustWindowRectEx(&area, GetWindowLongW(window, GWL_STYLE), FALSE,
                      GetWindowLongW(window, GWL_EXSTYLE));
   SetWindowPos(window, nullptr, 0, 0, area.right - area.left, area.bottom - area.top,
                SWP_NOMOVE | SWP_NOZORDER | SWP_NOACTIVATE);
}

} // namespace d3dpipe::runtime::dxgi
