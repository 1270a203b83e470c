// SPDX-License-Identifier: MIT

#pragma once

#include <cstdio>

#include "capture/calls.h"

namespace d3dpipe::tools {

/// With its arguments, its commands and its outcome.
void print_call(FILE *out, const capture::Call &call);

} // namespace d3dpipe::tools
