// SPDX-License-Identifier: MIT

#pragma once

#include <cstdlib>
#include <filesystem>

#include "base/error.h"

namespace d3dpipe::tools::wine {

/// Our folder in the user's cache. It may not exist yet.
inline std::filesystem::path cache_folder()
{
   const char *cache = std::getenv("XDG_CACHE_HOME"), *home = std::getenv("HOME");
   if (cache && *cache == '/')
      return std::filesystem::path(cache) / "d3dpipe";
   if (!home || !*home)
      reject("neither XDG_CACHE_HOME nor HOME is set");
   return std::filesystem::path(home) / ".cache/d3dpipe";
}

} // namespace d3dpipe::tools::wine
