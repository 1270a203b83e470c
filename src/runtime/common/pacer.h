// SPDX-License-Identifier: MIT

#pragma once

#include <chrono>
#include <cstdint>

namespace d3dpipe::runtime {

/// When frames are shown: what the program asks for, under the user's settings.
class Pacer {
public:
   /// Each frame is to stay for `refreshes` of a display with this rate, which is 0 if unknown.
   void set(uint32_t refreshes, uint32_t refresh_rate);

   uint32_t refreshes() const { return refreshes_; }

   /// Sleeps until the next frame is due. Unless the display itself holds frames back, the timer
   /// stands in for it.
   void wait(bool display_waits);

private:
   using Clock = std::chrono::steady_clock;

   uint32_t refreshes_ = 0;
   Clock::duration refresh_time_{};
   Clock::time_point due_;
};

} // namespace d3dpipe::runtime
