// SPDX-License-Identifier: MIT

#include "helpers.h"
#include "shader/sm3/direct3d8.h"

namespace d3dpipe::sm3 {
namespace {

std::string repeated(const std::string &line, size_t count)
{
   std::string text;
   while (count--)
      text += line;
   return text;
}

TEST(Decoder, SkipsCommentsAndStopsAtTheEndToken)
{
   const Program program = decode_tokens(
      {0xffff0101, 0x0002fffe, 0xffff, 0xffff, 1, 0x800f0000, 0x90e40000, 0xffff, 0xdeadbeef});
   EXPECT_EQ(program.size, 32u);
   EXPECT_EQ(program.instructions.size(), 1u);
}

TEST(Decoder, RefusesMalformedTokens)
{
   const std::pair<Tokens, const char *> examples[] = {
      {{}, "before its end token"},
      {{0x43425844}, "0x43425844 is not the version"},
      {{0xffff0200, 0x7ffffffe, 0xffff}, "byte 4: the shader's code stops after 12 bytes"},
      {{0xffff0200, 0x31, 0xffff}, "0x00000031 is not an instruction"},
      {{0xffff0200, 0x02000001, 0x800f0000, 0xffff}, "mov: 0x0000ffff is not an operand"},
      {{0xffff0200, 0x03000001, 0x800f0000, 0x80e40000, 0xffff}, "given as 3 tokens"},
      {{0xffff0300, 0x10000000, 0xffff}, "cannot be predicated"},
      {{0xffff0200, 0x02000001, 0x800f0000, 0x8fe40000, 0xffff}, "modifier 15"},
      {{0xfffe0200, 0x0200001f, 0x8000000e, 0x900f0000, 0xffff}, "14 is not a usage"},
   };
   for (const auto &example : examples)
      expect_refusal(example.second, [&] { decode_tokens(example.first); });
}

TEST(Decoder, RefusesWhatHasNoMeaning)
{
   const std::pair<std::string, const char *> examples[] = {
      {"ps_1_1 / rcp r0, r1", "this version has no rcp"},
      {"ps_2_0 / def c32, 0, 0, 0, 0", "there is no c32; the last is c31"},
      {"ps_2_0 / defb b0, true", "this version has no defb"},
      {"ps_3_0 / m4x4 r0, r1, c221", "there is no c224"},
      {"ps_3_0 / mov r0, t0", "no registers of type 3"},
      {"ps_3_0 / mov c0, r0", "c0 cannot be this operand"},
      {"ps_3_0 / mov r0, v1", "v1 is not declared"},
      {"ps_3_0 / texld r0, r0, s2", "s2 is not declared"},
      {"ps_3_0 / dcl_position v0", "cannot read position 0"},
      {"ps_3_0 / mov r0, c[al]", "cannot be addressed relatively"},
      {"ps_3_0 / mov p0, r0", "setp, and nothing else"},
      {"ps_3_0 / +nop", "cannot pair"},
      {"ps_1_1 / tex r0", "must be a texture register"},
      {"ps_1_1 / texm3x3tex t1, t0", "takes 3 sets of coordinates"},
      {"ps_1_4 / mov t0, r0", "t0 cannot be written"},
      {"vs_2_0 / mov a0, r0", "written by mova"},
      {"vs_2_0 / mov r0, c[r1.x]", "only a0 and aL"},
      {"vs_3_0 / mov o0, r0", "o0 is not declared"},
      {"vs_2_0 / nop / if b0", "byte 8: if: its block is never closed"},
      {"vs_2_0 / if b0 / else / else", "does not match"},
      {"vs_2_0 / rep i0 / endloop", "does not match"},
      {"vs_3_0 / break", "not inside a loop"},
      {"vs_2_0 / if b0 / ret / endif", "inside a block"},
      {"vs_2_0 / ret / nop", "follows ret"},
      {"vs_2_0 / label l0 / ret", "does not end with ret"},
      {"vs_2_0 / call l0", "its label is nowhere"},
      {"vs_2_0 / ret / label l0 / ret / label l0 / ret", "there twice"},
      {"vs_2_0 / call l0 / ret / label l0 / call l0 / ret", "calls nest more than"},
      {"vs_2_0" + repeated("/ if b0", 99) + repeated("/ endif", 99), "blocks nest more than"},
      {"vs_2_0" + repeated("/ call l0", 200) + "/ ret / label l0" + repeated("/ nop", 200) +
          "/ ret",
       "once its calls are expanded"},
   };
   for (const auto &example : examples)
      expect_refusal(example.second, [&] { decode_tokens(tokens_of(example.first)); });
}

TEST(Decoder, TellsWhatNeedsSoftwareVertexProcessing)
{
   EXPECT_FALSE(decode_tokens(tokens_of("vs_3_0 / mov r0, c255 / defb b15, true")).needs_software);
   for (const char *text : {"vs_1_1 / mov r0, c256", "vs_3_0 / defb b16, true", "vs_2_sw"})
      EXPECT_TRUE(decode_tokens(tokens_of(text)).needs_software) << text;
}

Direct3D8Declaration declare(const Tokens &tokens)
{
   return Direct3D8Declaration(std::as_bytes(std::span(tokens)));
}

TEST(Direct3D8, GeneratedElementsGetTheirMethods)
{
   // Stream 2 with a gap and a position; then the tessellator's normal in v3 and parameters in v8.
   const auto elements =
      declare({0x20000002, 0x50020000, 0x40020000, 0x30000000, 0x60020003, 0x70010008, ~0u})
         .elements;
   const d3d::VertexElement expected[] = {
      {2, 8, 2, 0, 0, 0}, {2, 8, 2, 3, 3, 0}, {0, 0, 17, 4, 5, 1}};
   ASSERT_EQ(elements.size(), std::size(expected));
   for (size_t i = 0; i < elements.size(); i++)
      EXPECT_TRUE(same_bytes(elements[i], expected[i])) << i;
}

TEST(Direct3D8, RefusesMalformedDeclarations)
{
   const std::pair<Tokens, const char *> examples[] = {
      {{0x40020000, ~0u}, "byte 0: data comes before any stream"},
      {{0x20000000, 0x40020011, ~0u}, "byte 4: there is no register v17"},
      {{0x20000000, 0x40080000, ~0u}, "8 is no type"},
      {{0x20000000, 0x40020000, 0x40020000, ~0u}, "v0 is there twice"},
      {{0x60020003, ~0u}, "in no stream"},
      {{0x82000000, 0, ~0u}, "before its end token"},
      {{0xc0000000, ~0u}, "is no token"},
   };
   for (const auto &example : examples)
      expect_refusal(example.second, [&] { declare(example.first); });
}

} // namespace
} // namespace d3dpipe::sm3
