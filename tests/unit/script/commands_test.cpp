// SPDX-License-Identifier: MIT

#include <random>

#include <gtest/gtest.h>

#include "script/commands.h"
#include "wire/printer.h"

namespace d3dpipe::tools {
namespace {

using Halves = std::vector<uint16_t>;

constexpr CallVertices coloured_vertices{.fvf = 0x44, .size = 20};

Blob assemble(std::string_view text)
{
   const Scope scope{.sections = {{"four", Blob(4, std::byte{0x11})}}};
   uint32_t line = 0;
   Words words(split_lines(std::as_bytes(std::span(text))), line);
   const wire::Token *token = wire::find_token(words.take("a token").text);
   wire::Writer writer;
   assemble_command(*token, words, scope, coloured_vertices, writer);
   return {writer.bytes().begin(), writer.bytes().end()};
}

Halves halves(std::string_view text)
{
   const Blob bytes = assemble(text);
   Halves result(bytes.size() / 2);
   std::memcpy(result.data(), bytes.data(), bytes.size());
   return result;
}

std::string mistake(std::string_view text)
{
   try {
      assemble(text);
   } catch (const Error &error) {
      return error.what();
   }
   return "no mistake";
}

TEST(Assembler, CountsRecords)
{
   EXPECT_EQ(halves("indexedtrianglestrip 7  1 3 6 4 5"), (Halves{20, 3, 7, 1, 3, 6, 4, 5}));
   EXPECT_EQ(halves("TriangleStrip n=2 start=4"), (Halves{19, 2, 4}));
   EXPECT_EQ(halves("renderstate cullmode cw  fogend 1"),
             (Halves{8, 2, 22, 0, 2, 0, 37, 0, 0, 0x3f80}));
   EXPECT_EQ(halves("indexedlinelist @four"), (Halves{2, 1, 0x1111, 0x1111}));
}

TEST(Assembler, WritesTheUnusedRectangleOfAClear)
{
   EXPECT_EQ(halves("clear color=red flags=target|computerects"),
             (Halves{42, 0, 9, 0, 0, 0xffff, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}));
}

TEST(Assembler, FillsInTheCountOfATail)
{
   EXPECT_EQ(halves("createpixelshader 9 @four"), (Halves{54, 1, 9, 0, 4, 0, 0x1111, 0x1111}));
   EXPECT_EQ(halves("setvertexshaderconstb first=3 value=1 0"),
             (Halves{83, 1, 3, 0, 2, 0, 1, 0, 0, 0}));
   EXPECT_EQ(halves("updatepalette palette=5 color=1 2"), (Halves{31, 1, 5, 0, 0, 2, 1, 0, 2, 0}));
   EXPECT_EQ(halves("writebuffer buffer=6 @four"),
             (Halves{128, 1, 20, 0, 6, 0, 0, 0, 0, 0, 4, 0, 0x1111, 0x1111}));
}

TEST(Assembler, NamesMistakes)
{
   const std::pair<const char *, const char *> cases[] = {
      {"trianglestrip 0", "needs n=COUNT"},
      {"trianglestrip n=1 start=65536", "does not fit in 16 bits"},
      {"indexedtrianglestrip 0 1", "cannot be 1"},
      {"renderstate cullmode", "'value' is missing"},
      {"renderstate cullmode left", "known are: none, cw, ccw"},
      {"viewportinfo wide=3", "found 'wide='"},
      {"setscissorrect 1 2 3", "value 4 of 4 of 'rect' is missing"},
      {"createpixelshader 1 8 @four", "announces 8"},
      {"setscissorrect @four", "no multiple of 16"},
      {"setscissorrect @five", "unknown data section 'five'"},
      {"zrange 0 0,5", "'0,5' is not a number"},
      {"zrange \"0\" 1", "found '0'"},
   };
   for (const auto &[text, cause] : cases)
      EXPECT_PRED_FORMAT2(testing::IsSubstring, cause, mistake(text)) << text;
}

/// Small numbers are the ones that have names, and keep tails short.
void append_random(Blob &blob, size_t size, std::mt19937 &random, bool small)
{
   for (size_t i = 0; i < size; i++)
      blob.push_back(std::byte(small ? (i % 4 ? 0 : random() % 4) : random()));
}

Blob random_command(const wire::Token &token, std::mt19937 &random)
{
   const uint16_t count = random() % 4;
   const bool small = token.tails[0].count || random() % 2;
   Blob head, records;
   append_random(head, token.head.size(), random, small);
   for (uint32_t i = 0; i < token.repeat(count); i++) {
      const size_t start = records.size();
      append_random(records, token.inline_vertices ? coloured_vertices.size : token.record.size(),
                    random, small);
      for (const wire::Tail &tail : token.tails) {
         if (tail.count)
            append_random(records, size_t{tail.count(&records[start])} * tail.element.size(),
                          random, false);
      }
   }
   wire::Writer writer;
   writer.add(token.opcode, count, head, records);
   return {writer.bytes().begin(), writer.bytes().end()};
}

TEST(Assembler, ReadsBackWhatThePrinterWritesForEveryToken)
{
   std::mt19937 random(1);
   for (const wire::Token *token : wire::tokens()) {
      for (int round = 0; round < 40; round++) {
         const Blob bytes = random_command(*token, random);
         const std::string text = wire::command_text(
            wire::read_command(bytes, 0, coloured_vertices.size), coloured_vertices.fvf);
         ASSERT_EQ(mistake(text), "no mistake") << text;
         ASSERT_EQ(assemble(text), bytes) << text;
      }
   }
}

} // namespace
} // namespace d3dpipe::tools
