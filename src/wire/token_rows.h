// SPDX-License-Identifier: MIT

// What the files that hold the rows of the token table share.

#pragma once

#include "wire/tokens.h"

#define TOKEN(NAME) .opcode = D3DPIPE_OP_##NAME, .name = #NAME

namespace d3dpipe::wire {

/// A tail whose length is the record's 32-bit word `Index`.
template <size_t Index>
uint32_t word(const std::byte *record)
{
   return load<uint32_t>(record + Index * sizeof(uint32_t));
}

/// A tail of one element if word `Index` has the flag, and otherwise of none.
template <size_t Index, uint32_t Flag>
uint32_t flagged(const std::byte *record)
{
   return (word<Index>(record) & Flag) != 0;
}

extern const std::span<const Token> dp2_tokens;
extern const std::span<const Token> resource_tokens;
extern const std::span<const Token> d3d10_tokens;

} // namespace d3dpipe::wire
