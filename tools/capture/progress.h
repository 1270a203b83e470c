// SPDX-License-Identifier: MIT

#pragma once

#include <chrono>
#include <cinttypes>
#include <cstdio>

#include <unistd.h>

#include "capture/chunks.h"

namespace d3dpipe::tools {

/// How far a replay is, on standard error: in place on a terminal, and otherwise as a rare line.
class Progress {
public:
   Progress() = default;
   Progress(const Progress &) = delete;
   Progress &operator=(const Progress &) = delete;
   ~Progress()
   {
      if (terminal_)
         std::fputs("\033[K", stderr);
   }

   void show(uint64_t frames, const capture::ChunkReader &file)
   {
      using namespace std::chrono_literals;
      if (Clock::now() - shown_ < (terminal_ ? 100ms : 5000ms))
         return;
      shown_ = Clock::now();
      std::fprintf(stderr, "%3" PRIu64 "%%, %" PRIu64 " frames%s",
                   file.position() * 100 / file.size(), frames, terminal_ ? "\r" : "\n");
   }

private:
   using Clock = std::chrono::steady_clock;

   bool terminal_ = isatty(STDERR_FILENO);
   Clock::time_point shown_ = terminal_ ? Clock::time_point{} : Clock::now();
};

} // namespace d3dpipe::tools
