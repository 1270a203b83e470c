// SPDX-License-Identifier: MIT

// A test file, read and ready to run. docs/test-files.md describes the format.

#pragma once

#include <functional>
#include <map>

#include "client/canvas.h"
#include "script/values.h"

namespace d3dpipe::tools {

inline constexpr std::string_view script_extension = ".d3d_test";

bool is_script_path(std::string_view path);

using Colour = std::array<float, 4>; ///< red, green, blue, alpha

/// What the steps of a script act on.
struct Session {
   explicit Session(const d3dpipe_device_desc &desc) : device(desc) {}

   /// Waits for the device first, so that no draw is still held back.
   d3dpipe_counters settled_counters();

   Device device;
   Surface source{}; ///< the image that was probed last, or else the target
   std::map<std::string, std::vector<Colour>> kept;
   std::map<uint32_t, Blob> query_results; ///< the latest of each
   d3dpipe_counters counted_from{};
   /// If not, the steps that look at results still read them, but cannot find them wrong.
   bool executes = true;
};

/// A buffer to submit, and the lines that it came from.
struct Submission {
   Blob commands;
   CallVertices vertices;
   uint32_t offset = 0;
   std::map<uint32_t, uint32_t> line_by_offset;
};

/// Fails by throwing an Error.
struct Step {
   uint32_t line;
   std::function<void(Session &)> run;
   const Submission *submission = nullptr;
   bool checks_results = false; ///< of the GPU's work
};

class Script {
public:
   /// Rejects a mistake with "path:line: cause".
   explicit Script(const std::string &file_path) : Script(file_path, read_file(file_path)) {}
   Script(std::string name, Bytes text);
   Script(const Script &) = delete;
   Script &operator=(const Script &) = delete;

   /// Why the device cannot run the script, or else nothing.
   std::string unmet_requirement(Session &session) const;

   /// Sets up the canvas.
   void prepare(Session &session) const;

   /// Runs the steps up to the first that fails, with "path:line: cause".
   void run(Session &session) const;

   std::string path;
   d3dpipe_device_desc device_desc{};
   Canvas canvas;
   Scope scope;
   std::deque<Submission> submissions;
   std::vector<Step> requirements, steps;
   bool checks_something = false;
};

} // namespace d3dpipe::tools
