// SPDX-License-Identifier: MIT

#include "wire/token_rows.h"

namespace d3dpipe::wire {
namespace {

struct Table {
   std::array<const Token *, 256> by_opcode{};
   std::vector<const Token *> all;

   Table()
   {
      for (const std::span<const Token> rows : {dp2_tokens, resource_tokens, d3d10_tokens}) {
         for (const Token &token : rows) {
            by_opcode[token.opcode] = &token;
            all.push_back(&token);
         }
      }
   }
};

const Table &table()
{
   static const Table instance;
   return instance;
}

} // namespace

std::span<const Token *const> tokens()
{
   return table().all;
}

const Token *find_token(uint8_t opcode)
{
   return table().by_opcode[opcode];
}

const Token *find_token(std::string_view name)
{
   for (const Token *token : tokens()) {
      if (equal_ignoring_case(token->name, name))
         return token;
   }
   return nullptr;
}

} // namespace d3dpipe::wire
