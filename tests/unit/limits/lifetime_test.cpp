// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>
#include <malloc.h>

#include <filesystem>
#include <forward_list>
#include <functional>
#include <future>

#include "workout.h"

namespace d3dpipe::test {
namespace {

int64_t entries_of(const char *folder)
{
   return std::distance(std::filesystem::directory_iterator(folder), {});
}

int64_t heap_bytes()
{
   const struct mallinfo2 heap = mallinfo2();
   return int64_t(heap.uordblks + heap.hblkhd);
}

/// Bytes a cycle, in the quarter of the cycles that grew least: a leak grows in each, while
/// malloc's own caches, which count as used, only fill up. Its smallest block has 32 bytes.
int64_t leak_of(int cycles, const std::function<void(uint32_t tint)> &cycle)
{
   cycle(0xff000000);
   const int64_t descriptors = entries_of("/proc/self/fd"), threads = entries_of("/proc/self/task");
   int64_t least = INT64_MAX;
   for (int quarter = 0; quarter < 4; quarter++) {
      const int64_t before = heap_bytes();
      for (int i = 0; i < cycles / 4 && !testing::Test::HasFailure(); i++)
         cycle(0xff800000 + quarter * cycles + i);
      least = std::min(least, (heap_bytes() - before) / (cycles / 4));
   }
   EXPECT_EQ(entries_of("/proc/self/fd"), descriptors);
   // A thread that has been joined can still be listed for a moment.
   EXPECT_LE(entries_of("/proc/self/task"), threads + 1);
   return least;
}

void use_a_device(const char *driver, uint32_t tint)
{
   Scene scene({.driver = driver});
   EXPECT_TRUE(work_out(scene, tint));
}

TEST(Leaks, TheSmallestIsSeen)
{
   std::forward_list<uint32_t> kept;
   EXPECT_GT(leak_of(1000, [&](uint32_t tint) { kept.push_front(tint); }), 16);
}

TEST(Leaks, NoneIn1000CyclesOfObjects)
{
   Scene scene({.driver = "softpipe"});
   const auto cycle = [&](uint32_t tint) {
      EXPECT_TRUE(work_out(scene, tint));
      tidy_up(scene);
   };
   EXPECT_LT(leak_of(1000, cycle), 16);
}

// Devices take long to open, so there are fewer, and malloc's caches weigh more on each.
TEST(Leaks, NoneInDevices)
{
   EXPECT_LT(leak_of(100, [](uint32_t tint) { use_a_device("softpipe", tint); }), 256);
   EXPECT_LT(leak_of(32, [](uint32_t tint) { use_a_device("llvmpipe", tint); }), 1024);
}

TEST(Threads, EachHasADeviceOfItsOwn)
{
   std::vector<std::future<void>> threads;
   for (uint32_t thread = 0; thread < 6; thread++) {
      threads.push_back(std::async(std::launch::async, [thread] {
         const bool compiles = thread % 2;
         for (uint32_t round = 0; round < (compiles ? 3 : 8); round++)
            use_a_device(compiles ? "llvmpipe" : "softpipe", 0xff000000 | thread << 20 | round);
      }));
   }
   for (std::future<void> &thread : threads)
      thread.get();
}

TEST(Threads, ADeviceMovesBetweenThem)
{
   Scene scene({.driver = "llvmpipe"});
   for (uint32_t round = 0; round < 4; round++) {
      EXPECT_TRUE(std::async(std::launch::async, work_out, std::ref(scene), ~round).get());
      tidy_up(scene);
   }
}

} // namespace
} // namespace d3dpipe::test
