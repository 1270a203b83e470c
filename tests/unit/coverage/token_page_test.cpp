// SPDX-License-Identifier: MIT

// The table that ends docs/tokens.md comes from the token table, the driver and the tests.

#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>

#include "client/device.h"
#include "suite.h"
#include "wire/writer.h"

namespace d3dpipe::test {
namespace {

constexpr std::string_view heading = "| Opcode | Token | From | Driver | Conformance test |\n";

const char *origin_of(uint8_t opcode)
{
   return opcode >= wire::first_own_opcode              ? "d3dpipe"
          : opcode >= D3DPIPE_OP_CREATEVERTEXSHADERDECL ? "DirectX 9"
          : opcode >= D3DPIPE_OP_CREATEVERTEXSHADER     ? "DirectX 8"
          : opcode >= D3DPIPE_OP_SETPALETTE             ? "DirectX 7"
                                                        : "DirectX 6";
}

/// Sends a command of zeros, which may be wrong in any other way.
bool handles(tools::Device &device, const wire::Token &token)
{
   constexpr uint32_t vertex_size = 16;
   const size_t record_size = token.inline_vertices ? vertex_size : token.record.size();
   wire::Writer command;
   command.add(token.opcode, 0, tools::Blob(token.head.size()),
               tools::Blob(token.repeat(0) * record_size));
   try {
      device.submit(command.bytes(), {.size = vertex_size});
   } catch (const Error &error) {
      EXPECT_NE(error.result(), D3DPIPE_ERROR_COMMAND_UNPARSED) << error.what();
      return error.result() != D3DPIPE_ERROR_NOT_IMPLEMENTED;
   }
   return true;
}

bool is_refused(uint8_t opcode)
{
   return opcode == D3DPIPE_OP_EXT || opcode == D3DPIPE_OP_RESPONSEQUERY ||
          opcode == D3DPIPE_OP_RESPONSECONTINUE;
}

std::set<std::string> tests_of(uint8_t opcode)
{
   const Suite &suite = conformance_suite();
   const auto &tests = is_refused(opcode) ? suite.refused_tokens : suite.tokens;
   return tests.contains(opcode) ? tests.at(opcode) : std::set<std::string>{};
}

/// Keeps the test that the page names, so that a new test does not outdate the page.
std::string row_of(const wire::Token &token, const std::string &page)
{
   const std::string name(token.name);
   const std::string start =
      format("| %u | `%s` | %s | %s | ", token.opcode, name.c_str(), origin_of(token.opcode),
             is_refused(token.opcode) ? "refuses" : "acts");
   std::string row = start + "none |\n";
   size_t best = 0;
   for (const std::string &test : tests_of(token.opcode)) {
      const std::string title = test.substr(0, test.rfind('.'));
      std::string candidate =
         format("%s[%s](../tests/conformance/%s) |\n", start.c_str(), title.c_str(), test.c_str());
      if (page.find(candidate) != page.npos)
         return candidate;
      const bool named_for_it = strcasestr(title.c_str(), name.c_str());
      if (const size_t rank = (named_for_it ? 2000 : 1000) - title.size(); rank > best) {
         best = rank;
         row = candidate;
      }
   }
   return row;
}

TEST(Tokens, EachHasAHandler)
{
   tools::Device old({.api = 9}), newer({.api = 10});
   for (const wire::Token *token : wire::tokens()) {
      const bool ours = token->opcode >= wire::first_own_opcode;
      EXPECT_TRUE(handles(old, *token) || (ours && handles(newer, *token))) << token->name;
   }
}

TEST(Tokens, EachHasAConformanceTest)
{
   for (const wire::Token *token : wire::tokens()) {
      if (tests_of(token->opcode).empty())
         ADD_FAILURE() << "no test has " << token->name;
   }
}

TEST(Tokens, ThePageIsCurrent)
{
   const tools::Blob bytes = tools::read_file(SOURCE_ROOT "/docs/tokens.md");
   const std::string page(reinterpret_cast<const char *>(bytes.data()), bytes.size());
   std::string current = page.substr(0, page.find(heading));
   current.append(heading).append("|---|---|---|---|---|\n");
   for (const wire::Token *token : wire::tokens())
      current += row_of(*token, page);

   if (current != page) {
      std::ofstream(SOURCE_ROOT "/build/tokens.md") << current;
      FAIL() << "docs/tokens.md is out of date: copy build/tokens.md over it";
   }
}

} // namespace
} // namespace d3dpipe::test
