// SPDX-License-Identifier: MIT

// The device's thread, which runs copies of submissions in order while the program goes on.

#pragma once

#include <array>
#include <functional>
#include <vector>

#include "d3dpipe/d3dpipe.h"
#include "util/u_queue.h"

namespace d3dpipe {

class SubmitQueue {
public:
   /// Called on the thread. It must not throw.
   using Run = std::function<void(const d3dpipe_submit_info &)>;

   explicit SubmitQueue(Run run);
   SubmitQueue(const SubmitQueue &) = delete;
   SubmitQueue &operator=(const SubmitQueue &) = delete;
   ~SubmitQueue();

   /// Whether `call` is small enough that copying it is better than waiting for it.
   static bool takes(const d3dpipe_submit_info &call);

   /// `call` has its vertex_size filled in. Waits while the queue is full.
   void add(const d3dpipe_submit_info &call);

   /// Returns once all that was added has run.
   void wait();

private:
   struct Job {
      util_queue_fence done;
      d3dpipe_submit_info call;
      std::vector<std::byte> commands, vertices;
   };

   static void execute(void *job, void *self, int thread);

   Run run_;
   util_queue queue_{};
   std::array<Job, 16> jobs_{};
   size_t newest_ = 0;
};

} // namespace d3dpipe
