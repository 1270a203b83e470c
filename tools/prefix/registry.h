// SPDX-License-Identifier: MIT

// A prefix's DLL overrides. They go through Wine, whose server may hold the registry in memory.

#pragma once

#include <map>
#include <optional>
#include <string>

#include "wine/installation.h"

namespace d3dpipe::tools::prefix {

/// By the DLL's file name. No value means no override.
using Overrides = std::map<std::string, std::optional<std::string>>;

/// Those of $WINEPREFIX.
Overrides read_overrides(const wine::Installation &wine);

/// Sets or removes these, and leaves the others. `system` is the prefix's system32.
void write_overrides(const wine::Installation &wine, const wine::Path &system,
                     const Overrides &overrides);

} // namespace d3dpipe::tools::prefix
