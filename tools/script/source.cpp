// SPDX-License-Identifier: MIT

#include "script/source.h"

#include <algorithm>
#include <utility>

#include "base/error.h"

namespace d3dpipe::tools {
namespace {

using namespace std::string_view_literals;

/// Only comments may hold more than ASCII, so the rest need not survive.
std::string narrow(std::string_view wide, size_t unit_size, bool big_endian)
{
   std::string text;
   for (; wide.size() >= unit_size; wide.remove_prefix(unit_size)) {
      uint32_t unit = 0;
      for (size_t i = 0; i < unit_size; i++)
         unit = unit << 8 | uint8_t(wide[big_endian ? i : unit_size - 1 - i]);
      if (unit != 0xfeff)
         text += unit < 0x80 ? char(unit) : unit == 0xa0 ? ' ' : '\x80';
   }
   return text;
}

/// A file begins with a byte-order mark or with ASCII, so its zeros give the encoding away.
std::string decode(Bytes file)
{
   std::string text(reinterpret_cast<const char *>(file.data()), file.size());
   if (text.size() >= 4 && text[2] == 0 && text[3] == 0)
      return narrow(text, 4, false);
   if (text.starts_with("\0\0"sv))
      return narrow(text, 4, true);
   if (text.starts_with("\xff\xfe") || (text.size() >= 2 && text[1] == 0))
      return narrow(text, 2, false);
   if (text.starts_with("\xfe\xff") || text.starts_with('\0'))
      return narrow(text, 2, true);

   if (text.starts_with("\xef\xbb\xbf"))
      text.erase(0, 3);
   constexpr std::string_view no_break_space = "\xc2\xa0";
   for (size_t at = 0; (at = text.find(no_break_space, at)) != std::string::npos;)
      text.replace(at, no_break_space.size(), " ");
   return text;
}

std::string without_comment(std::string_view line)
{
   std::string text;
   bool quoted = false;
   for (const char c : line) {
      quoted ^= c == '"';
      if (c == '#' && !quoted)
         break;
      text += c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
   }
   return text;
}

size_t indentation(const Line &line)
{
   return line.text.find_first_not_of(" \t");
}

} // namespace

std::vector<Line> split_lines(Bytes file)
{
   const std::string decoded = decode(file);
   std::string_view rest = decoded;
   if (rest.ends_with('\x1a')) // DOS's end of file
      rest.remove_suffix(1);

   std::vector<Line> lines;
   for (uint32_t number = 1; !rest.empty(); number++) {
      const size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
      std::string text = without_comment(rest.substr(0, end));
      if (!trim(text).empty())
         lines.push_back({number, std::move(text)});
      rest.remove_prefix(end);
      rest.remove_prefix(rest.starts_with("\r\n") ? 2 : !rest.empty());
   }
   return lines;
}

std::span<const Line> first_statement(std::span<const Line> lines)
{
   size_t count = 1;
   while (count < lines.size() && indentation(lines[count]) > indentation(lines[0]))
      count++;
   return lines.first(count);
}

Words::Words(std::span<const Line> lines, uint32_t &line) : line_(line)
{
   std::string label; // may be the last thing on its line
   for (const Line &each : lines) {
      line_ = each.number;
      split(each, label);
   }
   if (!label.empty())
      reject("%s has no value", quote(label + "=").c_str());
   line_ = lines.front().number;
}

void Words::split(const Line &line, std::string &label)
{
   for (std::string_view rest = trim(line.text); !rest.empty(); rest = trim(rest)) {
      const size_t equals = rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_");
      if (label.empty() && equals && equals < rest.size() && rest[equals] == '=') {
         label = rest.substr(0, equals);
         rest.remove_prefix(equals + 1);
         continue;
      }

      const bool quoted = rest.starts_with('"');
      rest.remove_prefix(quoted);
      const size_t end = rest.find_first_of(quoted ? "\"" : " \t");
      if (quoted && end == std::string_view::npos)
         reject("the closing quote is missing");
      words_.push_back(
         {std::exchange(label, {}), std::string(rest.substr(0, end)), line.number, quoted});
      rest.remove_prefix(words_.back().text.size() + quoted);
   }
}

const Word &Words::take(std::string_view what, std::string_view label)
{
   if (done())
      reject("%s is missing", std::string(what).c_str());
   const Word &word = words_[next_++];
   line_ = word.line;
   if (!word.label.empty() && word.label != label)
      reject("expected %s, found %s", std::string(what).c_str(), quote(word.label + "=").c_str());
   return word;
}

bool Words::accept(std::string_view text)
{
   const bool found = !done() && peek().label.empty() && peek().text == text;
   next_ += found;
   return found;
}

void Words::finish()
{
   if (done())
      return;
   line_ = peek().line;
   reject("unexpected %s", quote(next_has_label() ? peek().label + "=" : peek().text).c_str());
}

std::string quote(std::string_view text)
{
   constexpr size_t limit = 60;
   std::string shown(text.substr(0, limit));
   std::ranges::replace_if(
      shown, [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
   return format("'%s%s'", shown.c_str(), text.size() > limit ? "..." : "");
}

void reject_unknown(std::string_view what, std::string_view name, const std::string &known)
{
   reject("unknown %s %s; %s%s", std::string(what).c_str(), quote(name).c_str(),
          known.empty() ? "none is defined" : "known are: ", known.c_str());
}

} // namespace d3dpipe::tools
