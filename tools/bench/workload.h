// SPDX-License-Identifier: MIT

// A workload is one picture and several ways to draw it. To add one, write a function like those
// below and give it a row in tools/bench.cpp.

#pragma once

#include <ctime>
#include <functional>

#include "client/canvas.h"
#include "wire/writer.h"

namespace d3dpipe::tools {

inline constexpr Canvas bench_canvas{{640, 480}};

/// One way to draw the picture.
struct Contender {
   std::string name;
   /// Draws a frame and reads it back, in D3DFMT_A8R8G8B8.
   std::function<void(std::span<std::byte> pixels)> frame;
};

struct Workload {
   std::string description;
   uint32_t items; ///< in a frame
   std::string item_name;
   /// The first is the one that the others are compared with.
   std::vector<Contender> contenders;
   /// This many at the front are bare Gallium, and the next is measured against the best of them.
   size_t limits = 0;
};

/// A contender with a device of its own, on which `bench_canvas` is bound. `prepare` creates the
/// resources and writes the commands of a frame, which follow a clear.
Contender through_abi(std::string name,
                      const std::function<void(Device &device, wire::Writer &frame)> &prepare,
                      const CallVertices &vertices = {}, const char *disable = nullptr);

Blob blank_frame();

/// The first frame of a turn is not timed: it finds the caches full of another contender.
double seconds_a_frame(const Contender &contender, Blob &pixels, clockid_t clock = CLOCK_MONOTONIC);

/// Creates a buffer that holds `data`.
void create_buffer(Device &device, uint32_t handle, uint32_t usage, Bytes data);

Workload strips_workload();
Workload patches_workload();
Workload small_patches_workload();
Workload n_patches_workload();
Workload tessellate_rectangles_workload();
Workload tessellate_triangles_workload();
Workload cuts_workload();

} // namespace d3dpipe::tools
