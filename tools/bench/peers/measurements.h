// SPDX-License-Identifier: MIT

#pragma once

#include "bench/peers/player.h"
#include "bench/peers/report.h"

namespace d3dpipe::tools::peers {

struct Setup {
   Path dxvk;
   unsigned rounds;
};

/// What one row of the report measures.
struct Trial {
   const char *name;
   const char *description;
   /// Returns the row without the name and the description.
   Row (*measure)(const Trial &trial, const Setup &setup);
   double target;
   const char *scene = name;
   const char *other_scene = nullptr;
};

// Against the faster peer.
Row frame_time(const Trial &trial, const Setup &setup);
Row frame_time_presented(const Trial &trial, const Setup &setup);
Row frame_time_presented_without_dxvk(const Trial &trial, const Setup &setup);
Row start_cold(const Trial &trial, const Setup &setup);
Row start_warm(const Trial &trial, const Setup &setup);
Row worst_frame(const Trial &trial, const Setup &setup);
Row peak_memory(const Trial &trial, const Setup &setup);

// Against the limit.
Row own_cost(const Trial &trial, const Setup &setup);
Row more_draws(const Trial &trial, const Setup &setup);
Row more_resources(const Trial &trial, const Setup &setup);
Row memory_growth(const Trial &trial, const Setup &setup);

} // namespace d3dpipe::tools::peers
