// SPDX-License-Identifier: MIT

#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace d3dpipe::sm3 {

/// From Microsoft's assembly syntax, in lower case, to bytecode. Rejects bad syntax with its line
/// number. Whether the program is valid is for decode() to say.
std::vector<std::byte> assemble(std::string_view text);

} // namespace d3dpipe::sm3
