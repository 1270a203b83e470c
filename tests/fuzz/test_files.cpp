// SPDX-License-Identifier: MIT

// The text of a test file, which is parsed, and its shaders assembled.

#include "targets.h"

namespace d3dpipe::fuzz {
namespace {

bool run(Bytes input)
try {
   const tools::Script script("input", input);
   return true;
} catch (const Error &error) {
   check_refusal(error);
   return false;
}

void add_seeds(const tools::Script &script, std::vector<Blob> &seeds)
{
   seeds.push_back(tools::read_file(script.path));
}

} // namespace

const Target test_files{"test_files", run, add_seeds};

} // namespace d3dpipe::fuzz
