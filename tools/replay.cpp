// SPDX-License-Identifier: MIT

#include <charconv>
#include <cstdio>
#include <filesystem>

#include "capture/captures.h"
#include "script/script.h"
#include "subcommands.h"

namespace d3dpipe::tools {
namespace {

Size parse_size(const std::string &text)
{
   Size size{};
   const char *end = text.data() + text.size();
   const char *cross = std::from_chars(text.data(), end, size.width).ptr;
   if ((*cross != 'x' && *cross != 'X') ||
       std::from_chars(cross + 1, end, size.height).ptr != end || !size.width || !size.height)
      reject("--size is %s, but must be WIDTHxHEIGHT, such as 64x64", quote(text).c_str());
   return size;
}

/// What was drawn before a failure is worth seeing, so the image is written either way.
int draw_and_save(Device &device, const Canvas &canvas, const std::string &path,
                  const std::function<void()> &draw)
{
   int code = 0;
   try {
      draw();
   } catch (const Error &error) {
      std::fprintf(stderr, "d3dpipe: %s\n", error.what());
      code = 1;
   }
   save_png(device, canvas.target(), path);
   return code;
}

int replay_script(const ReplayOptions &options)
{
   const Script script(options.file);
   Session session(script.device_desc);
   if (const std::string reason = script.unmet_requirement(session); !reason.empty())
      reject("%s: %s", options.file.c_str(), reason.c_str());
   script.prepare(session);
   return draw_and_save(session.device, script.canvas, options.output,
                        [&] { script.run(session); });
}

int replay_raw(const ReplayOptions &options)
{
   const Canvas canvas{parse_size(options.size)};
   const Blob commands = read_file(options.commands);
   const Blob data = options.vertices.empty() ? Blob{} : read_file(options.vertices);

   CallVertices vertices{data, options.vertex.parsed_fvf(), options.vertex.stride()};
   // A stream that reads the call's vertices brings its own stride, and needs only their extent.
   if (!vertices.size && !data.empty())
      vertices.size = 1;
   vertices.count = data.empty() ? 0 : data.size() / vertices.size;
   if (const size_t spare = data.size() - size_t{vertices.count} * vertices.size)
      std::fprintf(stderr,
                   "d3dpipe: warning: %s has %zu bytes beyond its %u vertices of %u bytes\n",
                   options.vertices.c_str(), spare, vertices.count, vertices.size);

   Device device({.api = options.api});
   canvas.create(device);
   canvas.bind_and_clear(device);
   return draw_and_save(device, canvas, options.output, [&] { device.submit(commands, vertices); });
}

} // namespace

int replay(const ReplayOptions &options)
{
   if (options.file.empty() && options.commands.empty())
      reject("replay needs a capture, a test file, or --commands");
   if (options.api > 9)
      reject("--api is %u, but a raw buffer is drawn on a canvas of Direct3D 9 or before",
             options.api);
   for (const std::string &input : {options.file, options.commands, options.vertices}) {
      if (std::error_code missing; std::filesystem::equivalent(input, options.output, missing))
         reject("--output would overwrite the input %s", input.c_str());
   }
   if (is_capture(options.file))
      return replay_capture(options);
   return options.file.empty() ? replay_raw(options) : replay_script(options);
}

} // namespace d3dpipe::tools
