// SPDX-License-Identifier: MIT

// Splits a command buffer into commands, trusting nothing in it.

#pragma once

#include "base/bytes.h"
#include "base/error.h"
#include "wire/tokens.h"

namespace d3dpipe::wire {

/// Reads values off the front of some bytes, and fails rather than pass their end.
class Cursor {
public:
   explicit Cursor(Bytes bytes) : rest_(bytes) {}

   Bytes take(uint64_t size)
   {
      if (size > rest_.size()) [[unlikely]]
         fail_truncated(size);
      const Bytes front = rest_.first(size);
      rest_ = rest_.subspan(size);
      return front;
   }

   template <Plain T>
   T read()
   {
      return load<T>(take(sizeof(T)).data());
   }

   size_t remaining() const { return rest_.size(); }

private:
   [[noreturn]] void fail_truncated(uint64_t wanted) const;

   Bytes rest_;
};

/// Takes one record and its tails off the cursor.
void skip_record(const Token &token, Cursor &cursor);

/// A command that lies whole within its buffer.
struct Command {
   const Token *token;
   uint32_t count; ///< as in the header
   Bytes head;
   Bytes records; ///< with their tails
   size_t end;    ///< the offset of the next command
};

/// Reads the command at `offset`, which is within `buffer`. Inline vertices have `vertex_size`
/// bytes each, and are aligned from the start of `buffer`.
/// An unknown or truncated command fails with D3DPIPE_ERROR_COMMAND_UNPARSED.
Command read_command(Bytes buffer, size_t offset, uint32_t vertex_size);

/// Of the command at `offset`, which may be of no known kind.
std::string command_name(Bytes buffer, size_t offset);

/// The error with its place in front: "offset 12 (0xc): TRIANGLESTRIP: ...".
Error locate(const Error &error, Bytes buffer, size_t offset);

} // namespace d3dpipe::wire
