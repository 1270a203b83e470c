// SPDX-License-Identifier: MIT

#include "script/commands.h"

#include "wire/printer.h"

namespace d3dpipe::tools {
namespace {

using wire::Field;

uint32_t size_of(std::span<const Field> fields)
{
   uint32_t size = 0;
   for (const Field &field : fields)
      size += field.type->size * field.length;
   return size;
}

/// Gathers the records of one command.
class Records {
public:
   Records(const wire::Token &token, Words &words, const Scope &scope)
      : token_(token), words_(words), scope_(scope)
   {
   }

   void take_all(const std::vector<Field> &fields)
   {
      while (!words_.done() && !fields.empty()) {
         if (token_.tails[0].count) {
            take_with_tails(fields);
            count++;
         } else {
            count += take_elements(fields, bytes);
         }
      }
   }

   Blob bytes;
   size_t count = 0;

private:
   /// A record that takes no word would be read for ever.
   Record take_record(const std::vector<Field> &fields)
   {
      const size_t before = words_.remaining();
      Record record(fields, words_, scope_);
      if (words_.remaining() == before) {
         const std::string layout = "a field of " + wire::token_text(token_);
         const Word &word = words_.take(layout);
         reject("expected %s, found %s", layout.c_str(), quote(word.text).c_str());
      }
      return record;
   }

   bool at_label_of(std::span<const Field> fields) const
   {
      return words_.next_has_label() &&
             std::ranges::find(fields, words_.peek().label, &Field::name) != fields.end();
   }

   /// Takes one element, or a data section full of them. Returns how many.
   size_t take_elements(const std::vector<Field> &fields, Blob &out)
   {
      if (!words_.next_names_data()) {
         const Record record = take_record(fields);
         record.check_complete();
         append(out, record.bytes());
         return 1;
      }
      const DataSection &data = scope_.section(words_.take("data", fields[0].name).text);
      const uint32_t size = size_of(fields);
      if (data.bytes.size() % size)
         reject("%s has %zu bytes, which is no multiple of %u", quote(data.name).c_str(),
                data.bytes.size(), size);
      append(out, data.bytes);
      return data.bytes.size() / size;
   }

   void take_with_tails(const std::vector<Field> &fields)
   {
      Record record = take_record(fields);
      Blob tails;
      bool counted_a_tail = false;
      for (const wire::Tail &tail : token_.tails) {
         if (tail.count)
            counted_a_tail |= take_tail(tail, record, tails);
      }
      if (!counted_a_tail)
         record.check_complete();
      append(bytes, record.bytes());
      append(bytes, tails);
   }

   /// Returns whether the record's count of the tail had to be filled in.
   bool take_tail(const wire::Tail &tail, Record &record, Blob &out)
   {
      const std::vector<Field> fields = tail.element.list();
      const uint32_t stated = tail.count(record.bytes().data());
      size_t found = 0;
      while (found < stated && !words_.done())
         found += take_elements(fields, out);

      if (stated == 0 && !record.gaps().empty()) {
         if (words_.next_names_data()) {
            found = take_elements(fields, out);
         } else if (at_label_of(fields)) {
            while (at_label_of(fields) || (!words_.done() && !words_.next_has_label()))
               found += take_elements(fields, out);
         }
         if (found && fill_count(tail, record, found))
            return true;
      }
      if (found != stated)
         reject("the record announces %u of {%s}, but there are %zu", stated,
                std::string(tail.element.text()).c_str(), found);
      return false;
   }

   /// The table does not name the field that counts a tail, so each missing one is tried.
   static bool fill_count(const wire::Tail &tail, Record &record, uint64_t count)
   {
      for (const std::span<std::byte> gap : record.gaps()) {
         const Blob before(gap.begin(), gap.end());
         std::memcpy(gap.data(), &count, std::min(gap.size(), sizeof count));
         if (tail.count(record.bytes().data()) == count)
            return true;
         std::ranges::copy(before, gap.begin());
      }
      return false;
   }

   const wire::Token &token_;
   Words &words_;
   const Scope &scope_;
};

std::vector<Field> vertex_fields(const CallVertices &vertices)
{
   if (vertices.size > UINT16_MAX)
      reject("an inline vertex has at most %u bytes", UINT16_MAX);
   std::vector<Field> fields = wire::fvf_fields(vertices.fvf);
   if (vertices.size && vertices.size != size_of(fields))
      fields = {{wire::find_field_type("byte"), "vertex", vertices.size}};
   if (fields.empty())
      reject("inline vertices need a 'vertices' statement that gives their format");
   return fields;
}

/// The count that stands for so many records.
uint16_t header_count(const wire::Token &token, size_t records)
{
   const wire::Repeat repeat = token.repeat;
   const std::string name(token.name);
   if (!repeat.times && !repeat.plus)
      reject("%s needs n=COUNT after its name", name.c_str());

   const size_t count = repeat.times ? (records - repeat.plus) / repeat.times : 1;
   if (records < repeat.plus || count * repeat.times + repeat.plus != records)
      reject("%s takes %u * n + %u records, which cannot be %zu", name.c_str(), repeat.times,
             repeat.plus, records);
   if (count > UINT16_MAX)
      reject("%s would have a count of %zu; the limit is %u", name.c_str(), count, UINT16_MAX);
   return count;
}

} // namespace

void assemble_command(const wire::Token &token, Words &words, const Scope &scope,
                      const CallVertices &vertices, wire::Writer &writer)
{
   std::optional<uint16_t> count;
   if (words.next_has_label() && words.peek().label == "n")
      count = parse_value(*wire::find_field_type("u16"), words.take("n", "n").text);
   else if (words.done() && (token.head.size() || token.record.size()))
      reject("the fields are missing: %s", wire::token_text(token).c_str());

   const Record head(token.head.list(), words, scope);
   head.check_complete();

   Records records(token, words, scope);
   records.take_all(token.inline_vertices ? vertex_fields(vertices) : token.record.list());
   words.finish();
   if (!count)
      count = header_count(token, records.count);
   if (records.count < token.repeat.least)
      records.bytes.resize(size_t{token.repeat.least} * token.record.size());
   writer.add(token.opcode, *count, head.bytes(), records.bytes);
}

} // namespace d3dpipe::tools
