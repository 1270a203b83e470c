// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "driver/instruments.h"
#include "present/window_table.h"

/// The C ABI's device.
struct d3dpipe_device {
   explicit d3dpipe_device(const d3dpipe_device_desc &desc);

   d3dpipe_caps caps() const;

   /// Sets the fields of `call` that are results, on failure too.
   void submit(d3dpipe_submit_info &call);

   void end_frame(uint32_t resource);

   d3dpipe::Backend backend;
   std::optional<d3dpipe::Instruments> instruments; ///< from when the device is open
   d3dpipe::present::WindowTable windows{backend.context, backend.resources, backend.options};

private:
   void register_queries();
   void run_commands(d3dpipe_submit_info &call);

   std::unique_ptr<d3dpipe::Frontend> frontend_;
};
