// SPDX-License-Identifier: MIT

// The compiler's own layout of a structure is the reference for the 64-bit one.

#include <gtest/gtest.h>

#include "bridge/gdi/structures.h"

namespace d3dpipe::bridge {
namespace {

TEST(Widened, AddressesAreAlignedAndHaveNoSign)
{
   struct Wide {
      uint32_t first;
      uint64_t address;
      uint32_t second, third;
      uint64_t handle;
   };
   std::array<uint32_t, 6> narrow{1, 0x80000002, 3, 4, 5, 6};
   Widened widened(narrow.data(), "wpwwp");
   Wide wide;
   std::memcpy(&wide, widened.get(), sizeof wide);
   EXPECT_EQ(std::tuple(wide.first, wide.address, wide.second, wide.third, wide.handle),
             std::tuple(1u, 0x80000002u, 3u, 4u, 5u));

   wide.handle = 9;
   std::memcpy(const_cast<void *>(widened.get()), &wide, sizeof wide);
   widened.copy_back();
   EXPECT_EQ(narrow, (std::array<uint32_t, 6>{1, 0x80000002, 3, 4, 9, 6}));
}

TEST(Widened, NullStaysNull)
{
   Widened widened(nullptr, "pp");
   widened.copy_back();
   EXPECT_EQ(widened.get(), nullptr);
}

} // namespace
} // namespace d3dpipe::bridge
