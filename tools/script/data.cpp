// SPDX-License-Identifier: MIT

// The sections that hold named data.

#include <charconv>

#include "script/assemblers.h"
#include "script/parser.h"

namespace d3dpipe::tools {
namespace {

/// From "u16" or "f32[3]".
wire::Field parse_column(std::string_view text)
{
   constexpr uint32_t max_length = 1 << 16;
   const bool array = text.ends_with(']');
   const wire::FieldType &type =
      find_named(wire::field_types, "type", array ? take_item(text, '[') : text);
   const uint32_t length =
      array ? parse_value(*wire::find_field_type("u32"), take_item(text, ']')) : 1;
   if (length == 0 || length > max_length)
      reject("an array has 1 to %u values", max_length);
   return {&type, type.name, length};
}

void parse_rows(Parser &parser, const std::vector<wire::Field> &columns, std::span<const Line> body,
                DataSection &section)
{
   size_t values = 0;
   section.row_size = 0;
   for (const wire::Field &column : columns) {
      values += column.length;
      section.row_size += column.type->size * column.length;
   }
   if (!values)
      reject("the section's header gives no types");

   for (const Line &line : body) {
      Words words({&line, 1}, parser.line);
      if (words.remaining() % values)
         reject("the line has %zu values, but a row of %s has %zu", words.remaining(),
                quote(section.name).c_str(), values);
      while (!words.done()) {
         for (const wire::Field &column : columns) {
            for (uint32_t i = 0; i < column.length; i++) {
               const uint64_t bits =
                  parse_value(*column.type, words.take("a value").text, parser.scope);
               append(section.bytes, bytes_of(bits).first(column.type->size));
            }
         }
      }
   }
}

} // namespace

void parse_vertices_section(Parser &parser, Words &words, std::span<const Line> body,
                            DataSection &section)
{
   section.fvf = parse_value(*wire::find_field_type("fvf"), words.take("the FVF", "fvf").text);
   words.finish();
   parse_rows(parser, wire::fvf_fields(section.fvf), body, section);
}

void parse_data_section(Parser &parser, Words &words, std::span<const Line> body,
                        DataSection &section)
{
   std::vector<wire::Field> columns;
   while (!words.done())
      columns.push_back(parse_column(words.take("a type").text));
   parse_rows(parser, columns, body, section);
}

void parse_shader_section(Parser &parser, Words &words, std::span<const Line> body,
                          DataSection &section)
{
   words.finish();
   try {
      section.bytes = assemble_shader(body);
   } catch (const Error &error) {
      std::string_view cause = error.what();
      if (!cause.starts_with("line "))
         throw;
      const std::string_view place = take_item(cause, ':').substr(4);
      std::from_chars(trim(place).data(), place.data() + place.size(), parser.line);
      reject("%s", std::string(trim(cause)).c_str());
   }
}

} // namespace d3dpipe::tools
