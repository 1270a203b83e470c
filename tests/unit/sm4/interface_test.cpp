// SPDX-License-Identifier: MIT

#include "helpers.h"
#include "shader/sm4/interface.h"

namespace d3dpipe::sm4 {
namespace {

using List = std::vector<uint8_t>;

const std::string geometry = "gs_4_0\ndcl_inputprimitive point\ndcl_outputtopology pointlist\n";

TEST(Interface, GeneratedValuesTakeNoVertexElement)
{
   const Interface layout = describe(program_of("vs_4_0\ndcl_input v5.x\n"
                                                "dcl_input_sgv v5.y, instance_id\n"
                                                "dcl_input_sgv v2.x, vertex_id\ndcl_input v1"));
   EXPECT_EQ(layout.vertex_inputs, (List{1, 5}));
   EXPECT_EQ(layout.position_register, absent);
}

TEST(Interface, RegistersComeAfterWhatTheRasterizerReads)
{
   const Interface layout = describe(program_of(geometry + R"(
      dcl_output o0
      dcl_output_siv o1, position
      dcl_output_siv o2, cull_distance
      dcl_output_siv o4.x, clip_distance
      dcl_output_siv o4.y, viewport_array_index)"));
   // The position, two vectors of distances and the viewport.
   EXPECT_EQ(List(layout.output_index.begin(), layout.output_index.begin() + 6),
             (List{4, 0, 5, absent, 6, absent}));
   EXPECT_EQ(layout.clip_distances, 1);
   EXPECT_EQ(layout.cull_distances, 4);
   EXPECT_TRUE(layout.writes_viewport);
   EXPECT_FALSE(layout.writes_layer);
}

TEST(Interface, ListsOnlyWhatIsRead)
{
   const Interface layout = describe(program_of(R"(ps_4_0
      dcl_constantbuffer cb0[1]
      dcl_constantbuffer cb3[1]
      dcl_immediateconstantbuffer {{0, 0, 0, 0}}
      dcl_output o2
      mov o2, icb[cb3[0].x])"));
   EXPECT_EQ(layout.constant_buffers, 1 << 3 | 1 << immediate_constants_slot);
   EXPECT_EQ(layout.render_targets, 1 << 2);
}

std::string sampling(unsigned textures, unsigned samplers)
{
   std::string declarations = "ps_4_0\ndcl_resource_buffer (uint,uint,uint,uint) t100\n";
   std::string code = "ld null, l(0), t100\n";
   for (unsigned s = 0; s < samplers; s++)
      declarations += format("dcl_sampler s%u\n", s + 4);
   for (unsigned t = 0; t < textures; t++) {
      declarations += format("dcl_resource_texture2d (float,float,float,float) t%u\n", t * 2);
      for (unsigned s = 0; s < samplers; s++)
         code += format("sample null, l(0), t%u, s%u\nld null, l(0), t%u\n", t * 2, s + 4, t * 2);
   }
   return declarations + code;
}

TEST(Interface, EachPairOfViewAndSamplerHasAUnit)
{
   const Interface layout = describe(program_of(sampling(2, 2)));
   EXPECT_EQ(layout.views, (List{0, 0, 2, 2, 100}));
   EXPECT_EQ(layout.samplers, (List{4, 5, 4, 5, any_sampler}));
   EXPECT_TRUE(describe(program_of(sampling(31, 1))).paired);
}

TEST(Interface, TooManyPairsAreListedApart)
{
   const Interface layout = describe(program_of(sampling(4, 8)));
   EXPECT_FALSE(layout.paired);
   EXPECT_EQ(layout.views, (List{0, 2, 4, 6, 100}));
   EXPECT_EQ(layout.samplers, (List{4, 5, 6, 7, 8, 9, 10, 11}));
}

TEST(Link, NotesWhatThePreviousStageLeavesOut)
{
   const Program vertex = program_of("vs_4_0\ndcl_output o0\ndcl_output_siv o1, position");
   const Program middle = program_of(geometry + "dcl_input v[1][0]\ndcl_input v[1][2]\n"
                                                "dcl_input_siv v[1][1], position");
   const Program pixel = program_of("ps_4_0\ndcl_input_ps linear v0\n"
                                    "dcl_input_ps_sgv v3.x, primitive_id\n"
                                    "dcl_input_ps_sgv v4.x, is_front_face");
   EXPECT_EQ(link(middle, vertex), (Key{.missing_inputs = 1 << 2, .position_register = 1}));
   EXPECT_EQ(link(pixel, vertex), Key{});
   EXPECT_EQ(link(pixel, middle),
             (Key{.missing_inputs = 1 << 0 | 1 << 3, .primitive_id_is_input = true}));
}

} // namespace
} // namespace d3dpipe::sm4
