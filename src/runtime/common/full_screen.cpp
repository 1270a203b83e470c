// SPDX-License-Identifier: MIT

#include "runtime/common/full_screen.h"

#include <atomic>
#include <utility>

#include "base/error.h"
#include "runtime/common/mutex.h"

namespace d3dpipe::runtime {
namespace {

/// Takes a window's frame away, as Windows 10 does. With one, X's window managers would not let
/// the window cover the display.
class Frameless {
public:
   explicit Frameless(HWND window)
      : window_(window), style_(GetWindowLongW(window, GWL_STYLE) & WS_OVERLAPPEDWINDOW),
        extended_style_(GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_OVERLAPPEDWINDOW)
   {
      toggle(false);
   }
   Frameless(const Frameless &) = delete;
   Frameless &operator=(const Frameless &) = delete;
   ~Frameless() { toggle(true); }

   bool had_frame() const { return style_ || extended_style_; }

private:
   void toggle(bool framed) const
   {
      for (const auto &[index, bits] :
           {std::pair{GWL_STYLE, style_}, std::pair{GWL_EXSTYLE, extended_style_}}) {
         const LONG now = GetWindowLongW(window_, index);
         if (bits)
            SetWindowLongW(window_, index, framed ? now | bits : now & ~bits);
      }
   }

   HWND window_;
   LONG style_, extended_style_;
};

/// Counts up for as long as it lives.
class Scope {
public:
   explicit Scope(std::atomic<int> &depth) : depth_(depth) { depth_++; }
   Scope(const Scope &) = delete;
   Scope &operator=(const Scope &) = delete;
   ~Scope() { depth_--; }

private:
   std::atomic<int> &depth_;
};

void restyle(HWND window, HWND after, UINT flags)
{
   SetWindowPos(window, after, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE | flags);
}

} // namespace

/// The device's thread and the focus window's both use it. Changing a window waits for the window's
/// thread, so no lock is held meanwhile.
class FullScreen::Keeper final : public WindowListener {
public:
   Keeper(Display display, HWND focus_window, Rules rules)
      : display_(std::move(display)), focus_window_(focus_window), rules_(rules)
   {
   }

   void enter(HWND window, const DisplayMode &mode);
   void raise();
   void leave();
   Status status() const { return status_; }

   bool hear(HWND window, UINT message, WPARAM wparam, LPARAM lparam) override;

private:
   struct Target {
      HWND window;
      DisplayMode mode;
   };

   Target target()
   {
      const Lock held(mutex_);
      return target_;
   }

   std::unique_ptr<Frameless> exchange_frame(std::unique_ptr<Frameless> frameless);
   void cover(const Target &wanted);
   void uncover();
   void user_left();
   void user_returned();

   const Display display_;
   HWND focus_window_;
   const Rules rules_;

   OptionalMutex mutex_{true}; ///< for the next two
   Target target_{};
   std::unique_ptr<Frameless> frameless_;

