// SPDX-License-Identifier: MIT

// The words, numbers and punctuation of assembly text. Mistakes are rejected with their line.

#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "base/text.h"

namespace d3dpipe::sm4 {

struct Keyword {
   std::string_view name;
   uint32_t value;
};

struct Literal {
   uint32_t bits;
   bool is_decimal_integer;
};

class Scanner {
public:
   explicit Scanner(std::string_view text) : rest_(text) {}

   /// Goes past empty lines. False at the end of the text.
   bool skip_lines();
   bool at_line_end();
   bool at_digit();

   bool accept(char punctuation);
   void expect(char punctuation);

   /// Letters, digits and underscores, as they were written.
   std::string_view name();
   /// The same in lower case.
   std::string word();
   /// Only the letters that come next, in lower case: "cb" of "cb0".
   std::string letters();
   bool accept_word(std::string_view wanted);

   uint32_t keyword(std::span<const Keyword> choices) { return look_up(word(), choices); }
   uint32_t look_up(std::string_view found, std::span<const Keyword> choices) const;

   int64_t integer(int64_t min = 0, int64_t max = UINT32_MAX);
   /// A float if it has a point or an exponent, or is inf or nan. Otherwise an integer.
   Literal literal();

   D3DPIPE_PRINTF(2) [[noreturn]] void refuse(const char *cause, ...) const;
   [[noreturn]] void expected(const char *what);

private:
   void skip_blanks();
   template <class Predicate>
   std::string_view take_while(Predicate belongs);

   std::string_view rest_;
   unsigned line_ = 1;
};

} // namespace d3dpipe::sm4
