// SPDX-License-Identifier: MIT

#include <gtest/gtest.h>

#include <set>

#include "wire/reader.h"
#include "wire/writer.h"

namespace d3dpipe::wire {
namespace {

constexpr uint32_t vertex_size = 20;

/// A command and the bytes of its payload, as the DP2 reference gives them.
struct Case {
   uint8_t opcode;
   uint16_t count;
   size_t payload;
   /// The payload's first words; the rest are zero.
   std::vector<uint32_t> words;
};

std::vector<Case> cases()
{
   // With three records, whose tails are empty.
   const std::pair<uint8_t, size_t> record_sizes[] = {
      {1, 4},   {2, 4},   {3, 8},   {8, 8},   {25, 8},  {28, 16}, {29, 8},  {30, 12}, {32, 8},
      {33, 68}, {34, 8},  {35, 4},  {36, 68}, {37, 8},  {38, 36}, {39, 12}, {40, 8},  {41, 8},
      {43, 8},  {44, 20}, {45, 12}, {46, 4},  {47, 4},  {48, 8},  {49, 12}, {50, 8},  {51, 8},
      {52, 12}, {53, 24}, {54, 8},  {55, 4},  {56, 4},  {57, 8},  {58, 12}, {59, 12}, {60, 24},
      {61, 8},  {62, 8},  {63, 48}, {64, 24}, {65, 68}, {66, 20}, {67, 28}, {71, 8},  {72, 4},
      {73, 4},  {74, 8},  {75, 4},  {76, 4},  {77, 8},  {79, 16}, {80, 16}, {81, 52}, {82, 24},
      {83, 8},  {84, 8},  {85, 8},  {86, 4},  {89, 8},  {90, 4},  {91, 8},  {93, 8},  {94, 8},
      {95, 8},  {96, 52}, {97, 12}, {98, 32},
   };
   std::vector<Case> all = {
      {15, 3, 2},
      {16, 3, 2},
      {17, 3, 10},
      {18, 3, 2},
      {19, 3, 2},
      {20, 3, 12},
      {21, 3, 2},
      {22, 3, 12},
      {23, 3, 104},
      {24, 3, 120},
      {26, 3, 20},
      {27, 3, 14},
      {31, 7, 20, {1, 3 << 16}},
      {34, 1, 112, {0, 2}},
      {34, 1, 8, {0, 1}},
      {34, 1, 8, {0, 3}},
      {42, 0, 32},
      {42, 1, 32},
      {42, 3, 64},
      {45, 1, 24, {1, 4, 8}},
      {48, 1, 56, {0, 3}},
      {57, 1, 56, {0, 3}},
      {77, 1, 56, {0, 3}},
      {93, 1, 56, {0, 3}},
      {83, 1, 20, {0, 3}},
      {94, 1, 20, {0, 3}},
      {83, 2, 24, {0, 1, 0, 0, 1}},
      {54, 1, 20, {1, 12}},
      {74, 1, 20, {1, 12}},
      {71, 1, 32, {1, 3}},
      {61, 1, 24, {0, 1}},
      {61, 1, 36, {0, 2}},
      {61, 1, 52, {0, 3}},
      {62, 1, 20, {0, 1}},
      {62, 1, 24, {0, 2}},
      {62, 1, 36, {0, 3}},
      {87, 0, 4},
      {88, 1, 16, {20, 1, 4}},
      {97, 1, 20, {2, 3, 1}},
      {97, 1, 24, {2, 3, 2}},
      {97, 1, 32, {2, 3, 3}},
   };
   for (const auto &[opcode, size] : record_sizes)
      all.push_back({opcode, 3, 3 * size});
   return all;
}

std::vector<std::byte> encode(const Case &example, size_t spare = 0)
{
   std::vector<std::byte> bytes(4 + std::max(example.payload + spare, 4 * example.words.size()));
   const d3dpipe_command_header header{example.opcode, 0, example.count};
   std::ranges::copy(std::as_bytes(std::span(example.words)),
                     std::ranges::copy(bytes_of(header), bytes.begin()).out);
   return bytes;
}

std::string refusal(Bytes buffer, size_t offset = 0)
{
   try {
      read_command(buffer, offset, vertex_size);
   } catch (const Error &error) {
      EXPECT_EQ(error.result(), D3DPIPE_ERROR_COMMAND_UNPARSED);
      return locate(error, buffer, offset).what();
   }
   return "accepted";
}

TEST(Reader, KnowsTheLengthOfEveryToken)
{
   std::set<int> checked;
   for (const Case &example : cases()) {
      EXPECT_EQ(read_command(encode(example, 64), 0, vertex_size).end, 4 + example.payload)
         << "opcode " << int(example.opcode);
      checked.insert(example.opcode);
   }
   for (uint32_t opcode = 0; opcode < first_own_opcode; opcode++)
      EXPECT_EQ(find_token(opcode) != nullptr, checked.contains(opcode)) << "opcode " << opcode;
}

TEST(Reader, RefusesEveryTruncation)
{
   for (const Case &example : cases()) {
      const std::vector<std::byte> whole = encode(example);
      for (size_t size = 1; size < whole.size(); size++) {
         ASSERT_NE(refusal(Bytes(whole).first(size)).find("truncated"), std::string::npos)
            << "opcode " << int(example.opcode) << " cut to " << size;
      }
   }
}

TEST(Reader, RefusesTailsThatWrapAt32Bits)
{
   EXPECT_NE(refusal(encode({48, 1, 8, {0, 0x10000000}})), "accepted");
   EXPECT_NE(refusal(encode({45, 1, 16, {1, 0xfffffffc, 8}})), "accepted");
}

TEST(Reader, NamesThePlace)
{
   Writer writer;
   writer.add(D3DPIPE_OP_RENDERSTATE, d3dpipe_render_state{22, 1});
   writer.add(99, 0, {}, {});
   EXPECT_EQ(refusal(writer.bytes(), 12), "offset 12 (0xc): opcode 99: unknown token");
}

TEST(Reader, AlignsInlineVerticesFromTheStartOfTheBuffer)
{
   const std::array<std::byte, size_t{2} * vertex_size> vertices{std::byte{7}};
   Writer writer;
   writer.add(D3DPIPE_OP_LINELIST, uint16_t{0});
   writer.add(D3DPIPE_OP_LINELIST_IMM, 1, {}, vertices);

   const Command command = read_command(writer.bytes(), 6, vertex_size);
   EXPECT_EQ(command.records.data() - writer.bytes().data(), 12);
   EXPECT_EQ(command.records[0], std::byte{7});
   EXPECT_EQ(command.end, 52u);
}

TEST(Reader, HoldsOurOwnTokensToTheirStatedLength)
{
   EXPECT_EQ(refusal(encode({D3DPIPE_OP_DESTROYRESOURCE, 2, 12, {8}})), "accepted");
   EXPECT_NE(refusal(encode({D3DPIPE_OP_DESTROYRESOURCE, 2, 16, {12}})).find("states a length"),
             std::string::npos);
}

TEST(Tokens, RiseByOpcode)
{
   const auto out_of_order = [](const Token *a, const Token *b) { return a->opcode >= b->opcode; };
   EXPECT_EQ(std::ranges::adjacent_find(tokens(), out_of_order), tokens().end());
}

} // namespace
} // namespace d3dpipe::wire
