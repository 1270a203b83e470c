// SPDX-License-Identifier: MIT

#include "base/log.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdio>
#include <cstdlib>

namespace d3dpipe {
namespace {

constexpr std::array level_names{"none", "error", "warning", "info", "debug"};

LogLevel level_from_environment()
{
   const char *setting = std::getenv("D3DPIPE_LOG");
   if (!setting || !*setting)
      return LogLevel::warning;
   for (size_t i = 0; i < level_names.size(); i++) {
      if (equal_ignoring_case(setting, level_names[i]))
         return LogLevel(i);
   }
   std::fprintf(stderr, "d3dpipe: warning: D3DPIPE_LOG is none, error, warning, info or debug\n");
   return LogLevel::warning;
}

void write_line(LogLevel level, const std::string &text)
{
   // One write, so that the lines of two threads do not mix.
   std::fputs(format("d3dpipe: %s: %s\n", level_names[size_t(level)], text.c_str()).c_str(),
              stderr);
   std::fflush(stderr);
}

/// A full table counts every line as old, which bounds the log of lines that keep changing.
bool is_new(const std::string &text)
{
   static std::array<std::atomic<size_t>, 1024> seen;
   const size_t hash = std::max<size_t>(std::hash<std::string>{}(text), 1);
   for (std::atomic<size_t> &slot : seen) {
      size_t held = slot.load(std::memory_order_relaxed);
      if (!held && slot.compare_exchange_strong(held, hash))
         return true;
      if (held == hash)
         break;
   }
   return false;
}

} // namespace

bool logs(LogLevel level)
{
   static const LogLevel limit = level_from_environment();
   return level <= limit;
}

void log(LogLevel level, const char *pattern, ...)
{
   if (!logs(level))
      return;
   va_list arguments;
   va_start(arguments, pattern);
   write_line(level, vformat(pattern, arguments));
   va_end(arguments);
}

void log_once(LogLevel level, const char *pattern, ...)
{
   if (!logs(level))
      return;
   va_list arguments;
   va_start(arguments, pattern);
   const std::string text = vformat(pattern, arguments);
   va_end(arguments);
   if (is_new(text))
      write_line(level, text);
}

} // namespace d3dpipe
