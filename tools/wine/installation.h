// SPDX-License-Identifier: MIT

#pragma once

#include <filesystem>

namespace d3dpipe::tools::wine {

using Path = std::filesystem::path;

/// The parts of the user's Wine, with all links resolved.
struct Installation {
   Path command;   ///< `wine`, which may be a script
   Path loader;    ///< the 64-bit program that it starts
   Path libraries; ///< holds x86_64-unix and x86_64-windows
   Path dlls_32;   ///< an i386-windows with Wine's DLLs, or empty
};

/// The Wine of $WINE, or else the first `wine` on $PATH. Fails with what is missing.
Installation find_installation();

} // namespace d3dpipe::tools::wine
