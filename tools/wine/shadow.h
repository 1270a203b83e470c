// SPDX-License-Identifier: MIT

// Wine takes a builtin DLL from its own folder before any other, and a native one only from the
// prefix or the program's folder, which are the user's. So the program runs on a shadow of Wine: a
// tree of links to the real one, which lacks the DLLs that we replace. Wine then finds ours on
// $WINEDLLPATH, in the program and in every process that it starts.

#pragma once

#include <set>
#include <string>

#include "wine/installation.h"

namespace d3dpipe::tools::wine {

/// Returns the shadow's loader. The shadow is made once, in the user's cache. Each DLL of
/// `replaced` is there as wine-NAME.dll, for our own DLLs to pass calls on to.
Path shadow_loader(const Installation &wine, const std::set<std::string> &replaced);

} // namespace d3dpipe::tools::wine
