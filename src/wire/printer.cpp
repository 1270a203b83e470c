// SPDX-License-Identifier: MIT

#include "wire/printer.h"

#include "wire/values.h"

namespace d3dpipe::wire {
namespace {

constexpr std::string_view next_line = "\n   ";

enum class Labels { shown, hidden };

std::string record_text(std::span<const Field> fields, Bytes record, Labels labels)
{
   Cursor cursor(record);
   std::string text;
   FieldType type{};
   uint64_t bits = 0;
   for (const Field &field : fields) {
      type =
         field.type->meaning == Meaning::state_value ? state_value_type(type, bits) : *field.type;
      for (uint32_t i = 0; i < field.length; i++) {
         bits = 0;
         std::memcpy(&bits, cursor.take(type.size).data(), type.size);
         if (!text.empty())
            text += ' ';
         if (i == 0 && labels == Labels::shown)
            text.append(field.name).append("=");
         text += value_text(type, bits);
      }
   }
   return text;
}

/// Elements that are single values share their lines; others get one each.
std::string run_text(const Fields &element, Bytes run)
{
   const std::vector<Field> fields = element.list();
   const bool single = fields.size() == 1 && fields[0].length == 1;
   const size_t per_line = single ? 16 : 1, count = run.size() / element.size();

   std::string text;
   for (size_t i = 0; i < count; i++) {
      text += count > per_line && i % per_line == 0 ? next_line : " ";
      text += record_text(fields, run.subspan(i * element.size()),
                          single && i > 0 ? Labels::hidden : Labels::shown);
   }
   return text;
}

std::string records_with_tails_text(const Token &token, uint32_t records, Cursor cursor)
{
   std::string text;
   for (uint32_t i = 0; i < records; i++) {
      const Bytes record = cursor.take(token.record.size());
      text += records > 1 ? next_line : " ";
      text += record_text(token.record.list(), record, Labels::shown);
      for (const Tail &tail : token.tails) {
         if (tail.count) {
            const uint64_t size = uint64_t{tail.count(record.data())} * tail.element.size();
            text += run_text(tail.element, cursor.take(size));
         }
      }
   }
   return text;
}

std::string vertices_text(Bytes vertices, uint32_t count, uint32_t fvf)
{
   const auto size = uint32_t(count ? vertices.size() / count : 0);
   std::vector<Field> fields = fvf_fields(fvf);
   if (size != d3d::vertex_size(d3d::fvf_elements(fvf)))
      fields = {{find_field_type("byte"), "vertex", size}};

   std::string text;
   for (size_t offset = 0; offset < vertices.size(); offset += size)
      text.append(next_line).append(record_text(fields, vertices.subspan(offset), Labels::hidden));
   return text;
}

} // namespace

std::string command_text(const Command &command, uint32_t fvf)
{
   const Token &token = *command.token;
   const uint32_t records = token.repeat(command.count);

   std::string text(token.name);
   const bool plain_count = command.count == 1 && records == 1;
   if (!plain_count)
      text += format(" n=%u", command.count);
   if (token.head.size())
      text.append(" ").append(record_text(token.head.list(), command.head, Labels::shown));

   if (token.inline_vertices)
      text += vertices_text(command.records, records, fvf);
   else if (token.tails[0].count)
      text += records_with_tails_text(token, records, Cursor(command.records));
   else if (token.record.size())
      text += run_text(token.record, command.records);
   return text;
}

std::string token_text(const Token &token)
{
   std::string text(token.name);
   if (!token.repeat.times && !token.repeat.plus)
      text += " n=COUNT";
   if (token.head.size())
      text.append(" ").append(token.head.text());
   if (token.inline_vertices)
      text += " {vertex}...";
   if (token.record.size()) {
      text.append(" {").append(token.record.text());
      for (const Tail &tail : token.tails) {
         if (tail.count)
            text.append(" {").append(tail.element.text()).append("}...");
      }
      text += token.repeat.times ? "}..." : "}";
   }
   return text;
}

} // namespace d3dpipe::wire
