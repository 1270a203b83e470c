// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include "failing_new.h"
#include "workout.h"

namespace d3dpipe::test {
namespace {

constexpr uint32_t orange = 0xffff8000, teal = 0xff008080;

/// Returns whether the workout has that many allocations. Counts the failures that are the
/// driver's.
bool survives_failure(Scene &scene, uint64_t successes, uint32_t &reported)
{
   SCOPED_TRACE(successes);
   bool failed = true;
   try {
      const FailingNew failing(successes);
      const bool right = work_out(scene, orange);
      failed = FailingNew::has_failed();
      EXPECT_TRUE(right);
   } catch (const Error &error) {
      EXPECT_EQ(error.result(), D3DPIPE_ERROR_OUT_OF_MEMORY) << error.what();
      reported++;
   } catch (const std::bad_alloc &) {
      SUCCEED() << "the allocation was the test's own";
   }
   tidy_up(scene);
   EXPECT_TRUE(work_out(scene, teal));
   tidy_up(scene);
   return failed && !testing::Test::HasFailure();
}

// On softpipe, since LLVM, which llvmpipe calls, does not survive a failed allocation.
TEST(OutOfMemory, AnyFailedAllocationLeavesTheDeviceUsable)
{
   Scene used({.driver = "softpipe"});
   ASSERT_TRUE(work_out(used, orange));
   tidy_up(used);
   uint32_t reported = 0;
   for (uint64_t successes = 0; survives_failure(used, successes, reported);)
      successes++;
   EXPECT_GT(reported, 30u);

   // A new device allocates more, and takes long to open. --gtest_shuffle tries the other ones.
   constexpr uint32_t step = 5;
   const int seed = testing::UnitTest::GetInstance()->random_seed() * GTEST_FLAG_GET(shuffle);
   for (uint64_t successes = seed % step;; successes += step) {
      Scene fresh({.driver = "softpipe"});
      if (!survives_failure(fresh, successes, reported))
         break;
   }
}

TEST(OutOfMemory, OpeningADeviceFailsCleanly)
{
   const d3dpipe_device_desc desc{.size = sizeof desc, .driver = "softpipe"};
   const tools::Device first(desc);
   uint64_t successes = 0;
   for (d3dpipe_device *device = nullptr; !device; successes++) {
      d3dpipe_result result;
      {
         const FailingNew failing(successes);
         result = d3dpipe_open_device(&desc, &device);
      }
      ASSERT_EQ(result, device ? D3DPIPE_OK : D3DPIPE_ERROR_OUT_OF_MEMORY) << d3dpipe_last_error();
      d3dpipe_close_device(device);
   }
   EXPECT_GT(successes, 5u);
}

void exhaust_address_space(const char *driver)
{
   Scene scene({.driver = driver});
   EXPECT_TRUE(work_out(scene, orange));
   tidy_up(scene);
   cap_process(200 << 20, 10);

   const d3dpipe_resource_desc kinds[] = {
      {0, D3DPIPE_RESOURCE_TEXTURE_2D, D3DPIPE_USAGE_SAMPLED, uint32_t(d3d::Format::a8r8g8b8), 4096,
       4096},
      {0, D3DPIPE_RESOURCE_BUFFER, D3DPIPE_USAGE_INDICES, 0, 40 << 20}};
   for (const d3dpipe_resource_desc &desc : kinds) {
      constexpr uint32_t first = 1000;
      uint32_t handle = first;
      try {
         for (; handle < first + 50; handle++)
            scene.device.create(handle, desc);
         ADD_FAILURE() << "the cap did not hold";
      } catch (const Error &error) {
         EXPECT_EQ(error.result(), D3DPIPE_ERROR_OUT_OF_MEMORY) << error.what();
      }
      EXPECT_GT(handle, first);
      while (handle > first)
         scene.commands.add(D3DPIPE_OP_DESTROYRESOURCE, --handle);
      EXPECT_TRUE(work_out(scene, teal));
      tidy_up(scene);
   }
   exit_with_verdict();
}

TEST(OutOfMemory, ResourcesFailAtTheProcessLimitAndFitAgainWhenOthersAreFreed)
{
   GTEST_FLAG_SET(death_test_style, "threadsafe");
   for (const char *driver : {"llvmpipe", "softpipe"})
      EXPECT_EXIT(exhaust_address_space(driver), testing::ExitedWithCode(0), "") << driver;
}

} // namespace
} // namespace d3dpipe::test
