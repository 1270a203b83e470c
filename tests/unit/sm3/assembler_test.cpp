// SPDX-License-Identifier: MIT

// The expected tokens follow from the bit fields in d3d9types.h, so they also hold the tables that
// the assembler shares with the decoder to Direct3D's numbers.

#include "helpers.h"

namespace d3dpipe::sm3 {
namespace {

TEST(Assembler, EncodesOperands)
{
   const std::pair<const char *, Tokens> examples[] = {
      {"vs.1.1 / mov opos, c[a0.x + 3]", {0xfffe0101, 1, 0xc00f0000, 0xa0e42003}},
      {"vs_2_0 / mov od1.xw, -c3[a0.y].zx",
       {0xfffe0200, 0x03000001, 0xd0090001, 0xa1022003, 0xb0550000}},
      {"vs_2_0 / mov r0, c2049", {0xfffe0200, 0x02000001, 0x800f0000, 0xb0e40801}},
      {"vs_3_0 / dcl_texcoord2 o3.xy", {0xfffe0300, 0x0200001f, 0x80020005, 0xe0030003}},
      {"vs_3_0 / loop al, i1", {0xfffe0300, 0x0200001b, 0xf0e40800, 0xf0e40001}},
      {"ps_1_1 / +mul_x2_sat r0.a, 1 - t1, -v0_bx2",
       {0xffff0101, 0x40000005, 0x81180000, 0xb6e40001, 0x95e40000}},
      {"ps_2_0 / dcl_cube s1 ; a comment", {0xffff0200, 0x0200001f, 0x98000000, 0xa00f0801}},
      {"ps_2_0 / texldp r0, t0, s0", {0xffff0200, 0x03010042, 0x800f0000, 0xb0e40000, 0xa0e40800}},
      {"ps_2_0 / def c1, 1, -2, 0.5, 0",
       {0xffff0200, 0x05000051, 0xa00f0001, 0x3f800000, 0xc0000000, 0x3f000000, 0}},
      {"ps_3_0 / (!p0.y) mov oc1, vface",
       {0xffff0300, 0x13000001, 0x800f0801, 0xbd551000, 0x90e41001}},
      {"ps_3_0 / if_le r0.x, r1_abs.w", {0xffff0300, 0x02060029, 0x80000000, 0x8bff0001}},
   };
   for (auto [text, tokens] : examples) {
      tokens.push_back(0xffff);
      EXPECT_EQ(tokens_of(text), tokens) << text;
   }
}

TEST(Assembler, NamesTheLineOfAMistake)
{
   const std::pair<const char *, const char *> mistakes[] = {
      {"vs_5_0", "line 1: 'vs_5_0' is not a shader version"},
      {"ps_2_0 / / move r0, r1", "line 3: 'move' is not an instruction"},
      {"ps_2_0 / add r0, r1", "line 2: add takes 3 operands, not 2"},
      {"ps_2_0 / mov r0, q1", "'q' is not a kind of register"},
      {"ps_2_0 / mov r0, r", "'' is not a number"},
      {"ps_2_0 / mov r0, r1.xq", "'q' is not a component"},
      {"ps_2_0 / mov -r0, r1", "'-r0' is not a destination"},
      {"ps_2_0 / mov r0, r1_x4", "'r1_x4' is not a source"},
      {"ps_2_0 / mov_x3 r0, r1", "'x3' is not a modifier"},
      {"ps_2_0 / mov r2048, r1", "cannot have the number 2048"},
      {"vs_2_0 / dcl_colour v0", "'colour' is not a usage"},
      {"vs_2_0 / defb b0, 1", "'1' is not true or false"},
      {"", "no version"},
   };
   for (const auto &mistake : mistakes)
      expect_refusal(mistake.second, [&] { tokens_of(mistake.first); });
}

} // namespace
} // namespace d3dpipe::sm3
