// SPDX-License-Identifier: MIT

#include "script/parser.h"

#include <utility>

#include "script/commands.h"

namespace d3dpipe::tools {
namespace {

constexpr Statement statements[] = {
   {"create", parse_create},       {"expect", parse_expect},     {"keep", parse_keep},
   {"probe", parse_probe},         {"reset", parse_reset},       {"source", parse_source},
   {"tolerance", parse_tolerance}, {"vertices", parse_vertices},
};

struct DataKind {
   std::string_view name;
   void (*parse)(Parser &parser, Words &words, std::span<const Line> body, DataSection &section);
};

constexpr DataKind data_kinds[] = {
   {"vertices", parse_vertices_section},
   {"data", parse_data_section},
   {"shader", parse_shader_section},
};

bool is_header(const Line &line)
{
   return trim(line.text).starts_with('[');
}

} // namespace

void Parser::parse(std::span<const Line> lines)
{
   while (!lines.empty()) {
      line = lines[0].number;
      if (!is_header(lines[0]))
         reject("expected a section, such as [require] or [test], but found %s",
                quote(trim(lines[0].text)).c_str());
      const auto end = std::find_if(lines.begin() + 1, lines.end(), is_header);
      parse_section(lines[0], {lines.begin() + 1, end});
      lines = {end, lines.end()};
   }
   if (!commands.empty())
      submit();
   if (scope.resources.empty())
      reject("there is no [test] section");
}

void Parser::parse_section(const Line &header, std::span<const Line> body)
{
   const std::string_view text = trim(header.text);
   if (!text.ends_with(']'))
      reject("a section's header must end with ']'");
   const Line inside{header.number, std::string(text.substr(1, text.size() - 2))};
   Words words({&inside, 1}, line);

   const std::string kind = words.take("the kind of section").text;
   if (kind == "require" || kind == "test") {
      words.finish();
      return kind == "test" ? parse_test(body) : parse_requirements(body);
   }

   const DataKind *data_kind = std::ranges::find(data_kinds, kind, &DataKind::name);
   if (data_kind == std::end(data_kinds))
      reject_unknown("section", kind, "require, " + list_names(data_kinds) + ", test");
   DataSection section{.name = words.take("the section's name").text};
   check_name(section.name);
   if (std::ranges::count(scope.sections, section.name, &DataSection::name))
      reject("there is already a section named %s", quote(section.name).c_str());
   data_kind->parse(*this, words, body, section);
   scope.sections.push_back(std::move(section));
}

void Parser::parse_requirements(std::span<const Line> body)
{
   if (!scope.resources.empty())
      reject("[require] must come before [test]");
   for (const Line &requirement : body) {
      Words words({&requirement, 1}, line);
      parse_requirement(*this, words);
      words.finish();
   }
}

void Parser::parse_test(std::span<const Line> body)
{
   if (scope.resources.empty()) {
      scope.resources.push_back({"target", Canvas::target_handle, script.canvas.target_desc()});
      scope.resources.push_back({"depth", Canvas::depth_handle, script.canvas.depth_desc()});
      source = script.canvas.target();
   }
   while (!body.empty()) {
      const std::span<const Line> statement = first_statement(body);
      Words words(statement, line);
      statement_line = line;
      parse_statement(words);
      words.finish();
      body = body.subspan(statement.size());
   }
}

void Parser::parse_statement(Words &words)
{
   const std::string name = words.take("a statement").text;
   if (name == "submit")
      return parse_submit(*this, words);

   const wire::Token *token = wire::find_token(name);
   if (token || name == "bytes") {
      line_by_offset_[commands.size()] = line;
      return token ? assemble_command(*token, words, scope, vertices, commands)
                   : parse_bytes(*this, words);
   }

   const Statement *statement = std::ranges::find(statements, name, &Statement::name);
   if (statement == std::end(statements))
      reject_unknown("statement", name,
                     "bytes, submit, " + list_names(statements) +
                        ", and the tokens that 'd3dpipe dump --tokens' lists");
   if (!commands.empty())
      submit();
   statement->parse(*this, words);
}

void Parser::add_step(std::function<void(Session &)> run)
{
   script.steps.push_back({statement_line, std::move(run)});
   last_step_calls = false;
}

void Parser::submit(uint32_t offset)
{
   const Bytes bytes = commands.bytes();
   script.submissions.push_back(
      {{bytes.begin(), bytes.end()}, vertices, offset, std::exchange(line_by_offset_, {})});
   commands.clear();

   const Submission &submission = script.submissions.back();
   add_step([&submission](Session &session) {
      session.device.submit(submission.commands, submission.vertices, submission.offset);
   });
   script.steps.back().submission = &submission;
   last_step_calls = true;
}

} // namespace d3dpipe::tools
