// SPDX-License-Identifier: MIT

#include "listing.h"

#include <cstdio>

#include "wire/printer.h"

namespace d3dpipe::tools {

void print_commands(FILE *out, Bytes buffer, size_t offset, uint32_t fvf, uint32_t vertex_size)
{
   try {
      while (offset < buffer.size()) {
         const wire::Command command = wire::read_command(buffer, offset, vertex_size);
         const std::string text = wire::command_text(command, fvf);
         std::string_view rest = text;
         std::fprintf(out, "%6zu  %s\n", offset, std::string(take_item(rest, '\n')).c_str());
         while (!rest.empty())
            std::fprintf(out, "%11s%s\n", "", std::string(take_item(rest, '\n')).c_str());
         offset = command.end;
      }
   } catch (const Error &error) {
      throw wire::locate(error, buffer, offset);
   }
}

} // namespace d3dpipe::tools
