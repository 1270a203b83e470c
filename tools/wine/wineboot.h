// SPDX-License-Identifier: MIT

#pragma once

#include "wine/installation.h"

namespace d3dpipe::tools::wine {

/// Runs Wine's wineboot on $WINEPREFIX, and waits for it. `setting` is NAME=VALUE, or null.
bool wineboot(const Path &loader, const char *option, const char *setting = nullptr);

} // namespace d3dpipe::tools::wine
