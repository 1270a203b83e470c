// SPDX-License-Identifier: MIT

// An FVF code and a command buffer, which is read and printed.

#include "targets.h"
#include "wire/printer.h"

namespace d3dpipe::fuzz {
namespace {

bool run(Bytes input)
try {
   wire::Cursor cursor(input);
   const auto fvf = cursor.read<uint32_t>();
   const Bytes buffer = cursor.take(cursor.remaining());
   for (size_t offset = 0; offset < buffer.size();) {
      const wire::Command command = wire::read_command(buffer, offset, stride_of({.fvf = fvf}));
      if (command.end <= offset || command.end > buffer.size() ||
          wire::command_text(command, fvf).empty())
         throw std::logic_error("a command leaves its buffer, or has no text");
      offset = command.end;
   }
   return true;
} catch (const Error &error) {
   check_refusal(error);
   return false;
}

void add_seeds(const tools::Script &script, std::vector<Blob> &seeds)
{
   for (const tools::Submission &submission : script.submissions) {
      tools::append(seeds.emplace_back(), bytes_of(submission.vertices.fvf));
      tools::append(seeds.back(), submission.commands);
   }
}

} // namespace

const Target commands{"commands", run, add_seeds};

} // namespace d3dpipe::fuzz
