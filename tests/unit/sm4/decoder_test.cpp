// SPDX-License-Identifier: MIT

#include "helpers.h"

namespace d3dpipe::sm4 {
namespace {

using Cases = std::initializer_list<std::pair<std::string, const char *>>;

void expect_refusals(const std::string &start, Cases cases)
{
   for (const auto &bad : cases) {
      EXPECT_TRUE(is_refused([&] { program_of(start + bad.first); }, bad.second))
         << bad.first.substr(0, 200);
   }
}

const std::string geometry = "gs_4_0\ndcl_inputprimitive line\ndcl_outputtopology pointlist\n";

TEST(Decoder, ReadsOperands)
{
   const Program program = program_of("ps_4_0\ndcl_constantbuffer cb2[8]\ndcl_temps 2\n"
                                      "dcl_resource_texture3d (uint,uint,uint,uint) t127\n"
                                      "ld_sat_aoffimmi(-8,7,-1) r1.yw, -cb2[r0.z + 3].wx, t127");
   const Instruction &load = program.instructions.at(0);
   EXPECT_EQ(load.opcode, Opcode::ld);
   EXPECT_TRUE(load.saturate);
   EXPECT_EQ(load.texel_offset, (std::array<int8_t, 3>{-8, 7, -1}));
   EXPECT_EQ(load.operands[0].mask, 0xa);

   const Operand &address = load.operands[1];
   EXPECT_TRUE(address.negate && !address.absolute);
   EXPECT_EQ(address.swizzle, (std::array<uint8_t, 4>{3, 0, 0, 0}));
   EXPECT_EQ(address.number(), 2u);
   EXPECT_EQ(address.last_index().offset, 3u);
   EXPECT_EQ(program.index_operands.at(address.last_index().relative).swizzle[0], 2);
   EXPECT_EQ(program.resources[127].dimension, Dimension::texture_3d);
   EXPECT_EQ(program.resources[127].type, ReturnType::uint);
}

TEST(Decoder, PairsBlocksAndCalls)
{
   const Program program = program_of("vs_4_0\nswitch l(0)\ncase l(1)\nif_z l(0)\nelse\ncall l9\n"
                                      "endif\ndefault\nendswitch\nret\nlabel l9\nret");
   std::vector<uint32_t> partners;
   partners.reserve(program.instructions.size());
   for (const Instruction &instruction : program.instructions)
      partners.push_back(instruction.partner);
   EXPECT_EQ(partners, (std::vector<uint32_t>{1, 6, 3, 5, 9, 0, 7, 0, 0, 11, 0}));
   EXPECT_EQ(program.main_length, 9u);
}

TEST(Decoder, SkipsComments)
{
   const Program program = decode(contained({0x00010040, 6, 0x00000035, 3, 77, 0x0100003e}));
   ASSERT_EQ(program.instructions.size(), 1u);
   EXPECT_EQ(program.instructions[0].opcode, Opcode::ret);
}

TEST(Decoder, RefusesBadTokensWithTheirPlace)
{
   // With empty signatures the code begins at byte 84, and its first statement at 92.
   const std::pair<std::vector<uint32_t>, const char *> cases[] = {
      {{}, "holds no code"},
      {{0x00000041, 2}, "byte 84, the program's header: this is shader model 4.1"},
      {{0x00050040, 2}, "program type 5"},
      {{0x40, 1}, "a length of 1 tokens"},
      {{0x40, 4, 0x0100003e}, "byte 84, the program's header: it is cut short"},
      {{0x40, 4, 0x0100003a, 0x0100006d}, "byte 96, an instruction: opcode 109 is not in"},
      {{0x40, 3, 0x0000003e}, "byte 92, ret: its length is 0"},
      {{0x40, 3, 0x01000036}, "byte 92, mov: it is cut short"},
      {{0x40, 4, 0x00001835, 0}, "a length of 0 tokens"},
      {{0x40, 5, 0x00001835, 3, 0}, "it has 1 values"},
      {{0x40, 4, 0x8200003e, 1}, "it takes no extension of type 1"},
      {{0x40, 4, 0x0200004c, 0x0001e000}, "the unknown register type 30"},
      {{0x40, 4, 0x0200004c, 0x00300000}, "an operand has 3 indices"},
      {{0x40, 4, 0x0200004c, 0x00500000}, "an index has the unknown form 1"},
   };
   for (const auto &bad : cases)
      EXPECT_TRUE(is_refused([&] { decode(contained(bad.first)); }, bad.second));
}

TEST(Decoder, RefusesBadOperands)
{
   expect_refusals(
      "ps_4_0\ndcl_input_ps linear v1\ndcl_output o0\ndcl_temps 1\ndcl_indexabletemp x0[2]\n"
      "dcl_constantbuffer cb0[1]\ndcl_sampler s0\ndcl_resource_buffer (uint,uint,uint,uint) t0\n"
      "dcl_resource_texturecube (float,float,float,float) t1\n",
      {
         {"mov r1, r0", "mov: r1 in operand 1 is not declared"},
         {"mov r0, v0", "v0 in operand 2 is not declared"},
         {"mov r0, v[r0.x + 1]", "v[... + 1] in operand 2 is not declared"},
         {"mov o1, r0", "o1 in operand 1 is not declared"},
         {"mov odepth, r0", "oDepth in operand 1 is not declared"},
         {"mov r0, vprim", "vPrim in operand 2 is not declared"},
         {"mov r0, x0[2]", "x0[2] in operand 2 is not declared"},
         {"mov r0, x0[r5.x]", "r5 in operand 2 is not declared"},
         {"mov r0, cb1[0]", "cb1[0] in operand 2 is not declared"},
         {"mov r0, cb0[4096]", "cb0[4096] in operand 2 is not declared"},
         {"mov r0, icb[r0.x]", "icb[... + 0] in operand 2 is not declared"},
         {"sample r0, r0, t1, s1", "s1 in operand 4 is not declared"},
         {"sample r0, r0, t2, s0", "t2 in operand 3 is not declared"},
         {"mov v1, r0", "v1 in operand 1 is the wrong kind"},
         {"mov r0, o0", "o0 in operand 2 is the wrong kind"},
         {"switch r0.x\ncase r0.x", "r0 in operand 1 is the wrong kind"},
         {"mov r0, cb0", "has the wrong number of indices"},
         {"mov r0, r[r0.x]", "cannot be indexed by a register"},
         {"mov r0, x0[x0[x0[r0.x].x].x]", "where it must be a number"},
         {"mov -r0, r0", "cannot take a modifier"},
         {"iadd_sat r0, r0, r0", "no float result"},
         {"sample r0, r0, t0, s0", "cannot read a resource of t0's dimension"},
         {"resinfo r0, r0.x, t0", "cannot read a resource of t0's dimension"},
         {"ld r0, r0, t1", "cannot read a resource of t1's dimension"},
         {"ldms r0, r0, t0, r0.x", "cannot read a resource of t0's dimension"},
         {"emit", "a pixel shader cannot use it"},
      });
   expect_refusals(geometry + "dcl_input v[2][0]\ndcl_temps 1\n",
                   {{"mov r0, v[2][0]", "v[2][0] in operand 2 is not declared"},
                    {"deriv_rtx r0, r0", "a geometry shader cannot use it"},
                    {"discard_z r0.x", "a geometry shader cannot use it"}});
}

TEST(Decoder, RefusesBadDeclarations)
{
   expect_refusals(
      "ps_4_0\n",
      {
         {"nop\ndcl_temps 1", "must come before the first instruction"},
         {"dcl_output o8", "register 8 is beyond the last one, 7"},
         {"dcl_indexrange v32, 1", "register 32 is beyond the last one, 31"},
         {"dcl_sampler s16", "register 16 is beyond the last one, 15"},
         {"dcl_constantbuffer cb14[1]", "register 14 is beyond the last one, 13"},
         {"dcl_constantbuffer cb0[4097]", "4097 constants"},
         {"dcl_sampler t0", "cannot declare this kind of register"},
         {"dcl_sampler s0\ndcl_sampler s0", "declared already"},
         {"dcl_temps 4000\ndcl_indexabletemp x0[97]", "4097 temporary registers"},
         {"dcl_input_ps linear v0.x\ndcl_input_ps constant v0.y", "one interpolation mode"},
         {"dcl_input_ps constant v0.x\ndcl_input_ps_sgv v0.x, primitive_id", "another meaning"},
         {"dcl_indexrange v30, 3", "go beyond the last one"},
         {"dcl_indexrange o0, 2", "cannot index its outputs"},
      });
   expect_refusals("", {{"gs_4_0\nret", "dcl_inputprimitive is missing"},
                        {geometry + "dcl_output o0\ndcl_maxout 257", "257 vertices of 4 values"},
                        {"vs_4_0\ndcl_output_siv o0, clip_distance\ndcl_output_siv o1, "
                         "cull_distance\ndcl_output_siv o2.x, cull_distance",
                         "9 clip and cull distances"}});
}

std::string call_chain(unsigned depth, unsigned calls_each)
{
   std::string text;
   for (unsigned i = 0; i < depth; i++)
      text += repeat(format("call l%u\n", i), calls_each) + format("ret\nlabel l%u\n", i);
   return text + "ret\n";
}

TEST(Decoder, RefusesBadControlFlow)
{
   expect_refusals("vs_4_0\n",
                   {
                      {"loop", "loop: its block is never closed"},
                      {"if_z l(0)\nlabel l0\nendif", "if: its block is never closed"},
                      {"loop\nif_z l(0)\nendloop", "not directly inside a block of loop"},
                      {"if_z l(0)\nelse\nelse", "has an else already"},
                      {"switch l(0)\ncase l(4)\ncase l(4)", "has this case already"},
                      {"switch l(0)\ndefault\ndefault", "has this case already"},
                      {"break", "not inside a loop or a switch"},
                      {"switch l(0)\ndefault\ncontinue", "continue: it is not inside a loop"},
                      {"call l3", "l3 is not defined"},
                      {"ret\nlabel l3\nret\nlabel l3", "l3 is defined already"},
                      {"call l0\nret\nlabel l0\ncall l0", "calls recurse"},
                      {repeat("loop\n", 65), "nested more than 64 deep"},
                      {call_chain(33, 1), "nest more than 32 deep"},
                      {call_chain(32, 2), "with its calls expanded"},
                      {repeat("nop\n", max_instructions + 1), "more than 131072 instructions"},
                   });
}

TEST(Decoder, AcceptsWhatIsAtTheLimits)
{
   for (const std::string &text : {
           "vs_4_0\n" + repeat("loop\n", 64) + repeat("endloop\n", 64),
           "vs_4_0\n" + call_chain(32, 1),
           "vs_4_0\n" + repeat("nop\n", max_instructions),
           std::string("vs_4_0\ndcl_temps 4000\ndcl_indexabletemp x0[96]"),
           geometry + "dcl_output o31\ndcl_maxout 256",
        })
      EXPECT_NO_THROW(program_of(text)) << text.substr(0, 200);
}

} // namespace
} // namespace d3dpipe::sm4
