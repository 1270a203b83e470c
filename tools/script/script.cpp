// SPDX-License-Identifier: MIT

#include "script/script.h"

#include "script/parser.h"

namespace d3dpipe::tools {
namespace {

/// The line that a step's failure belongs to.
uint32_t line_of(const Step &step, const Error &error)
{
   const auto *bad_command = dynamic_cast<const CommandError *>(&error);
   if (!bad_command || !step.submission)
      return step.line;
   const auto &lines = step.submission->line_by_offset;
   const auto after = lines.upper_bound(bad_command->offset());
   return after == lines.begin() ? step.line : std::prev(after)->second;
}

} // namespace

bool is_script_path(std::string_view path)
{
   return path.size() >= script_extension.size() &&
          equal_ignoring_case(path.substr(path.size() - script_extension.size()), script_extension);
}

d3dpipe_counters Session::settled_counters()
{
   read_pixels(device, {Canvas::target_handle, {1, 1}});
   return device.counters();
}

Script::Script(std::string name, Bytes text) : path(std::move(name))
{
   const std::vector<Line> lines = split_lines(text);
   Parser parser(*this);
   try {
      parser.parse(lines);
   } catch (const Error &error) {
      reject("%s:%u: %s", path.c_str(), parser.line, error.what());
   }
}

std::string Script::unmet_requirement(Session &session) const
{
   try {
      session.device.check(canvas.target_desc());
      if (canvas.has_depth())
         session.device.check(canvas.depth_desc());
      for (const Step &requirement : requirements)
         requirement.run(session);
   } catch (const Error &error) {
      // A description that no device could accept is a mistake, which must not hide as a skip.
      if (error.result() == D3DPIPE_ERROR_INVALID_CALL)
         reject("%s: in [require]: %s", path.c_str(), error.what());
      return error.what();
   }
   return {};
}

void Script::prepare(Session &session) const
{
   canvas.create(session.device);
   session.source = canvas.target();
   if (device_desc.api < 10)
      canvas.bind_and_clear(session.device);
   session.counted_from = session.device.counters();
}

void Script::run(Session &session) const
{
   for (const Step &step : steps) {
      try {
         step.run(session);
      } catch (const Error &error) {
         if (!session.executes && step.checks_results &&
             error.result() == D3DPIPE_ERROR_INVALID_CALL)
            continue;
         fail(error.result(), "%s:%u: %s", path.c_str(), line_of(step, error), error.what());
      }
   }
}

} // namespace d3dpipe::tools
