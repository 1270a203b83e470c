// SPDX-License-Identifier: MIT

#include "wine/shadow.h"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include <unistd.h>

#include "base/error.h"

namespace d3dpipe::tools::wine {
namespace {

namespace fs = std::filesystem;

bool lies_in(const Path &path, const Path &folder)
{
   return std::ranges::mismatch(folder, path).in1 == folder.end();
}

class Shadow {
public:
   Shadow(const Installation &wine, const std::set<std::string> &replaced)
      : replaced_(replaced), copies_{wine.loader, wine.libraries / "x86_64-unix/ntdll.so"},
        dll_folders_{wine.libraries / "x86_64-windows", wine.libraries / "i386-windows"},
        libraries_(wine.libraries)
   {
      // From Wine 10 on, the loader that `wine` hands over to lives beside ntdll.so.
      if (const Path inner = wine.libraries / "x86_64-unix/wine"; fs::exists(inner))
         copies_.push_back(inner);
      std::erase_if(dll_folders_, [](const Path &folder) { return !fs::exists(folder); });
   }

   /// Changes whenever the tree would.
   std::string name() const
   {
      std::string facts;
      for (const std::string &dll : replaced_)
         facts += dll + '/';
      for (const auto &paths : {copies_, dll_folders_}) {
         for (const Path &path : paths)
            facts += format("%s:%lld:", path.c_str(),
                            (long long)fs::last_write_time(path).time_since_epoch().count());
      }
      return format("%016zx", std::hash<std::string>{}(facts));
   }

   /// Mirrors the real `folder` as `mirror`, going down only towards what differs.
   void build(const Path &folder, const Path &mirror) const
   {
      fs::create_directories(mirror);
      const bool holds_dlls = std::ranges::count(dll_folders_, folder);
      for (const Path &path : fs::directory_iterator(folder)) {
         const std::string name = path.filename();
         if (std::ranges::count(copies_, path))
            fs::copy_file(path, mirror / name);
         else if (leads_to_a_difference(path))
            build(path, mirror / name);
         else if (holds_dlls && replaced_.contains(name))
            fs::create_symlink(path, mirror / ("wine-" + name));
         else if (is_needed(path))
            fs::create_symlink(path, mirror / name);
      }
   }

private:
   bool leads_to_a_difference(const Path &folder) const
   {
      const auto inside = [&](const Path &path) { return lies_in(path, folder); };
      return std::ranges::any_of(copies_, inside) || std::ranges::any_of(dll_folders_, inside);
   }

   /// Wine reaches its server and its data by relative paths. The rest of the system stays out.
   bool is_needed(const Path &path) const
   {
      const Path name = path.filename();
      return lies_in(path, libraries_) || name == "share" || name == "bin" ||
             name.native().starts_with("wine");
   }

   const std::set<std::string> &replaced_;
   /// Wine finds its folders from the real paths of these, so links to them would lead it back.
   std::vector<Path> copies_;
   std::vector<Path> dll_folders_;
   Path libraries_;
};

Path cache_folder()
{
   const char *cache = std::getenv("XDG_CACHE_HOME"), *home = std::getenv("HOME");
   if (cache && *cache == '/')
      return Path(cache) / "d3dpipe/wine";
   if (!home || !*home)
      reject("neither XDG_CACHE_HOME nor HOME is set");
   return Path(home) / ".cache/d3dpipe/wine";
}

} // namespace

Path shadow_loader(const Installation &wine, const std::set<std::string> &replaced)
{
   const Shadow shadow(wine, replaced);
   const Path tree = cache_folder() / shadow.name();
   Path loader = tree / wine.loader.relative_path();
   if (fs::exists(loader))
      return loader;

   // Built aside and renamed, so that an interrupted or a second run never sees half a tree.
   const Path draft = tree.native() + format(".%d", getpid());
   std::error_code ignored;
   try {
      fs::remove_all(draft);
      shadow.build("/", draft);
      fs::rename(draft, tree);
   } catch (const fs::filesystem_error &error) {
      fs::remove_all(draft, ignored);
      if (!fs::exists(loader, ignored))
         reject("cannot prepare Wine in %s: %s; XDG_CACHE_HOME chooses another place", tree.c_str(),
                error.code().message().c_str());
   }
   return loader;
}

} // namespace d3dpipe::tools::wine
