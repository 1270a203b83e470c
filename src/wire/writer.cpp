// SPDX-License-Identifier: MIT

#include "wire/writer.h"

#include <limits>

#include "base/error.h"

namespace d3dpipe::wire {

void Writer::add(uint8_t opcode, uint16_t count, Bytes head, Bytes records)
{
   const Token *token = find_token(opcode);
   const size_t head_end = size_ + sizeof(d3dpipe_command_header) + head.size();
   const size_t padding = token && token->inline_vertices ? -head_end % 4 : 0;

   std::byte *body = begin(opcode, count, head.size() + padding + records.size());
   body = std::ranges::copy(head, body).out;
   body = std::fill_n(body, padding, std::byte{});
   std::ranges::copy(records, body);
}

void Writer::grow(size_t extra)
{
   // Offsets on the wire have 32 bits, and a 32-bit process cannot double past this.
   constexpr size_t limit = std::numeric_limits<int32_t>::max();
   if (extra > limit - size_)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "a command buffer cannot exceed 2 GiB");

   const size_t capacity = std::min(limit, std::max({size_ + extra, 2 * capacity_, size_t{4096}}));
   auto data = std::make_unique_for_overwrite<std::byte[]>(capacity);
   std::ranges::copy(bytes(), data.get());
   data_ = std::move(data);
   capacity_ = capacity;
}

} // namespace d3dpipe::wire
