// SPDX-License-Identifier: MIT

#include <cstdio>

#include "capture/captures.h"
#include "listing.h"
#include "script/script.h"
#include "subcommands.h"
#include "wire/printer.h"

namespace d3dpipe::tools {
namespace {

/// A test may hold bad buffers on purpose, so they do not end the listing.
void print_script(const Script &script)
{
   for (const Submission &submission : script.submissions) {
      const CallVertices &vertices = submission.vertices;
      std::printf("# %zu bytes of commands, %u vertices, FVF %s\n", submission.commands.size(),
                  vertices.count,
                  wire::value_text(*wire::find_field_type("fvf"), vertices.fvf).c_str());
      try {
         print_commands(stdout, submission.commands, submission.offset, vertices.fvf,
                        vertices.size ? vertices.size
                                      : d3d::vertex_size(d3d::fvf_elements(vertices.fvf)));
      } catch (const Error &error) {
         std::printf("# %s\n", error.what());
      }
   }
}

} // namespace

int dump(const DumpOptions &options)
{
   if (options.tokens) {
      for (const wire::Token *token : wire::tokens())
         std::printf("%3u  %s\n", token->opcode, wire::token_text(*token).c_str());
   } else if (options.file.empty()) {
      reject("dump needs a file, or --tokens");
   } else if (is_capture(options.file)) {
      return dump_capture(options);
   } else if (options.frame) {
      reject("--frame needs a capture, which %s is not", options.file.c_str());
   } else if (is_script_path(options.file)) {
      print_script(Script(options.file));
   } else {
      print_commands(stdout, read_file(options.file), 0, options.vertex.parsed_fvf(),
                     options.vertex.stride());
   }
   return 0;
}

} // namespace d3dpipe::tools
