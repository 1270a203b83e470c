// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include "base/error.h"
#include "d3d/states.h"
#include "d3d/vertex_format.h"

namespace d3dpipe::d3d {
namespace {

TEST(Names, FollowTheEnumerators)
{
   EXPECT_EQ(names<Cull>.value_of("CCW"), 3u);
   EXPECT_EQ(names<Bool>.value_of("true"), 1u);
   EXPECT_EQ(names<VertexBlend>.value_of("0weights"), 256u);
   EXPECT_EQ(names<Format>.name_of(0x31545844), "dxt1");
   EXPECT_EQ(names<Format>.name_of(116), "a32b32g32r32f");
   EXPECT_EQ(names<Cull>.value_of("cc"), std::nullopt);
   EXPECT_EQ(names<Cull>.name_of(0), "");
}

TEST(States, OnlyTheFirstStageIsOnByDefault)
{
   EXPECT_EQ(default_stage_states(0)[1], 4u);
   EXPECT_EQ(default_stage_states(5)[1], 1u);
   EXPECT_EQ(default_stage_states(5)[11], 5u);
}

TEST(Fvf, GivesTheVertexSize)
{
   const std::pair<uint32_t, uint32_t> sizes[] = {
      {0x002, 12}, {0x044, 20}, {0x1c4, 32},  {0x112, 32},   {0x4002, 16},  {0x006, 16},
      {0x00e, 32}, {0x022, 16}, {0x1008, 20}, {0x30102, 16}, {0x90202, 40}, {0x802, 76},
   };
   for (const auto &[fvf, size] : sizes)
      EXPECT_EQ(vertex_size(fvf_elements(fvf)), size) << std::hex << fvf;
}

TEST(Fvf, APackedLastBetaHoldsMatrixIndices)
{
   const std::vector<VertexElement> elements = fvf_elements(0x100a);
   ASSERT_EQ(elements.size(), 3u);
   EXPECT_EQ(ElementType(elements[1].type), ElementType::float2);
   EXPECT_EQ(Usage(elements[2].usage), Usage::blendindices);
   EXPECT_EQ(elements[2].offset, 20);
}

// As Wine's test_fvf_decl_conversion records it.
TEST(Fvf, TwoBetasWithAColourPackTheWeights)
{
   const std::vector<VertexElement> elements = fvf_elements(0x8008);
   ASSERT_EQ(elements.size(), 3u);
   EXPECT_EQ(ElementType(elements[1].type), ElementType::d3dcolor);
   EXPECT_EQ(ElementType(elements[2].type), ElementType::ubyte4);
}

TEST(Fvf, MalformedCodesAreRejected)
{
   EXPECT_THROW(fvf_elements(0x4004), Error);
   EXPECT_THROW(fvf_elements(0x902), Error);
}

} // namespace
} // namespace d3dpipe::d3d
