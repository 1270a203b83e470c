// SPDX-License-Identifier: MIT

#include "wire/reader.h"

#include <cinttypes>

namespace d3dpipe::wire {

void skip_record(const Token &token, Cursor &cursor)
{
   const Bytes record = cursor.take(token.record.size());
   for (const Tail &tail : token.tails) {
      if (tail.count)
         cursor.take(uint64_t{tail.count(record.data())} * tail.element.size());
   }
}

void Cursor::fail_truncated(uint64_t wanted) const
{
   fail(D3DPIPE_ERROR_COMMAND_UNPARSED, "truncated: needs %" PRIu64 " more bytes, but %zu are left",
        wanted, rest_.size());
}

Command read_command(Bytes buffer, size_t offset, uint32_t vertex_size)
{
   Cursor cursor(buffer.subspan(offset));
   const auto position = [&] { return buffer.size() - cursor.remaining(); };

   const auto header = cursor.read<d3dpipe_command_header>();
   const Token *token = find_token(header.opcode);
   if (!token)
      fail(D3DPIPE_ERROR_COMMAND_UNPARSED, "unknown token");

   const uint32_t stated_length = token->carries_length() ? cursor.read<uint32_t>() : 0;
   const size_t body = position();
   const Bytes head = cursor.take(token->head.size());

   uint32_t record_size = token->record.size();
   if (token->inline_vertices) {
      if (!vertex_size)
         fail(D3DPIPE_ERROR_COMMAND_UNPARSED, "inline vertices need a vertex size or an FVF");
      cursor.take(-position() % 4);
      record_size = vertex_size;
   }

   const size_t records = position();
   if (token->tails[0].count) {
      for (uint32_t left = token->repeat(header.count); left; left--)
         skip_record(*token, cursor);
   } else {
      cursor.take(uint64_t{token->repeat(header.count)} * record_size);
   }

   const size_t end = position();
   if (token->carries_length() && stated_length != end - body)
      fail(D3DPIPE_ERROR_COMMAND_UNPARSED, "states a length of %u bytes, but its records take %zu",
           stated_length, end - body);
   return {token, header.count, head, buffer.subspan(records, end - records), end};
}

std::string command_name(Bytes buffer, size_t offset)
{
   const auto opcode = uint8_t(buffer[offset]);
   const Token *token = find_token(opcode);
   return token ? std::string(token->name) : format("opcode %u", opcode);
}

Error locate(const Error &error, Bytes buffer, size_t offset)
{
   const std::string name = command_name(buffer, offset);
   return {error.result(),
           format("offset %zu (0x%zx): %s: %s", offset, offset, name.c_str(), error.what())};
}

} // namespace d3dpipe::wire
