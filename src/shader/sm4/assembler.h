// SPDX-License-Identifier: MIT

// Assembly text to a DXBC container. docs/sm4.md has the syntax.

#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace d3dpipe::sm4 {

/// Rejects bad syntax with its line number. Whether the program is valid is for decode() to say.
std::vector<std::byte> assemble(std::string_view text);

} // namespace d3dpipe::sm4
