// SPDX-License-Identifier: MIT

#include "shader/sm4/scanner.h"

#include <algorithm>
#include <bit>
#include <charconv>

#include "base/error.h"

namespace d3dpipe::sm4 {
namespace {

bool is_digit(char c)
{
   return c >= '0' && c <= '9';
}

bool is_letter(char c)
{
   return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool is_in_name(char c)
{
   return is_letter(c) || is_digit(c) || c == '_';
}

std::string lowered(std::string_view text)
{
   std::string result(text);
   for (char &c : result)
      c = is_letter(c) ? c | 0x20 : c;
   return result;
}

template <class Number, class... Base>
bool parse_all(std::string_view text, Number &number, Base... base)
{
   const char *end = text.data() + text.size();
   const auto result = std::from_chars(text.data(), end, number, base...);
   return result.ec == std::errc() && result.ptr == end;
}

} // namespace

void Scanner::skip_blanks()
{
   rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r"), rest_.size()));
   if (rest_.starts_with("//"))
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
}

template <class Predicate>
std::string_view Scanner::take_while(Predicate belongs)
{
   skip_blanks();
   const std::string_view taken(rest_.begin(), std::ranges::find_if_not(rest_, belongs));
   rest_.remove_prefix(taken.size());
   return taken;
}

bool Scanner::skip_lines()
{
   while (accept('\n'))
      line_++;
   return !rest_.empty();
}

bool Scanner::at_line_end()
{
   skip_blanks();
   return rest_.empty() || rest_.front() == '\n';
}

bool Scanner::at_digit()
{
   return !at_line_end() && is_digit(rest_.front());
}

bool Scanner::accept(char punctuation)
{
   skip_blanks();
   const bool found = rest_.starts_with(punctuation);
   rest_.remove_prefix(found);
   return found;
}

void Scanner::expect(char punctuation)
{
   if (!accept(punctuation))
      expected(format("'%c'", punctuation).c_str());
}

std::string_view Scanner::name()
{
   const std::string_view taken = take_while(is_in_name);
   if (taken.empty())
      expected("a name");
   return taken;
}

std::string Scanner::word()
{
   return lowered(name());
}

std::string Scanner::letters()
{
   const std::string_view taken = take_while(is_letter);
   if (taken.empty())
      expected("a name");
   return lowered(taken);
}

bool Scanner::accept_word(std::string_view wanted)
{
   const std::string_view before = rest_;
   if (equal_ignoring_case(take_while(is_in_name), wanted))
      return true;
   rest_ = before;
   return false;
}

uint32_t Scanner::look_up(std::string_view found, std::span<const Keyword> choices) const
{
   const auto choice = std::ranges::find(choices, found, &Keyword::name);
   if (choice != choices.end())
      return choice->value;

   std::string names;
   for (const Keyword &keyword : choices)
      names.append(names.empty() ? "" : ", ").append(keyword.name);
   refuse("'%s' is not one of %s", std::string(found).c_str(), names.c_str());
}

int64_t Scanner::integer(int64_t min, int64_t max)
{
   const bool negative = accept('-');
   if (!at_digit())
      expected("a number");
   const std::string digits(take_while(is_digit));
   int64_t value = 0;
   const bool fits = parse_all(digits, value);
   value = negative ? -value : value;
   if (!fits || value < min || value > max) {
      refuse("%s%s is not between %lld and %lld", negative ? "-" : "", digits.c_str(),
             (long long)min, (long long)max);
   }
   return value;
}

Literal Scanner::literal()
{
   const std::string text =
      lowered(take_while([](char c) { return is_in_name(c) || c == '.' || c == '-' || c == '+'; }));
   if (text.empty())
      expected("a number");

   uint32_t bits = 0;
   int64_t whole = 0;
   float real = 0;
   if (text.starts_with("0x") && parse_all(std::string_view(text).substr(2), bits, 16))
      return {bits, false};
   if (parse_all(text, whole) && whole >= INT32_MIN && whole <= UINT32_MAX)
      return {uint32_t(whole), true};
   if (text.find_first_of(".en") != std::string::npos && parse_all(text, real))
      return {std::bit_cast<uint32_t>(real), false};
   refuse("'%s' is not a 32-bit number", text.c_str());
}

void Scanner::refuse(const char *cause, ...) const
{
   va_list arguments;
   va_start(arguments, cause);
   const std::string text = vformat(cause, arguments);
   va_end(arguments);
   reject("line %u: %s", line_, text.c_str());
}

void Scanner::expected(const char *what)
{
   if (at_line_end())
      refuse("expected %s, but the line ends", what);
   const std::string found(rest_.substr(0, rest_.find_first_of(" \t\r\n")));
   refuse("expected %s at '%s'", what, found.c_str());
}

} // namespace d3dpipe::sm4
