// SPDX-License-Identifier: MIT

#include "runtime/common/raster.h"

#include <chrono>

namespace d3dpipe::runtime {
namespace {

using std::chrono::microseconds;

/// For a display that tells none, such as a virtual one.
constexpr uint32_t usual_refresh_rate = 60;

/// One refresh, whose last twentieth is the blank.
struct Sweep {
   explicit Sweep(const DisplayMode &mode)
      : period(microseconds(std::chrono::seconds(1)) /
               (mode.refresh_rate > 1 ? mode.refresh_rate : usual_refresh_rate)),
        picture(period * 19 / 20),
        elapsed(duration_cast<microseconds>(std::chrono::steady_clock::now().time_since_epoch()) %
                period)
   {
   }

   microseconds period, picture, elapsed;
};

} // namespace

RasterPosition raster_position(const Display &display)
{
   const DisplayMode mode = display.current_mode();
   const Sweep sweep(mode);
   if (sweep.elapsed >= sweep.picture)
      return {TRUE, 0};
   return {FALSE, uint32_t(sweep.elapsed * mode.height / sweep.picture)};
}

void wait_for_blank(const Display &display)
{
   const Sweep sweep(display.current_mode());
   const microseconds wait = (sweep.picture - sweep.elapsed + sweep.period) % sweep.period;
   Sleep(DWORD(std::chrono::ceil<std::chrono::milliseconds>(wait).count()));
}

} // namespace d3dpipe::runtime
