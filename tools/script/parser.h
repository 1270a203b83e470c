// SPDX-License-Identifier: MIT

// Turns the statements of a test file into the steps of a script. Each kind of statement is a
// function here and a row in one of the tables of parser.cpp.

#pragma once

#include "script/script.h"
#include "wire/writer.h"

namespace d3dpipe::tools {

class Parser {
public:
   explicit Parser(Script &target) : script(target), scope(target.scope) {}

   void parse(std::span<const Line> lines);

   void add_step(std::function<void(Session &)> run);
   /// Makes a step of the commands that have gathered.
   void submit(uint32_t offset = 0);

   Script &script;
   Scope &scope;
   uint32_t line = 1;           ///< where a mistake would be
   uint32_t statement_line = 1; ///< where the statement began
   wire::Writer commands;

   // What earlier statements have set.
   CallVertices vertices;
   Surface source{};
   float tolerance = 1;
   std::map<std::string, Size> kept;
   bool last_step_calls = false; ///< and so can be expected to fail

private:
   void parse_section(const Line &header, std::span<const Line> body);
   void parse_requirements(std::span<const Line> body);
   void parse_test(std::span<const Line> body);
   void parse_statement(Words &words);

   std::map<uint32_t, uint32_t> line_by_offset_;
};

// data.cpp: each takes the header's words after the name.
void parse_vertices_section(Parser &parser, Words &words, std::span<const Line> body,
                            DataSection &section);
void parse_data_section(Parser &parser, Words &words, std::span<const Line> body,
                        DataSection &section);
void parse_shader_section(Parser &parser, Words &words, std::span<const Line> body,
                          DataSection &section);

// requirements.cpp
void parse_requirement(Parser &parser, Words &words);

// calls.cpp
d3dpipe_resource_desc take_resource_desc(Parser &parser, Words &words);
void parse_bytes(Parser &parser, Words &words);
void parse_create(Parser &parser, Words &words);
void parse_submit(Parser &parser, Words &words);
void parse_vertices(Parser &parser, Words &words);

// expectations.cpp
void parse_expect(Parser &parser, Words &words);
void parse_reset(Parser &parser, Words &words);

// probes.cpp
void parse_keep(Parser &parser, Words &words);
void parse_probe(Parser &parser, Words &words);
void parse_source(Parser &parser, Words &words);
void parse_tolerance(Parser &parser, Words &words);

struct Statement {
   std::string_view name;
   void (*parse)(Parser &parser, Words &words);
};

} // namespace d3dpipe::tools
