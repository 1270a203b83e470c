// SPDX-License-Identifier: MIT

#pragma once

#include <memory>

#include "base/bytes.h"
#include "wire/tokens.h"

namespace d3dpipe::wire {

/// Builds a command buffer.
class Writer {
public:
   /// Appends a command of one record, and the record's tail.
   template <Plain Record>
   void add(uint8_t opcode, const Record &record, Bytes tail = {})
   {
      std::byte *body = begin(opcode, 1, sizeof record + tail.size());
      std::memcpy(body, &record, sizeof record);
      if (!tail.empty())
         std::memcpy(body + sizeof record, tail.data(), tail.size());
   }

   /// Appends a command of any shape. Inline vertices get their padding.
   void add(uint8_t opcode, uint16_t count, Bytes head, Bytes records);

   /// Appends a header. The caller fills the `size` bytes after it, before the next call.
   std::byte *begin(uint8_t opcode, uint16_t count, size_t size)
   {
      const d3dpipe_command_header header{opcode, 0, count};
      const auto length = uint32_t(size);
      const size_t prefix = sizeof header + (opcode >= first_own_opcode ? sizeof length : 0);

      std::byte *command = append(prefix + size);
      std::memcpy(command, &header, sizeof header);
      if (opcode >= first_own_opcode)
         std::memcpy(command + sizeof header, &length, sizeof length);
      return command + prefix;
   }

   /// Makes room for raw bytes, which the caller fills.
   std::byte *append(size_t size)
   {
      if (size > capacity_ - size_) [[unlikely]]
         grow(size);
      size_ += size;
      return data_.get() + size_ - size;
   }

   Bytes bytes() const { return {data_.get(), size_}; }
   size_t size() const { return size_; }
   bool empty() const { return size_ == 0; }
   void clear() { size_ = 0; }

private:
   void grow(size_t extra);

   // Not a vector, which would clear what is about to be written.
   std::unique_ptr<std::byte[]> data_;
   size_t size_ = 0;
   size_t capacity_ = 0;
};

} // namespace d3dpipe::wire
