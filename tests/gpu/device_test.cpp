// SPDX-License-Identifier: MIT

// A device on a GPU's driver. test_devices.py starts this on drm-shim.

#include <gmock/gmock.h>

#include "kernel.h"
#include "scene.h"

namespace d3dpipe::test {
namespace {

using testing::HasSubstr;

const std::vector<Vertex> triangle{{0, 0}, {8, 0}, {0, 8}};

class OnAGpu : public testing::Test {
protected:
   OnAGpu() { kernel.forbids = kernel.busy = kernel.was_reset = false; }

   template <class Call>
   static Error error_of(Call call)
   {
      try {
         call();
      } catch (const Error &error) {
         return error;
      }
      return {D3DPIPE_OK, "no error"};
   }
};

/// The waits for the GPU in so many rounds of filling a buffer and drawing from it.
unsigned waits_in(unsigned rounds, uint32_t usage, bool reads_each_round)
{
   Scene scene;
   const uint32_t size = bytes_in(triangle).size();
   const uint32_t buffer = scene.create(
      {.type = D3DPIPE_RESOURCE_BUFFER, .usage = D3DPIPE_USAGE_VERTICES | usage, .width = 1 << 16});
   scene.commands.add(D3DPIPE_OP_SETVERTEXSHADERDECL, Vertex::fvf);
   scene.commands.add(D3DPIPE_OP_SETSTREAMSOURCE2, d3dpipe_stream_at{0, buffer, 0, sizeof(Vertex)});
   scene.image();

   kernel.busy = true;
   const unsigned before = kernel.waits;
   for (unsigned round = 0; round < rounds; round++) {
      const uint32_t place = round % 4;
      scene.write(buffer, place * size, bytes_in(triangle),
                  place ? D3DPIPE_WRITE_NO_OVERWRITE : D3DPIPE_WRITE_DISCARD);
      scene.commands.add(D3DPIPE_OP_DRAWPRIMITIVE,
                         d3dpipe_draw{uint32_t(d3d::PrimitiveType::trianglelist), 3 * place, 1});
      scene.submit();
      if (reads_each_round)
         scene.image();
   }
   scene.image();
   kernel.busy = false;
   return kernel.waits - before;
}

TEST_F(OnAGpu, DiscardAndNoOverwriteDoNotWait)
{
   for (const uint32_t usage : {D3DPIPE_USAGE_DYNAMIC, 0u})
      EXPECT_LE(waits_in(200, usage, false), waits_in(1, usage, false)) << "usage " << usage;
}

TEST_F(OnAGpu, EachReadWaits)
{
   EXPECT_GE(waits_in(20, D3DPIPE_USAGE_DYNAMIC, true), 20u);
}

TEST_F(OnAGpu, AResetLosesTheDeviceForEverButNotTheNextOne)
{
   {
      Scene scene;
      scene.clear();
      scene.image();

      kernel.was_reset = true;
      scene.clear();
      const Error error = error_of([&] { scene.image(); });
      EXPECT_EQ(error.result(), D3DPIPE_ERROR_DEVICE_LOST);
      EXPECT_THAT(error.what(), HasSubstr("the GPU has been reset"));

      kernel.was_reset = false;
      scene.clear();
      EXPECT_EQ(error_of([&] { scene.image(); }).result(), D3DPIPE_ERROR_DEVICE_LOST);
      EXPECT_EQ(
         error_of([&] { scene.buffer(D3DPIPE_USAGE_VERTICES, bytes_in(triangle)); }).result(),
         D3DPIPE_ERROR_DEVICE_LOST);
   }
   Scene next;
   const unsigned before = kernel.submissions;
   next.clear();
   next.image();
   EXPECT_GT(kernel.submissions, before);
}

TEST_F(OnAGpu, ItIsTheOnlyAdapter)
{
   EXPECT_THAT(tools::Device().caps().driver,
               testing::AnyOf(testing::StrEq("radeonsi"), testing::StrEq("iris")));
   const Error error = error_of([] { const tools::Device second({.adapter = 1}); });
   EXPECT_EQ(error.result(), D3DPIPE_ERROR_NOT_AVAILABLE);
   EXPECT_STREQ(error.what(), "there is no adapter 1");
}

TEST_F(OnAGpu, WithoutPermissionTheCpuDrawsAndThatIsSaidOnce)
{
   const std::string gpu = tools::Device().caps().driver;
   kernel.forbids = true;
   testing::internal::CaptureStderr();
   EXPECT_STREQ(tools::Device().caps().driver, "llvmpipe");
   EXPECT_STREQ(tools::Device().caps().driver, "llvmpipe");
   EXPECT_THAT(testing::internal::GetCapturedStderr(),
               testing::MatchesRegex("[^\n]*on the CPU with llvmpipe: /dev/dri/renderD[0-9]+: "
                                     "no permission[^\n]*\n"));
   EXPECT_THAT(error_of([&] { const tools::Device named({.driver = gpu.c_str()}); }).what(),
               HasSubstr("no permission"));
}

} // namespace
} // namespace d3dpipe::test
