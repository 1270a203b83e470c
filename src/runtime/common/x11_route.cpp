// SPDX-License-Identifier: MIT

#include "runtime/common/x11_route.h"

#include <algorithm>

#include "base/bytes.h"
#include "base/log.h"
#include "runtime/common/wine_x11.h"

namespace d3dpipe::runtime {
namespace {

/// After this long without a frame, a program counts as drawing only on demand.
constexpr std::chrono::milliseconds longest_pause{100};

d3dpipe_rect moved(const auto &rect, LONG x, LONG y)
{
   // Unsigned, since a program's rectangle may lie anywhere.
   const auto add = [](uint32_t a, uint32_t b) { return int32_t(a + b); };
   return {add(rect.left, x), add(rect.top, y), add(rect.right, x), add(rect.bottom, y)};
}

/// None if all of `dest` is visible, which lets the X server flip instead of copying.
std::vector<d3dpipe_rect> clip_for(const d3dpipe_rect &dest, const std::vector<RECT> &visible,
                                   POINT origin)
{
   std::vector<d3dpipe_rect> clip;
   for (const RECT &part : visible) {
      const d3dpipe_rect rect = moved(part, -origin.x, -origin.y);
      if (rect.left <= dest.left && rect.top <= dest.top && rect.right >= dest.right &&
          rect.bottom >= dest.bottom)
         return {};
      clip.push_back(rect);
   }
   return clip;
}

bool is_alone(HWND window)
{
   return GetAncestor(window, GA_ROOT) == window && !GetWindow(window, GW_CHILD);
}

} // namespace

bool X11Route::show(Connection &connection, const WindowArea &area,
                    const std::vector<RECT> &visible, d3dpipe_present_info info,
                    const d3dpipe_gamma_ramp *gamma)
{
   connection_ = &connection;
   Target &target = target_for(area.window());
   const Clock::time_point now = Clock::now();
   const bool streams = now - std::exchange(target.last_frame, now) < longest_pause;

   // Without a claim, Wine's picture may cover a frame, which only the next one repairs.
   const std::optional<wine_x11::Host> host = wine_x11::find_host(target.window);
   if (!host || !(wine_x11::can_claim() || (streams && is_alone(target.window)))) {
      leave(target);
      return false;
   }
   if (target.host != host->id) {
      leave(target);
      target.host = host->id;
      target.refused = false;
   }
   if (target.refused)
      return false;

   const POINT origin = area.origin();
   info.window = host->id;
   info.dest = moved(info.dest, origin.x - host->origin.x, origin.y - host->origin.y);
   const std::vector<d3dpipe_rect> clip = clip_for(info.dest, visible, host->origin);
   info.clip_count = clip.size();

   // A background that GDI has just erased must arrive first. Reading a pixel waits until it has.
   wine_x11::flush_gdi();
   if (!same_bytes(std::exchange(target.dest, info.dest), info.dest) || !streams)
      GetPixel(area.context(), visible[0].left - origin.x, visible[0].top - origin.y);

   d3dpipe_result result = d3dpipe_present(connection.device(), &info, clip.data(), gamma);
   // Only a window that takes frames is claimed. Wine may draw over this one as it lets go.
   if (result >= 0 && !std::exchange(target.claimed, true) && wine_x11::can_claim()) {
      wine_x11::claim(target.window);
      wine_x11::flush_gdi();
      GetPixel(WindowArea(area.window(), area.part()).context(), visible[0].left - origin.x,
               visible[0].top - origin.y);
      info.interval = 0;
      result = d3dpipe_present(connection.device(), &info, clip.data(), gamma);
   }
   if (result == D3DPIPE_ERROR_DEVICE_LOST)
      connection.check(result);
   if (result < 0) {
      log_once(LogLevel::info, "presenting through GDI: %s", d3dpipe_last_error());
      leave(target);
      // Any other failure is this frame's alone, such as a destination beyond the driver's limits.
      target.refused = result == D3DPIPE_ERROR_NOT_AVAILABLE;
   }
   return result >= 0;
}

X11Route::Target &X11Route::target_for(HWND window)
{
   if (const auto found = std::ranges::find(targets_, window, &Target::window);
       found != targets_.end())
      return *found;

   std::erase_if(targets_, [this](const Target &target) {
      if (IsWindow(target.window))
         return false;
      d3dpipe_finish_window(connection_->device(), target.host, D3DPIPE_FINISH_RELEASE);
      return true;
   });
   return targets_.emplace_back(Target{window});
}

/// Hands the window back to GDI, whose frames must not be overtaken.
void X11Route::leave(Target &target)
{
   if (std::exchange(target.claimed, false))
      d3dpipe_finish_window(connection_->device(), target.host, D3DPIPE_FINISH_RELEASE);
}

void X11Route::finish(uint32_t flags)
{
   for (const Target &target : targets_) {
      const Lock held = connection_->lock();
      d3dpipe_finish_window(connection_->device(), target.host, flags);
   }
}

} // namespace d3dpipe::runtime
