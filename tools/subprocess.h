// SPDX-License-Identifier: MIT

// Starting other programs, and this one again.

#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace d3dpipe::tools {

/// This program, with all links resolved. Its DLLs and tests lie beside it, built or installed.
std::filesystem::path own_path();

/// Empty if the variable is not set.
std::string setting(const char *name);

struct Process {
   std::vector<std::string> words; ///< the first is looked for on $PATH
   /// Takes each line of its output. With this it has no input; without, it has our streams.
   std::function<void(std::string_view)> on_line;
   bool with_errors = true; ///< standard error goes to `on_line` too
   unsigned timeout = 0;    ///< seconds, or 0 for none
};

struct Ending {
   int status = 0; ///< as waitpid gives it
   bool timed_out = false;

   bool succeeded() const { return !status; }
   /// Such as "exit code 3".
   std::string text() const;
};

/// Waits for the process, but not for those that it leaves behind, as Wine does its server.
/// Fails with D3DPIPE_ERROR_NOT_AVAILABLE if it cannot be started.
Ending run_process(const Process &process);

struct Transcript {
   Ending ending;
   std::vector<std::string> lines;
};

Transcript transcribe(std::vector<std::string> words, unsigned timeout);

} // namespace d3dpipe::tools
