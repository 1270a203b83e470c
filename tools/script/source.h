// SPDX-License-Identifier: MIT

// The text of a test file: from bytes to sections, statements and words.

#pragma once

#include <string>
#include <vector>

#include "base/bytes.h"

namespace d3dpipe::tools {

/// In lower case, without its comment.
struct Line {
   uint32_t number;
   std::string text;
};

/// Whatever the encoding and the line ends are. Blank lines are left out.
std::vector<Line> split_lines(Bytes file);

/// The first line, and those that continue it.
std::span<const Line> first_statement(std::span<const Line> lines);

struct Word {
   std::string label; ///< what stood before '=', if anything
   std::string text;
   uint32_t line;
   bool quoted = false;

   bool names_data() const { return !quoted && text.starts_with('@'); }
};

/// Words to be taken one by one. It keeps `line` at the place where a mistake would lie.
class Words {
public:
   Words(std::span<const Line> lines, uint32_t &line);

   bool done() const { return next_ == words_.size(); }
   size_t remaining() const { return words_.size() - next_; }
   /// Not when done.
   const Word &peek() const { return words_[next_]; }
   bool next_has_label() const { return !done() && !peek().label.empty(); }
   bool next_names_data() const { return !done() && peek().names_data(); }

   /// `what` is for the message if the word is missing, or has a label other than `label`.
   const Word &take(std::string_view what, std::string_view label = {});
   /// Takes the next word if it is this one.
   bool accept(std::string_view text);
   /// Rejects any word that is left.
   void finish();

private:
   void split(const Line &line, std::string &label);

   std::vector<Word> words_;
   size_t next_ = 0;
   uint32_t &line_;
};

/// Quoted for a message: cut short, and with no control characters.
std::string quote(std::string_view text);

/// "a, b, c", from the `name` of each item.
std::string list_names(const auto &items)
{
   std::string list;
   for (const auto &item : items)
      list.append(list.empty() ? "" : ", ").append(item.name);
   return list;
}

[[noreturn]] void reject_unknown(std::string_view what, std::string_view name,
                                 const std::string &known);

/// The item of that name. If there is none, the message lists those that there are.
const auto &find_named(const auto &items, std::string_view what, std::string_view name)
{
   for (const auto &item : items) {
      if (item.name == name)
         return item;
   }
   reject_unknown(what, name, list_names(items));
}

} // namespace d3dpipe::tools
