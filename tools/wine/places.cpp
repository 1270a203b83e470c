// SPDX-License-Identifier: MIT

#include "wine/places.h"

#include <cstdlib>

#include "base/error.h"
#include "subprocess.h"

namespace d3dpipe::tools::wine {

namespace fs = std::filesystem;

Path find_dlls()
{
   Path folder = own_path().parent_path() / "wine";
   for (const char *file :
        {"x86_64-windows/d3d9.dll", "x86_64-windows/d3dpipe.dll", "x86_64-unix/d3dpipe.so"}) {
      if (!fs::exists(folder / file))
         fail(D3DPIPE_ERROR_NOT_AVAILABLE, "%s is missing; ci/setup builds it",
              (folder / file).c_str());
   }
   if (folder.native().find_first_of(":;") != std::string::npos)
      reject("Wine cannot load DLLs from %s, which has ':' or ';' in its name", folder.c_str());
   return folder;
}

std::set<std::string> replaced_dlls(const Path &dlls)
{
   std::set<std::string> names;
   for (const Path &file : fs::directory_iterator(dlls / "x86_64-windows")) {
      if (file.extension() == ".dll" && file.filename() != bridge_dll)
         names.insert(file.filename());
   }
   return names;
}

Path find_prefix()
{
   if (setting("WINEPREFIX").empty()) {
      unsetenv("WINEPREFIX");
      return Path(setting("HOME")) / ".wine";
   }
   // Wine insists on an absolute path.
   Path prefix = fs::absolute(setting("WINEPREFIX"));
   setenv("WINEPREFIX", prefix.c_str(), 1);
   return prefix;
}

} // namespace d3dpipe::tools::wine
