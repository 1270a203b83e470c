// SPDX-License-Identifier: MIT

// The assemblers behind [shader] sections.

#pragma once

#include "client/files.h"
#include "script/source.h"

namespace d3dpipe::tools {

/// Hands the lines to the assembler for the version that they state. They keep their numbers, so
/// that a message that begins with "line N: " points into the file.
Blob assemble_shader(std::span<const Line> lines);

} // namespace d3dpipe::tools
