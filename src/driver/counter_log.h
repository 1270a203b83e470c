// SPDX-License-Identifier: MIT

// A line of comma-separated values for each frame, with what the counters gained in it.

#pragma once

#include <chrono>
#include <cstdio>
#include <memory>
#include <string>

#include "d3dpipe/d3dpipe.h"

namespace d3dpipe {

class CounterLog {
public:
   /// Null unless $D3DPIPE_COUNTERS names a file. Fails if that cannot be written.
   static std::unique_ptr<CounterLog> if_wanted();

   explicit CounterLog(std::string path);

   void end_frame(const d3dpipe_counters &totals);

private:
   using Clock = std::chrono::steady_clock;

   std::string path_;
   std::unique_ptr<FILE, int (*)(FILE *)> file_; ///< null once writing has failed
   uint32_t device_ = 0; ///< from 1, in the order of this process's first frames
   d3dpipe_counters before_{};
   Clock::time_point start_ = Clock::now();
};

} // namespace d3dpipe
