// SPDX-License-Identifier: MIT

// The statements of [require]. One that the device does not meet fails as not available.

#include <cstdlib>

#include "base/options.h"
#include "script/parser.h"

namespace d3dpipe::tools {
namespace {

constexpr wire::FieldType device_flags{"flag", 4, wire::Meaning::named, {"forgive_overruns = 0x1"}};

void require(Parser &parser, std::function<void(Session &)> check)
{
   parser.script.requirements.push_back({parser.line, std::move(check)});
}

void parse_size(Parser &parser, Words &words)
{
   Size &size = parser.script.canvas.size;
   size.width = take_u32(words, "width");
   size.height = take_u32(words, "height");
   if (!size.width || !size.height)
      reject("a size cannot be 0");
}

void parse_format(Parser &parser, Words &words)
{
   parser.script.canvas.format =
      d3d::Format(parse_value(format_type(), words.take("a format").text));
}

void parse_depth(Parser &parser, Words &words)
{
   parser.script.canvas.depth_format = d3d::Format(
      words.accept("none") ? 0 : parse_value(format_type(), words.take("a format").text));
}

void parse_api(Parser &parser, Words &words)
{
   parser.script.device_desc.api = take_u32(words, "the version");
}

void parse_flags(Parser &parser, Words &words)
{
   parser.script.device_desc.flags = parse_value(device_flags, words.take("a flag").text);
}

void parse_supports(Parser &parser, Words &words)
{
   d3dpipe_resource_desc desc = take_resource_desc(parser, words);
   desc.width = std::max(desc.width, 1u);
   require(parser, [desc](Session &session) { session.device.check(desc); });
}

void parse_optimisation(Parser &parser, Words &words)
{
   const std::string name = words.take("the optimisation's name").text;
   Options{}.disable(name);
   require(parser, [name](Session &) {
      const char *variable = std::getenv("D3DPIPE_DISABLE");
      Options options;
      options.disable(variable ? variable : "");
      Options without = options;
      without.disable(name);
      if (same_bytes(options, without))
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "D3DPIPE_DISABLE turns off %s", name.c_str());
   });
}

void parse_cap(Parser &parser, const std::string &name, Words &words)
{
   require(parser, [name, wanted = Comparison(words)](Session &session) {
      const double cap = find_named(list_numbers(session.device.caps()), "cap", name).value;
      if (!wanted.holds(cap))
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "needs %s %s, but it is %.10g", name.c_str(),
              wanted.text.c_str(), cap);
   });
}

constexpr Statement statements[] = {
   {"size", parse_size},
   {"format", parse_format},
   {"depth", parse_depth},
   {"api", parse_api},
   {"flags", parse_flags},
   {"supports", parse_supports},
   {"optimisation", parse_optimisation},
};

} // namespace

void parse_requirement(Parser &parser, Words &words)
{
   const std::string name = words.take("a requirement").text;
   const Statement *statement = std::ranges::find(statements, name, &Statement::name);
   if (statement != std::end(statements))
      return statement->parse(parser, words);

   const std::vector<NamedNumber> caps = list_numbers(d3dpipe_caps{});
   if (!std::ranges::count(caps, name, &NamedNumber::name))
      reject_unknown("requirement", name, list_names(statements) + ", " + list_names(caps));
   parse_cap(parser, name, words);
}

} // namespace d3dpipe::tools