   std::atomic<Status> status_ = Status::disturbed;
   std::atomic<int> changing_ = 0; ///< the messages that arrive meanwhile are of our making
   std::atomic<bool> raised_ = false, lower_at_end_ = false;
};

std::unique_ptr<Frameless> FullScreen::Keeper::exchange_frame(std::unique_ptr<Frameless> frameless)
{
   const Lock held(mutex_);
   return std::exchange(frameless_, std::move(frameless));
}

void FullScreen::Keeper::cover(const Target &wanted)
{
   if (!rules_.changes_windows)
      return;
   std::unique_ptr<Frameless> frameless = exchange_frame(nullptr);
   exchange_frame(frameless ? std::move(frameless) : std::make_unique<Frameless>(wanted.window));

   const RECT area = display_.area();
   SetWindowPos(wanted.window, nullptr, area.left, area.top, int(wanted.mode.width),
                int(wanted.mode.height), SWP_FRAMECHANGED | SWP_NOZORDER | SWP_NOACTIVATE);
}

void FullScreen::Keeper::uncover()
{
   HWND window = target().window;
   if (std::unique_ptr<Frameless> frameless = exchange_frame(nullptr)) {
      const bool had_frame = frameless->had_frame();
      frameless.reset();
      if (had_frame)
         restyle(window, nullptr, SWP_FRAMECHANGED | SWP_NOZORDER);
   }
   if (lower_at_end_.exchange(false))
      restyle(window, HWND_NOTOPMOST, 0);
   raised_ = false;
}

void FullScreen::Keeper::enter(HWND window, const DisplayMode &mode)
{
   // The program sees these messages, and none of the rest.
   if (GetForegroundWindow() != focus_window_ && GetForegroundWindow() != window) {
      SetWindowPos(focus_window_, HWND_TOP, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE);
      SetForegroundWindow(focus_window_);
   }

   const Scope quiet(changing_);
   if (!display_.set_mode(mode))
      reject("the display refuses the mode of %ux%u pixels, %u bits and %u Hz", mode.width,
             mode.height, mode.bits_per_pixel, mode.refresh_rate);
   if (target().window != window)
      uncover();
   {
      const Lock held(mutex_);
      target_ = {window, mode};
   }
   if (rules_.changes_windows && IsIconic(window))
      ShowWindow(window, SW_SHOWNOACTIVATE);
   cover({window, mode});
   raised_ = false;
   status_ = Status::held;
}

void FullScreen::Keeper::raise()
{
   if (!rules_.changes_windows || raised_.exchange(true))
      return;
   const Scope quiet(changing_);
   HWND window = target().window;
   // A window that Direct3D has shown stays on top afterwards, as on Windows.
   if (!IsWindowVisible(window))
      ShowWindow(window, SW_SHOW);
   else if (!(GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_TOPMOST))
      lower_at_end_ = true;
   restyle(window, HWND_TOPMOST, 0);
}

void FullScreen::Keeper::leave()
{
   const Scope quiet(changing_);
   if (target().window && status_ != Status::left)
      Display::restore_all_modes();
   uncover();
}

void FullScreen::Keeper::user_left()
{
   const Scope quiet(changing_);
   HWND window = target().window;
   status_ = Status::disturbed;
   display_.restore_mode();
   exchange_frame(nullptr);
   if (rules_.changes_windows && IsWindowVisible(window))
      ShowWindow(window, SW_SHOWMINNOACTIVE);
   status_ = Status::left;
}

void FullScreen::Keeper::user_returned()
{
   const Scope quiet(changing_);
   const Target wanted = target();
   const bool resumed = rules_.resumes && display_.set_mode(wanted.mode);
   if (resumed && rules_.changes_windows && IsIconic(wanted.window))
      ShowWindow(wanted.window, SW_SHOWNOACTIVATE);
   cover(wanted);
   status_ = resumed ? Status::held : Status::disturbed;
}

bool FullScreen::Keeper::hear(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
   if (changing_)
      return message == WM_DISPLAYCHANGE || message == WM_ACTIVATEAPP;
   if (!target().window)
      return true;

   if (message == WM_ACTIVATEAPP && !wparam && status_ != Status::left)
      user_left();
   else if (message == WM_ACTIVATEAPP && wparam && status_ == Status::left)
      user_returned();
   else if (message == WM_DISPLAYCHANGE && status_ == Status::held &&
            !display_.current_mode().satisfies(target().mode))
      status_ = Status::disturbed;
   // Programs swallow this one, and could then never come back.
   else if (message == WM_SYSCOMMAND && wparam == SC_RESTORE)
      default_procedure(window, message, wparam, lparam);
   return true;
}

FullScreen::FullScreen(Display display, HWND focus_window, Rules rules)
   : keeper_(std::make_shared<Keeper>(std::move(display), focus_window, rules)),
     hook_(focus_window, keeper_)
{
}

FullScreen::~FullScreen()
{
   keeper_->leave();
}

void FullScreen::enter(HWND window, const DisplayMode &mode)
{
   keeper_->enter(window, mode);
}

void FullScreen::raise()
{
   keeper_->raise();
}

FullScreen::Status FullScreen::status() const
{
   return keeper_->status();
}

} // namespace d3dpipe::runtime
