// SPDX-License-Identifier: MIT

#include "runtime/common/pacer.h"

#include <algorithm>

#include <windows.h>

#include "base/error.h"
#include "base/log.h"
#include "base/pacing.h"

namespace d3dpipe::runtime {
namespace {

/// A wrong setting is logged, and counts as none.
template <auto read>
auto setting()
{
   static const auto value = [] {
      try {
         return read();
      } catch (const Error &error) {
         log(LogLevel::warning, "%s", error.what());
         return decltype(read()){};
      }
   }();
   return value;
}

std::chrono::nanoseconds period(uint32_t rate)
{
   return std::chrono::nanoseconds(rate ? std::nano::den / rate : 0);
}

} // namespace

void Pacer::set(uint32_t refreshes, uint32_t refresh_rate)
{
   const std::optional<bool> vsync = setting<vsync_setting>();
   refreshes_ = !vsync ? refreshes : *vsync ? std::max(refreshes, 1u) : 0;
   refresh_time_ = period(refresh_rate);
}

void Pacer::wait(bool display_waits)
{
   const Clock::duration frame_time = std::max<Clock::duration>(
      period(setting<frame_limit_setting>()), refresh_time_ * (display_waits ? 0 : refreshes_));
   if (frame_time == Clock::duration{})
      return;
   const Clock::time_point now = Clock::now();
   due_ = std::max(due_ + frame_time, now);
   if (const auto wait = std::chrono::duration_cast<std::chrono::milliseconds>(due_ - now).count())
      Sleep(DWORD(wait));
}

} // namespace d3dpipe::runtime
