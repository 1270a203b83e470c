// SPDX-License-Identifier: MIT

#include "base/text.h"

#include <algorithm>
#include <cstdio>

namespace d3dpipe {

std::string vformat(const char *pattern, va_list arguments)
{
   va_list copy;
   va_copy(copy, arguments);
   const int length = std::vsnprintf(nullptr, 0, pattern, copy);
   va_end(copy);

   std::string text(std::max(length, 0), '\0');
   std::vsnprintf(text.data(), text.size() + 1, pattern, arguments);
   return text;
}

std::string format(const char *pattern, ...)
{
   va_list arguments;
   va_start(arguments, pattern);
   std::string text = vformat(pattern, arguments);
   va_end(arguments);
   return text;
}

bool equal_ignoring_case(std::string_view a, std::string_view b)
{
   // Not std::tolower, which follows the host program's locale.
   const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
   return std::ranges::equal(a, b, {}, lower, lower);
}

} // namespace d3dpipe
