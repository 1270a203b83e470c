// SPDX-License-Identifier: MIT

#include "wine/wow64.h"

#include <fstream>

#include "base/error.h"
#include "base/log.h"
#include "wine/shadow.h"
#include "wine/wineboot.h"

namespace d3dpipe::tools::wine {
namespace {

namespace fs = std::filesystem;

/// The registry says so in its heading.
bool is_32_bit_only(const Path &prefix)
{
   std::ifstream registry(prefix / "system.reg");
   for (std::string line; std::getline(registry, line) && !line.starts_with('[');) {
      if (line == "#arch=win32")
         return true;
   }
   return false;
}

} // namespace

void check_32_bit(const Installation &wine, const Path &dlls, const Path &prefix)
{
   if (wine.dlls_32.empty())
      fail(D3DPIPE_ERROR_NOT_AVAILABLE,
           "this is a 32-bit program, but %s has no 32-bit DLLs (i386-windows/ntdll.dll); install "
           "them (on Debian: wine32:i386, after dpkg --add-architecture i386), or run ci/setup",
           wine.command.c_str());
   for (const char *file : {"i386-windows/d3d9.dll", "i386-windows/d3dpipe.dll"}) {
      if (!fs::exists(dlls / file))
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "%s is missing; ci/setup builds it",
              (dlls / file).c_str());
   }
   check_prefix(prefix);
}

void check_prefix(const Path &prefix)
{
   const char *architecture = std::getenv("WINEARCH");
   if (is_32_bit_only(prefix) || (architecture && std::string_view(architecture) == "win32"))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE,
           "the 64-bit driver cannot be loaded in %s, a prefix of WINEARCH=win32; unset WINEARCH, "
           "and set WINEPREFIX to a new or a 64-bit prefix",
           prefix.c_str());
}

void add_32_bit_files(const Installation &wine, const Path &prefix)
{
   const Path kernel = prefix / "drive_c/windows/syswow64/kernel32.dll";
   const Path unfinished = prefix / ".d3dpipe-adding-32-bit";
   if (fs::exists(kernel) && !fs::exists(unfinished))
      return;

   // This shadow replaces no DLL, so the prefix gets nothing of ours.
   const Path loader = shadow_loader(wine, {});
   std::error_code ignored;
   fs::create_directories(prefix, ignored);
   if (!std::ofstream(unfinished))
      reject("cannot write to the Wine prefix %s", prefix.c_str());
   log(LogLevel::info, "adding Wine's 32-bit files to %s", prefix.c_str());

   // Only in this mode does Wine start programs of its own that the prefix lacks.
   const bool is_new = !fs::exists(prefix / "drive_c/windows/system32");
   if (!wineboot(loader, is_new ? "--init" : "--update", "WINEBOOTSTRAPMODE=1") ||
       !fs::exists(kernel))
      reject("Wine could not add its 32-bit files to the prefix %s", prefix.c_str());
   fs::remove(unfinished);
}

} // namespace d3dpipe::tools::wine
