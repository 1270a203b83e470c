// SPDX-License-Identifier: MIT

#pragma once

#include <string>

#include "wine/installation.h"

namespace d3dpipe::tools::wine {

/// Returns 32 or 64, its bits. Rejects a program that is missing, or is not an x86 program for
/// Windows. `name` is a path of this system or, with a drive letter, of the prefix.
int check_program(const std::string &name, const Path &prefix);

} // namespace d3dpipe::tools::wine
