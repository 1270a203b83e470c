// SPDX-License-Identifier: MIT

// What the subcommands do with captures.

#pragma once

#include <string>

#include "subcommands.h"

namespace d3dpipe::tools {

/// By its first bytes or, since those may be damaged, by its name.
bool is_capture(const std::string &path);

/// Makes an empty capture, and has the programs that this process starts record into it.
/// An older capture is replaced, but no other file.
void begin_capture(const std::string &path);

int replay_capture(const ReplayOptions &options);
int dump_capture(const DumpOptions &options);

} // namespace d3dpipe::tools
