// SPDX-License-Identifier: MIT

// The calls of a 32-bit program, made from memory below 2 GiB.

#include <cstring>

#include <gtest/gtest.h>
#include <sys/mman.h>

#include "bridge/wow64.h"
#include "d3dpipe/dp2.h"

namespace d3dpipe::bridge {
namespace {

class Wow64 : public testing::Test {
protected:
   void SetUp() override
   {
      page_ = mmap(nullptr, page_size, PROT_READ | PROT_WRITE,
                   MAP_PRIVATE | MAP_ANONYMOUS | MAP_32BIT, -1, 0);
      ASSERT_NE(page_, MAP_FAILED);
   }

   void TearDown() override
   {
      d3dpipe_close_device(device);
      munmap(page_, page_size);
   }

   /// Returns the copy's 32-bit address.
   template <class T>
   uint32_t place(const T &value)
   {
      char *at = static_cast<char *>(page_) + used_;
      std::memcpy(at, &value, sizeof value);
      used_ += sizeof value;
      return uint32_t(reinterpret_cast<uintptr_t>(at));
   }

   d3dpipe_device *device = nullptr;

private:
   static constexpr size_t page_size = 4096;

   void *page_ = nullptr;
   size_t used_ = 0;
};

TEST_F(Wow64, TheDriverIsChosenByANarrowPointer)
{
   const DeviceDesc32 desc{.size = sizeof desc, .driver = place("voodoo")};
   EXPECT_EQ(open_device32(&desc, &device), D3DPIPE_ERROR_NOT_AVAILABLE);
   EXPECT_TRUE(std::strstr(d3dpipe_last_error(), "voodoo"));
}

TEST_F(Wow64, ResponsesAndTheErrorOffsetComeBack)
{
   ASSERT_EQ(open_device32(nullptr, &device), D3DPIPE_OK);
   constexpr uint32_t once = 1 << 16, unknown_opcode = 4;
   const uint32_t commands[] = {D3DPIPE_OP_CREATEQUERY | once,
                                1,
                                D3DPIPE_QUERY_EVENT,
                                D3DPIPE_OP_ISSUEQUERY | once,
                                1,
                                D3DPIPE_ISSUE_END,
                                unknown_opcode};
   SubmitInfo32 info{
      .size = sizeof info, .commands = place(commands), .command_length = sizeof commands};
   EXPECT_EQ(submit32(device, &info), D3DPIPE_ERROR_COMMAND_UNPARSED);
   EXPECT_EQ(info.error_offset, 6 * sizeof(uint32_t));

   const char room[D3DPIPE_MIN_RESPONSE_CAPACITY]{};
   info = {.size = sizeof info,
           .flags = D3DPIPE_SUBMIT_WAIT_FOR_QUERIES,
           .responses = place(room),
           .response_capacity = sizeof room};
   ASSERT_EQ(submit32(device, &info), D3DPIPE_OK);
   EXPECT_EQ(info.response_size,
             sizeof(d3dpipe_response_header) + sizeof(d3dpipe_query_response) + sizeof(uint32_t));
}

} // namespace
} // namespace d3dpipe::bridge
