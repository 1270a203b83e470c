// SPDX-License-Identifier: MIT

#include "runtime/common/full_screen.h"

#include <utility>

#include "base/error.h"

namespace d3dpipe::runtime {
namespace {

bool program_is_in_front()
{
   DWORD process = 0;
   GetWindowThreadProcessId(GetForegroundWindow(), &process);
   return process == GetCurrentProcessId();
}

} // namespace

FullScreen::FullScreen(Display display, HWND window, const DisplayMode &mode)
   : display_(std::move(display))
{
   enter(window, mode);
}

FullScreen::~FullScreen()
{
   release_display();
}

void FullScreen::enter(HWND window, const DisplayMode &mode)
{
   if (!mode.width || !mode.height || !display_.set_mode(mode))
      reject("the display has no mode of %ux%u pixels, %u bits and %u Hz", mode.width, mode.height,
             mode.bits_per_pixel, mode.refresh_rate);
   holds_display_ = true;
   window_ = window;

   const RECT area = display_.area();
   SetWindowPos(window, HWND_TOPMOST, area.left, area.top, int(mode.width), int(mode.height),
                SWP_SHOWWINDOW | SWP_NOACTIVATE);
   SetForegroundWindow(window);
   was_in_front_ = program_is_in_front();
}

bool FullScreen::poll_focus()
{
   if (program_is_in_front())
      return was_in_front_ = true;
   // A window manager may never have granted the focus, which is not the user leaving.
   if (!was_in_front_)
      return true;
   if (holds_display_) {
      release_display();
      ShowWindow(window_, SW_SHOWMINNOACTIVE);
   }
   return false;
}

void FullScreen::release_display()
{
   if (std::exchange(holds_display_, false))
      display_.restore_mode();
}

} // namespace d3dpipe::runtime
