// SPDX-License-Identifier: MIT

#pragma once

#include <cstdarg>
#include <string>
#include <string_view>

#ifdef __clang__
#define D3DPIPE_PRINTF(format_index) [[gnu::format(printf, format_index, (format_index) + 1)]]
#else
#define D3DPIPE_PRINTF(format_index) [[gnu::format(gnu_printf, format_index, (format_index) + 1)]]
#endif

namespace d3dpipe {

D3DPIPE_PRINTF(1) std::string format(const char *pattern, ...);
std::string vformat(const char *pattern, va_list arguments);

bool equal_ignoring_case(std::string_view a, std::string_view b);

constexpr std::string_view trim(std::string_view text)
{
   const size_t first = text.find_first_not_of(" \t");
   if (first == std::string_view::npos)
      return {};
   return text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

/// Removes the first item of a separated list from `list`, and returns it trimmed.
constexpr std::string_view take_item(std::string_view &list, char separator)
{
   const size_t end = list.find(separator);
   const std::string_view item = list.substr(0, end);
   list = end == std::string_view::npos ? std::string_view{} : list.substr(end + 1);
   return trim(item);
}

} // namespace d3dpipe
