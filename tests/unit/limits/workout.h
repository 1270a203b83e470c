// SPDX-License-Identifier: MIT

#pragma once

#include "scene.h"

namespace d3dpipe::test {

/// Creates an object of every kind, draws with them, and reads the picture. Returns whether it is
/// right. `tint` is any opaque colour.
bool work_out(Scene &scene, uint32_t tint);

/// Deletes all that `work_out` has made, wherever it stopped.
void tidy_up(Scene &scene);

/// Lets the process map `extra` more bytes, and compute for `seconds` more. For a death test.
void cap_process(size_t extra, unsigned seconds);

/// Ends a death test's process: with 0 if no expectation has failed.
[[noreturn]] void exit_with_verdict();

} // namespace d3dpipe::test
