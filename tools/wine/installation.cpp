// SPDX-License-Identifier: MIT

#include "wine/installation.h"

#include <cstdlib>
#include <vector>

#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"
#include "wine/cache.h"

namespace d3dpipe::tools::wine {
namespace {

namespace fs = std::filesystem;

// Where distributions put things, from the folder above `bin`.
constexpr const char *library_folders[] = {"lib/x86_64-linux-gnu/wine", "lib64/wine", "lib/wine"};
constexpr const char *library_folders_32[] = {"lib/i386-linux-gnu/wine", "lib32/wine", "lib/wine"};
constexpr const char *loaders[] = {"lib/wine/wine64", "bin/wine64", "bin/wine"};

bool is_program(const Path &path)
{
   std::error_code ignored;
   return fs::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
}

Path find_command()
{
   const char *chosen = std::getenv("WINE"), *search = std::getenv("PATH");
   const Path name = chosen && *chosen ? chosen : "wine";
   if (name.has_parent_path() && is_program(name))
      return fs::absolute(name);
   for (std::string_view folders = search ? search : ""; !folders.empty();) {
      const Path path = take_item(folders, ':') / name;
      if (is_program(path))
         return fs::absolute(path);
   }
   fail(D3DPIPE_ERROR_NOT_AVAILABLE,
        "cannot find Wine as '%s'; install it (on Debian: wine and wine64), or set WINE",
        name.c_str());
}

template <class Test>
Path first_in(const Path &root, const auto &candidates, Test &&test)
{
   for (const char *candidate : candidates) {
      if (test(root / candidate))
         return fs::canonical(root / candidate);
   }
   return {};
}

Path find_dlls_32(const Path &root, const Path &libraries)
{
   std::vector<Path> places{libraries};
   for (const char *folder : library_folders_32)
      places.push_back(root / folder);
   // ci/setup unpacks Debian's here, under the date that tells one build of Wine from another.
   if (struct stat ntdll; stat((libraries / "x86_64-windows/ntdll.dll").c_str(), &ntdll) == 0)
      places.push_back(cache_folder() / "wine32" / std::to_string(ntdll.st_mtime));

   std::error_code ignored;
   for (const Path &place : places) {
      if (fs::exists(place / "i386-windows/ntdll.dll", ignored))
         return fs::canonical(place / "i386-windows");
   }
   return {};
}

} // namespace

Installation find_installation()
{
   const Path command = find_command();
   // Above the `bin` of the command, or above the lib/wine of Debian's loader.
   const Path above = fs::canonical(command).parent_path().parent_path();
   for (const Path &root : {above, above.parent_path()}) {
      Installation wine{command, first_in(root, loaders, is_program),
                        first_in(root, library_folders, [](const Path &folder) {
                           return fs::exists(folder / "x86_64-unix/ntdll.so");
                        })};
      if (!wine.loader.empty() && !wine.libraries.empty()) {
         wine.dlls_32 = find_dlls_32(root, wine.libraries);
         return wine;
      }
   }
   fail(D3DPIPE_ERROR_NOT_AVAILABLE,
        "found %s, but no 64-bit Wine (wine64 and x86_64-unix/ntdll.so) under %s; install it, or "
        "set WINE to the `wine` in a Wine's own bin folder",
        command.c_str(), above.c_str());
}

} // namespace d3dpipe::tools::wine
