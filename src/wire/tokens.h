// SPDX-License-Identifier: MIT

// The token table: the one description of each command's layout. After its 4-byte header, a
// command is
//
//    [u32 length, in our own tokens]  head  (record tail...) x repeat(count)
//
// where the size of a tail follows from its record.

#pragma once

#include <algorithm>
#include <array>
#include <span>

#include "base/bytes.h"
#include "d3dpipe/dp2.h"
#include "wire/fields.h"

namespace d3dpipe::wire {

inline constexpr uint32_t first_own_opcode = 128;

/// How many records a header's count n stands for: max(times * n + plus, least).
struct Repeat {
   uint8_t times = 1, plus = 0, least = 0;

   constexpr uint32_t operator()(uint32_t count) const
   {
      return std::max<uint32_t>(times * count + plus, least);
   }
};

struct Tail {
   Fields element;
   /// The number of elements, from the record before them. Null if there is no tail.
   uint32_t (*count)(const std::byte *record) = nullptr;
};

struct Token {
   uint8_t opcode;
   std::string_view name; ///< null-terminated
   Fields head;
   Fields record;
   Repeat repeat;
   std::array<Tail, 2> tails;
   /// The records are vertices in the call's format, and begin at a multiple of 4.
   bool inline_vertices = false;

   constexpr bool carries_length() const { return opcode >= first_own_opcode; }
};

/// All tokens, by rising opcode.
std::span<const Token *const> tokens();

/// Null if no token has the opcode.
const Token *find_token(uint8_t opcode);

/// Letter case does not matter.
const Token *find_token(std::string_view name);

} // namespace d3dpipe::wire
