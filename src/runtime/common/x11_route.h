// SPDX-License-Identifier: MIT

#pragma once

#include <chrono>
#include <vector>

#include "d3dpipe/present.h"
#include "runtime/common/connection.h"
#include "runtime/common/window_area.h"

namespace d3dpipe::runtime {

/// Has the driver show frames in the X11 windows behind Wine's. It serves one connection, which
/// must outlive it.
class X11Route {
public:
   X11Route() = default;
   X11Route(const X11Route &) = delete;
   X11Route &operator=(const X11Route &) = delete;
   ~X11Route() { finish(D3DPIPE_FINISH_RELEASE); }

   /// `info` needs no window and no clip_count, and its `dest` counts from the area's origin.
   /// `visible` is the area's. False leaves the frame to GDI.
   bool show(Connection &connection, const WindowArea &area, const std::vector<RECT> &visible,
             d3dpipe_present_info info, const d3dpipe_gamma_ramp *gamma);

   /// With D3DPIPE_FINISH_* flags, for every window.
   void finish(uint32_t flags);

private:
   using Clock = std::chrono::steady_clock;

   struct Target {
      HWND window;
      uint32_t host = 0;
      bool claimed = false;
      bool refused = false;
      d3dpipe_rect dest{};
      Clock::time_point last_frame;
   };

   Target &target_for(HWND window);
   void leave(Target &target);

   Connection *connection_ = nullptr;
   std::vector<Target> targets_;
};

} // namespace d3dpipe::runtime
