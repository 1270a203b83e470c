// SPDX-License-Identifier: MIT

// The expected orders are those of DRI_PRIME in Mesa's docs/envvars.rst.

#include <algorithm>

#include <gtest/gtest.h>

#include "gallium/render_nodes.h"

namespace d3dpipe::gallium {
namespace {

/// The paths in their order, and then ? if `prime` was refused. It is the same however the kernel
/// lists the nodes.
std::string order(std::string_view prime)
{
   std::vector<RenderNode> listed{{"a", "pci-0000_03_00_0", 0x1002, 0x73bf},
                                  {"b", "pci-0000_00_02_0", 0x8086, 0x9a49, true},
                                  {"c", "pci-0000_04_00_0", 0x10de, 0x2204}};
   std::string first;
   do {
      std::vector<RenderNode> nodes = listed;
      const bool accepted = sort_by_preference(nodes, prime);
      const std::string paths =
         nodes[0].path + nodes[1].path + nodes[2].path + (accepted ? "" : "?");
      if (first.empty())
         first = paths;
      EXPECT_EQ(paths, first);
   } while (std::ranges::next_permutation(listed, {}, &RenderNode::path).found);
   return first;
}

TEST(RenderNodes, TheDisplaysGpuComesFirst)
{
   EXPECT_EQ(order(""), "bac");
   EXPECT_EQ(order("0"), "bac");
}

TEST(RenderNodes, ANumberCountsTheOthers)
{
   EXPECT_EQ(order("1"), "abc");
   EXPECT_EQ(order("2"), "cba");
   EXPECT_EQ(order("7"), "cba");
   EXPECT_EQ(order("1!"), "abc");
}

TEST(RenderNodes, AnAddressOrAnIdNamesOne)
{
   EXPECT_EQ(order("pci-0000_04_00_0"), "cba");
   EXPECT_EQ(order("1002:73bf"), "abc");
   EXPECT_EQ(order("1002:73BF!"), "abc");
}

TEST(RenderNodes, AnythingElseLeavesTheOrder)
{
   for (const char *prime : {"-1", "amd", "1002:", ":", "1002:9a49", "pci-0000_05_00_0"})
      EXPECT_EQ(order(prime), "bac?") << prime;

   std::vector<RenderNode> none;
   EXPECT_FALSE(sort_by_preference(none, "1"));
}

} // namespace
} // namespace d3dpipe::gallium
