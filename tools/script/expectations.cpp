// SPDX-License-Identifier: MIT

// The statements that check errors, queries and counters.

#include "script/parser.h"

namespace d3dpipe::tools {
namespace {

constexpr wire::FieldType result_type{
   "result",
   4,
   wire::Meaning::named,
   {"not_implemented = 0x80004001, out_of_memory = 0x8007000e, internal = 0x88760827, "
    "not_available = 0x8876086a, invalid_call = 0x8876086c, command_unparsed = 0x88760bb8"}};

struct ExpectedError {
   Record fields;
   std::string text;

   void compare(const Error &error) const
   {
      const auto *bad_command = dynamic_cast<const CommandError *>(&error);
      if (fields.has("offset") && (!bad_command || bad_command->offset() != fields.get("offset")))
         reject("expected an error at offset %u, observed: %s", fields.get("offset"), error.what());

      const auto result = uint32_t(error.result());
      if (fields.has("result") && result != fields.get("result"))
         reject("expected %s, observed %s: %s",
                wire::value_text(result_type, fields.get("result")).c_str(),
                wire::value_text(result_type, result).c_str(), error.what());

      if (!strcasestr(error.what(), text.c_str()))
         reject("expected an error with %s, observed: %s", quote(text).c_str(), error.what());
   }
};

/// Turns the last step into one that fails unless the original does.
void expect_error(Parser &parser, Words &words)
{
   if (!parser.last_step_calls)
      reject("'expect error' must follow commands or 'create'");
   ExpectedError expected{
      take_options({{wire::find_field_type("u32"), "offset", 1}, {&result_type, "result", 1}},
                   words, parser.scope)};
   if (!words.done() && words.peek().quoted)
      expected.text = words.take("the error's text").text;

   const Step call = parser.script.steps.back();
   parser.script.steps.pop_back();
   parser.add_step([call, expected](Session &session) {
      try {
         call.run(session);
      } catch (const Error &error) {
         return expected.compare(error);
      }
      reject("expected an error, but the call succeeded");
   });
}

double counter(const d3dpipe_counters &counters, std::string_view name)
{
   return find_named(list_numbers(counters), "counter", name).value;
}

void expect_counter(Parser &parser, Words &words)
{
   const std::string name = words.take("'error', 'query' or a counter").text;
   counter({}, name);
   parser.add_step([name, wanted = Comparison(words)](Session &session) {
      const double observed =
         counter(session.settled_counters(), name) - counter(session.counted_from, name);
      if (!wanted.holds(observed))
         reject("expected %s %s, observed %.0f", name.c_str(), wanted.text.c_str(), observed);
   });
}

void expect_query(Parser &parser, Words &words)
{
   const auto handle =
      uint32_t(parse_value(*wire::find_field_type("u32"), words.take("the query's handle").text));
   parser.add_step([handle, wanted = Comparison(words)](Session &session) {
      for (auto &[query, result] : session.device.query_results())
         session.query_results[query] = std::move(result);
      const auto found = session.query_results.find(handle);
      if (found == session.query_results.end())
         reject("query %u has no result", handle);
      uint64_t observed = 0;
      std::memcpy(&observed, found->second.data(), std::min(found->second.size(), sizeof observed));
      if (!wanted.holds(double(observed)))
         reject("expected query %u %s, observed %.0f", handle, wanted.text.c_str(),
                double(observed));
   });
   parser.script.steps.back().checks_results = true;
}

} // namespace

void parse_expect(Parser &parser, Words &words)
{
   parser.script.checks_something = true;
   if (words.accept("error"))
      expect_error(parser, words);
   else if (words.accept("query"))
      expect_query(parser, words);
   else
      expect_counter(parser, words);
}

void parse_reset(Parser &parser, Words &words)
{
   if (!words.accept("counters"))
      reject("expected 'reset counters'");
   parser.add_step([](Session &session) { session.counted_from = session.settled_counters(); });
}

} // namespace d3dpipe::tools
