// SPDX-License-Identifier: MIT

#include "capture/captures.h"

#include <cstdlib>
#include <filesystem>

#include "base/error.h"
#include "capture/chunks.h"

namespace d3dpipe::tools {

namespace fs = std::filesystem;

bool is_capture(const std::string &path)
{
   return equal_ignoring_case(fs::path(path).extension().native(), ".d3dcap") ||
          capture::has_magic(path);
}

void begin_capture(const std::string &path)
{
   // Removed rather than emptied, since a program may still be writing to it.
   std::error_code error;
   if (capture::has_magic(path) && !fs::remove(fs::canonical(path), error))
      reject("cannot replace the capture %s: %s", path.c_str(), error.message().c_str());
   if (fs::is_regular_file(path, error) && !fs::is_empty(path, error))
      reject("--capture would overwrite %s, which is not a capture", path.c_str());

   const capture::ChunkWriter created(path);
   setenv("D3DPIPE_CAPTURE", fs::absolute(path).c_str(), 1);
}

} // namespace d3dpipe::tools
