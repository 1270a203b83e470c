// SPDX-License-Identifier: MIT

// Stands between the driver and drm-shim, whose GPU is always idle and never fails.
// Preloaded as kernel.so, it fails one submission each time that the file $GPU_RESET_FILE is made.

#pragma once

#include <atomic>

namespace d3dpipe::test {

struct Kernel {
   /// The render node cannot be opened.
   std::atomic<bool> forbids;
   /// The GPU is never done when it is asked, only when it is waited for.
   std::atomic<bool> busy;
   /// Submissions fail as they do after a reset.
   std::atomic<bool> was_reset;

   std::atomic<unsigned> submissions, waits;
};

extern Kernel kernel;

} // namespace d3dpipe::test
