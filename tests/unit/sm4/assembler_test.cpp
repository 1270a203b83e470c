// SPDX-License-Identifier: MIT

#include "helpers.h"

namespace d3dpipe::sm4 {
namespace {

using Tokens = std::vector<uint32_t>;

Tokens statement(const std::string &text)
{
   const Tokens tokens = tokens_of("ps_4_0\n" + text);
   return {tokens.begin() + 2, tokens.end()};
}

// The expected tokens are put together by hand from the layout in encoding.h.
TEST(Assembler, EncodesTheHeader)
{
   EXPECT_EQ(tokens_of("\n  GS_4_0 // comment\r\n\nRet"), (Tokens{0x00020040, 3, 0x0100003e}));
}

TEST(Assembler, EncodesOperands)
{
   EXPECT_EQ(statement("add_sat r1.xz, -|v2.wzyx|, l(1.0)"),
             (Tokens{0x08002000, 0x00100052, 1, 0x801011b6, 0xc1, 2, 0x00004001, 0x3f800000}));
   EXPECT_EQ(statement("mov o0, cb3[r1.y + 5]"),
             (Tokens{0x08000036, 0x001020f2, 0, 0x06208e46, 3, 5, 0x0010001a, 1}));
   EXPECT_EQ(statement("mov oDepth, l(-1, 0x10, -0.5, inf)"),
             (Tokens{0x07000036, 0x0000c001, 0x00004002, ~0u, 16, 0xbf000000, 0x7f800000}));
   EXPECT_EQ(statement("callc_nz r0.w, l7"), (Tokens{0x05040005, 0x0010003a, 0, 0x0010a000, 7}));
   EXPECT_EQ(statement("ld_aoffimmi(-1,2,-8) r0, r0, t5"),
             (Tokens{0x8800002d, 0x00105e01, 0x001000f2, 0, 0x00100e46, 0, 0x00107e46, 5}));
}

TEST(Assembler, EncodesDeclarations)
{
   EXPECT_EQ(statement("dcl_input_ps_siv linear noperspective v0.xy, position"),
             (Tokens{0x04002064, 0x00101032, 0, 1}));
   EXPECT_EQ(statement("dcl_indexableTemp x2[9], 3"), (Tokens{0x04000069, 2, 9, 3}));
   EXPECT_EQ(statement("dcl_immediateConstantBuffer {\n{1, 2, 3, 4},\n{5, 6, 7, 8}\n}"),
             (Tokens{0x00001835, 10, 1, 2, 3, 4, 5, 6, 7, 8}));
}

TEST(Assembler, MakesSignaturesFromDeclarations)
{
   using enum ComponentType;
   const Program program = program_of("vs_4_0\n"
                                      "dcl_input v0.xyz : Normal12 sint\n"
                                      "dcl_input_sgv v1.x, vertex_id\n"
                                      "dcl_output_siv o0, position\n"
                                      "dcl_output o3.zw\n");
   EXPECT_EQ(program.input_signature,
             (Signature{{"Normal", 12, SystemValue::none, sint32, 0, 0x7},
                        {"SV_VertexID", 0, SystemValue::vertex_id, uint32, 1, 0x1}}));
   EXPECT_EQ(program.output_signature,
             (Signature{{"SV_Position", 0, SystemValue::position, float32, 0, 0xf},
                        {"REG", 3, SystemValue::none, float32, 3, 0xc}}));
}

TEST(Assembler, MistakesNameTheirLine)
{
   const std::pair<std::string, const char *> cases[] = {
      {"gather4 r0, r0", "'gather4' is not an instruction"},
      {"mov r0", "expected ',', but the line ends"},
      {"mov r0, r1, r2", "expected the end of the line at ','"},
      {"mov_uint r0, r1", "mov has no form _uint"},
      {"if r0.x", "if needs _z or _nz"},
      {"mov q0, r0", "'q' is not one of r, v, o"},
      {"mov r0.yx, r0", "the mask 'yx' is not in the order xyzw"},
      {"mov r0, r0.xyzq", "'xyzq' is not up to four of"},
      {"mov r0, l(1, 2)", "a literal has one value or four, not 2"},
      {"mov r0, l(4294967296)", "'4294967296' is not a 32-bit number"},
      {"mov r0, l(1e39)", "'1e39' is not a 32-bit number"},
      {"mov r4294967296, r0", "4294967296 is not between 0 and 4294967295"},
      {"add r0, r0, l(2)", "this operand is a float: write 2.0"},
      {"ld_aoffimmi(8,0,0) r0, r0, t0", "8 is not between -8 and 7"},
      {"dcl_resource_texture4d (float) t0", "'texture4d' is not one of buffer"},
      {"dcl_input_ps v0", "expected 'constant' or 'linear' at 'v0'"},
      {"dcl_temps_sat 1", "'dcl_temps_sat' is not a declaration"},
      {"mov r0, " + repeat("x0[", 100000), "indices are nested more than 4 deep"},
   };
   for (const auto &bad : cases) {
      EXPECT_TRUE(is_refused([&] { assemble("ps_4_0\n\n" + bad.first + "\nret"); },
                             std::string("line 3: ") + bad.second));
   }
   EXPECT_TRUE(is_refused([] { assemble("ps_4_1"); }, "line 1: 'ps_4_1' is not one of ps_4_0"));
   EXPECT_TRUE(is_refused([] { assemble(""); }, "line 1: expected a name"));
}

} // namespace
} // namespace d3dpipe::sm4
