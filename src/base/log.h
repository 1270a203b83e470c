// SPDX-License-Identifier: MIT

// Lines on standard error, up to the level that $D3DPIPE_LOG names.

#pragma once

#include "base/text.h"

namespace d3dpipe {

enum class LogLevel { none, error, warning, info, debug };

bool logs(LogLevel level);

D3DPIPE_PRINTF(2) void log(LogLevel level, const char *pattern, ...);

/// Drops a line that was logged before, since a game repeats its mistakes every frame.
D3DPIPE_PRINTF(2) void log_once(LogLevel level, const char *pattern, ...);

} // namespace d3dpipe
