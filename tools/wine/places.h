// SPDX-License-Identifier: MIT

// Where our DLLs and the user's prefix are.

#pragma once

#include <set>
#include <string>

#include "wine/installation.h"

namespace d3dpipe::tools::wine {

inline constexpr const char *bridge_dll = "d3dpipe.dll";

/// The folder of our DLLs, in the layout of $WINEDLLPATH. Fails with the file that is missing.
Path find_dlls();

/// The names of those that take the place of one of Wine's.
std::set<std::string> replaced_dlls(const Path &dlls);

/// That of $WINEPREFIX, which it makes absolute, or else Wine's default. It may not exist.
Path find_prefix();

} // namespace d3dpipe::tools::wine
