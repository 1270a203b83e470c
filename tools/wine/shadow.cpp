// SPDX-License-Identifier: MIT

#include "wine/shadow.h"

#include <algorithm>
#include <vector>

#include <unistd.h>

#include "base/error.h"
#include "wine/cache.h"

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
      : wine_(wine),
        replaced_(replaced), copies_{wine.loader, wine.libraries / "x86_64-unix/ntdll.so"},
        dll_folders_{wine.libraries / "x86_64-windows"}
   {
      // During Wine 10, the loader that `wine` hands over to has moved beside ntdll.so.
      const Path inner = wine.libraries / "x86_64-unix/wine";
      for (const Path &path : {Path(wine.loader.native() + "-preloader"), inner,
                               Path(inner.native() + "-preloader")}) {
         if (fs::exists(path))
            copies_.push_back(path);
      }
      for (const Path &folder : {wine.dlls_32, wine.libraries / "i386-windows"}) {
         if (fs::exists(folder))
            dll_folders_.push_back(folder);
      }
   }

   /// Changes whenever the tree would.
   std::string name() const
   {
      std::string facts = "layout 2/";
      for (const std::string &dll : replaced_)
         facts += dll + '/';
      for (const auto &paths : {copies_, dll_folders_}) {
         for (const Path &path : paths)
            facts += format("%s:%lld:", path.c_str(),
                            (long long)fs::last_write_time(path).time_since_epoch().count());
      }
      return format("%016zx", std::hash<std::string>{}(facts));
   }

   void build(const Path &tree) const
   {
      mirror("/", tree);
      // Debian keeps the 32-bit DLLs apart, where the 64-bit Wine does not look.
      for (const Path &folder : dll_folders_)
         link_dlls(folder, tree / wine_.libraries.relative_path() / folder.filename());
   }

private:
   /// Mirrors the real `folder` as `image`, going down only towards what differs.
   void mirror(const Path &folder, const Path &image) const
   {
      fs::create_directories(image);
      for (const Path &path : fs::directory_iterator(folder)) {
         const auto lies_inside = [&](const Path &copy) { return lies_in(copy, path); };
         if (std::ranges::count(copies_, path))
            fs::copy_file(path, image / path.filename());
         else if (std::ranges::any_of(copies_, lies_inside))
            mirror(path, image / path.filename());
         else if (is_needed(path) && !is_left_out(path))
            fs::create_symlink(path, image / path.filename());
      }
   }

   void link_dlls(const Path &folder, const Path &image) const
   {
      fs::create_directories(image);
      for (const Path &path : fs::directory_iterator(folder)) {
         const std::string name = path.filename();
         const Path link = image / (replaced_.contains(name) ? "wine-" + name : name);
         if (!fs::is_symlink(link))
            fs::create_symlink(path, link);
      }
   }

   /// The folders of DLLs come later. Without its 32-bit loader, Wine runs in WoW64 mode.
   bool is_left_out(const Path &path) const
   {
      const Path name = path.filename();
      if (path.parent_path() == wine_.libraries &&
          (name == "x86_64-windows" || name == "i386-windows" || name == "i386-unix"))
         return true;
      return path.parent_path() == wine_.loader.parent_path() &&
             (name == "wine" || name == "wine-preloader");
   }

   /// Wine reaches its server and its data by relative paths. The rest of the system stays out.
   bool is_needed(const Path &path) const
   {
      const Path name = path.filename();
      return lies_in(path, wine_.libraries) || name == "share" || name == "bin" ||
             name.native().starts_with("wine");
   }

   const Installation &wine_;
   const std::set<std::string> &replaced_;
   /// Wine finds its folders from the real paths of these, so links to them would lead it back.
   std::vector<Path> copies_;
   std::vector<Path> dll_folders_;
};

} // namespace

Path shadow_loader(const Installation &wine, const std::set<std::string> &replaced)
{
   const Shadow shadow(wine, replaced);
   const Path tree = cache_folder() / "wine" / shadow.name();
   Path loader = tree / wine.loader.relative_path();
   if (fs::exists(loader))
      return loader;

   // Built aside and renamed, so that an interrupted or a second run never sees half a tree.
   const Path draft = tree.native() + format(".%d", getpid());
   std::error_code ignored;
   try {
      fs::remove_all(draft);
      shadow.build(draft);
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
