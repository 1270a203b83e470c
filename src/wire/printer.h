// SPDX-License-Identifier: MIT

// Commands as text, in the syntax of test files.

#pragma once

#include <string>

#include "wire/reader.h"

namespace d3dpipe::wire {

/// One line, or an indented line more for each record and tail element if there are several.
/// Inline vertices are shown in the format `fvf` if it is theirs, and otherwise as bytes.
std::string command_text(const Command &command, uint32_t fvf = 0);

/// The token's name and fields.
std::string token_text(const Token &token);

} // namespace d3dpipe::wire
