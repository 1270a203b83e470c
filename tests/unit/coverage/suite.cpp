// SPDX-License-Identifier: MIT

#include "suite.h"

#include <filesystem>
#include <fstream>

#include "d3d/states.h"
#include "d3d/vertex_format.h"
#include "d3dpipe/d3d10.h"
#include "script/script.h"
#include "shader/sm3/program.h"
#include "shader/sm4/program.h"
#include "wire/reader.h"

namespace d3dpipe::test {
namespace {

namespace fs = std::filesystem;

void add_sm3(Suite &suite, Bytes code)
{
   const sm3::Program program = sm3::decode(code);
   for (const sm3::Instruction &instruction : program.instructions)
      suite.sm3_instructions.emplace(instruction.info, program.version.pixel());
}

void add_record(Suite &suite, uint8_t opcode, wire::Cursor record)
{
   if (opcode == D3DPIPE_OP_CREATEVERTEXSHADERFUNC || opcode == D3DPIPE_OP_CREATEPIXELSHADER) {
      add_sm3(suite, record.take(record.read<d3dpipe_shader>().code_size));
   } else if (opcode == D3DPIPE_OP_CREATESHADER) {
      const Bytes code = record.take(record.read<d3dpipe_shader>().code_size);
      for (const sm4::Instruction &instruction : sm4::decode(code).instructions)
         suite.sm4_instructions.insert(instruction.opcode);
   } else if (opcode == D3DPIPE_OP_CREATEVIEW) {
      suite.formats.insert(D3DPIPE_FORMAT_DXGI(record.read<d3dpipe_view>().format));
   } else if (opcode == D3DPIPE_OP_TEXTURESTAGESTATE) {
      const auto state = record.read<d3dpipe_stage_state>();
      if (d3d::StageState(state.state) == d3d::StageState::colorop)
         suite.texture_operations.insert(state.value);
   }
}

void add_submission(Suite &suite, const tools::Submission &submission, const std::string &name)
{
   const tools::CallVertices &call = submission.vertices;
   const uint32_t stride = call.size ? call.size : d3d::vertex_size(d3d::fvf_elements(call.fvf));
   for (size_t offset = submission.offset; offset < submission.commands.size();) {
      const wire::Command command = wire::read_command(submission.commands, offset, stride);
      const wire::Token &token = *command.token;
      suite.tokens[token.opcode].insert(name);
      for (wire::Cursor rest(command.records); rest.remaining() && !token.inline_vertices;) {
         add_record(suite, token.opcode, rest);
         wire::skip_record(token, rest);
      }
      offset = command.end;
   }
}

void add_file(Suite &suite, const fs::path &path, const std::string &name)
{
   uint32_t last_check = 0, number = 0;
   bool expects_errors = false;
   std::ifstream file(path);
   for (std::string line; std::getline(file, line);) {
      number++;
      if (line.starts_with("expect error"))
         expects_errors = true;
      else if (line.starts_with("probe ") || line.starts_with("expect "))
         last_check = number;
      const std::string word = line.substr(0, line.find(' '));
      // dcl_resource_texture2d is dcl_resource.
      for (size_t end = word.find('_'); end != word.npos; end = word.find('_', end + 1))
         suite.mnemonics.insert(word.substr(0, end));
      suite.mnemonics.insert(word);
   }

   const tools::Script script(path);
   std::set<const tools::Submission *> accepted;
   for (const tools::Step &step : script.steps) {
      if (!step.submission)
         continue;
      accepted.insert(step.submission);
      const auto &lines = step.submission->line_by_offset;
      if (!lines.empty() && lines.begin()->second < last_check)
         add_submission(suite, *step.submission, name);
   }
   for (const tools::Submission &submission : script.submissions) {
      if (!accepted.contains(&submission) && submission.offset < submission.commands.size())
         suite.refused_tokens[uint8_t(submission.commands[submission.offset])].insert(name);
   }
   for (const tools::NamedResource &resource : script.scope.resources) {
      if (!expects_errors)
         suite.formats.insert(resource.desc.format);
   }
}

} // namespace

const Suite &conformance_suite()
{
   static const Suite whole = [] {
      Suite suite;
      const fs::path folder = SOURCE_ROOT "/tests/conformance";
      for (const fs::directory_entry &entry : fs::recursive_directory_iterator(folder)) {
         if (tools::is_script_path(entry.path().native()))
            add_file(suite, entry.path(), entry.path().lexically_relative(folder));
      }
      return suite;
   }();
   return whole;
}

} // namespace d3dpipe::test
