// SPDX-License-Identifier: MIT

#pragma once

#include <algorithm>

#include <gtest/gtest.h>

#include "base/error.h"
#include "shader/sm3/assembler.h"
#include "shader/sm3/program.h"

namespace d3dpipe::sm3 {

using Tokens = std::vector<uint32_t>;

/// A slash separates lines too.
inline Tokens tokens_of(std::string text)
{
   std::ranges::replace(text, '/', '\n');
   const std::vector<std::byte> code = assemble(text);
   Tokens tokens(code.size() / sizeof(uint32_t));
   std::memcpy(tokens.data(), code.data(), code.size());
   return tokens;
}

inline Program decode_tokens(const Tokens &tokens)
{
   return decode(std::as_bytes(std::span(tokens)));
}

template <class Action>
void expect_refusal(std::string_view reason, Action action)
{
   try {
      action();
      ADD_FAILURE() << "accepted, in spite of: " << reason;
   } catch (const Error &error) {
      EXPECT_NE(std::string_view(error.what()).find(reason), std::string_view::npos)
         << error.what() << "\nlacks: " << reason;
   }
}

} // namespace d3dpipe::sm3
