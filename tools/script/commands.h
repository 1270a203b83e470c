// SPDX-License-Identifier: MIT

// From words to commands. All that is known here of a token is its row in the token table.

#pragma once

#include "client/device.h"
#include "script/values.h"
#include "wire/writer.h"

namespace d3dpipe::tools {

/// Takes the words that follow the token's name. `vertices` gives the format of inline ones.
void assemble_command(const wire::Token &token, Words &words, const Scope &scope,
                      const CallVertices &vertices, wire::Writer &writer);

} // namespace d3dpipe::tools
