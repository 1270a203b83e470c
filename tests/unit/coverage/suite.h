// SPDX-License-Identifier: MIT

// What the conformance tests use. It is read from their command buffers, and counts only if a
// check follows and no error is expected of it.

#pragma once

#include <map>
#include <set>
#include <string>

#include "shader/sm3/isa.h"
#include "shader/sm4/opcodes.h"

namespace d3dpipe::test {

struct Suite {
   /// The tests of each token, by their paths within tests/conformance.
   std::map<uint8_t, std::set<std::string>> tokens;
   /// Those that expect an error of it.
   std::map<uint8_t, std::set<std::string>> refused_tokens;
   /// With whether it was in a pixel shader.
   std::set<std::pair<const sm3::OpcodeInfo *, bool>> sm3_instructions;
   std::set<sm4::Opcode> sm4_instructions;
   /// The first word of each line, for the declarations, which decoders do not list.
   std::set<std::string> mnemonics;
   std::set<uint32_t> texture_operations;
   /// As d3dpipe_resource_desc has them.
   std::set<uint32_t> formats;
};

const Suite &conformance_suite();

} // namespace d3dpipe::test
