// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include <vector>

#include "topology/topology.h"

namespace d3dpipe::topology {
namespace {

using enum Topology;
using List = std::vector<uint32_t>;

List list_of(Topology topology, const List &vertices)
{
   List list(3 * vertices.size());
   const auto vertex = [&](uint32_t n) { return vertices.at(n); };
   list.resize(
      write_list(topology, primitive_count(topology, vertices.size()), vertex, list.data()) -
      list.data());
   return list;
}

TEST(Topology, OddStripTrianglesKeepTheirLeadingVertex)
{
   EXPECT_EQ(list_of(triangle_strip, {0, 1, 2, 3, 4, 5}),
             (List{0, 1, 2, 1, 3, 2, 2, 3, 4, 3, 5, 4}));
   EXPECT_EQ(list_of(triangle_strip, {1, 3, 6, 4, 5}), (List{1, 3, 6, 3, 4, 6, 6, 4, 5}));
}

TEST(Topology, TheHubOfAFanNeverLeads)
{
   EXPECT_EQ(list_of(triangle_fan, {0, 1, 2, 3}), (List{1, 2, 0, 2, 3, 0}));
}

TEST(Topology, IncompletePrimitivesAreDropped)
{
   EXPECT_EQ(list_of(triangle_list, {0, 1, 2, 3, 4}), (List{0, 1, 2}));
   EXPECT_EQ(list_of(line_list, {0, 1, 2}), (List{0, 1}));
   EXPECT_EQ(list_of(line_strip, {0}), List{});
   EXPECT_EQ(primitive_count(triangle_strip_adjacency, 11), 3u);
}

TEST(Topology, CountsDoNotWrap)
{
   EXPECT_EQ(vertex_count(triangle_list, 0xffffffff), 0x2fffffffdu);
   EXPECT_EQ(vertex_count(triangle_strip, 0), 0u);
}

TEST(Topology, AFanShowsOnlyItsRim)
{
   EXPECT_EQ(fan_edges(~0u, 0, 1), 0b111);
   EXPECT_EQ(fan_edges(~0u, 0, 3), 0b101);
   EXPECT_EQ(fan_edges(~0u, 1, 3), 0b001);
   EXPECT_EQ(fan_edges(~0u, 2, 3), 0b011);
   EXPECT_EQ(fan_edges(0b00001, 0, 3), 0b100);
   EXPECT_EQ(fan_edges(0b10000, 2, 3), 0b010);
   EXPECT_EQ(fan_edges(0, 31, 40), 0b001);
}

} // namespace
} // namespace d3dpipe::topology
