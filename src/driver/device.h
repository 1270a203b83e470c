// SPDX-License-Identifier: MIT

#pragma once

#include <atomic>

#include "backend/backend.h"
#include "driver/instruments.h"
#include "driver/submit_queue.h"
#include "present/window_table.h"

/// The C ABI's device.
struct d3dpipe_device {
   explicit d3dpipe_device(const d3dpipe_device_desc &desc);

   d3dpipe_caps caps() const;

   /// Sets the fields of `call` that are results, on failure too.
   void submit(d3dpipe_submit_info &call);

   void end_frame(uint32_t resource);

   /// Waits for the deferred submissions. What reads only the screen can do without that.
   void settle();

   d3dpipe::Backend backend;
   std::optional<d3dpipe::Instruments> instruments; ///< from when the device is open
   d3dpipe::present::WindowTable windows{backend.context, backend.resources, backend.options};

private:
   void register_queries();
   bool defer(const d3dpipe_submit_info &call);
   void run_deferred(const d3dpipe_submit_info &call) noexcept;
   void run_commands(const d3dpipe_submit_info &call, uint32_t &error_offset);

   std::unique_ptr<d3dpipe::Frontend> frontend_;
   /// The thread has met a failure that the client must hear of, so the next submission waits.
   std::atomic<bool> thread_failed_ = false;
   /// Last, so that the thread ends first.
   std::unique_ptr<d3dpipe::SubmitQueue> queue_;
};
