// SPDX-License-Identifier: MIT

// d3dpipe install and uninstall.

#include <algorithm>
#include <cstring>
#include <memory>

#include <dirent.h>
#include <sys/file.h>

#include "base/error.h"
#include "prefix/prefix.h"
#include "prefix/registry.h"
#include "subcommands.h"
#include "wine/places.h"
#include "wine/wow64.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;
using prefix::Overrides;
using prefix::Path;
using prefix::Prefix;
using Names = std::vector<std::string>;

struct Api {
   const char *name;
   Names dlls;
};

std::vector<Api> all_apis()
{
   return {
      {"d3d8", {"d3d8.dll"}}, {"d3d9", {"d3d9.dll"}}, {"d3d10", {"d3d10core.dll", "dxgi.dll"}}};
}

std::vector<Api> chosen_apis(const Names &names)
{
   std::vector<Api> apis = all_apis();
   std::erase_if(
      apis, [&](const Api &api) { return !names.empty() && !std::ranges::count(names, api.name); });
   return apis;
}

/// With "builtin", a 32-bit program on plain Wine keeps the DLL that it had.
constexpr const char *our_override = "native,builtin";

/// Keeps out a second install or uninstall for as long as it lives.
std::unique_ptr<DIR, int (*)(DIR *)> lock(const Prefix &prefix)
{
   std::unique_ptr<DIR, int (*)(DIR *)> folder(opendir(prefix.system().c_str()), closedir);
   if (!folder)
      reject("%s is no Wine prefix (%s); set WINEPREFIX to one, or make it with `wineboot`",
             prefix.root().c_str(), std::strerror(errno));
   // Not every file system has locks.
   flock(dirfd(folder.get()), LOCK_EX);
   return folder;
}

/// The registry comes first: until it is right, the saved files must stay.
void restore(const Prefix &prefix, const wine::Installation &wine, const Names &dlls,
             Overrides &overrides)
{
   Overrides changes;
   for (const std::string &dll : dlls) {
      if (overrides[dll] == our_override &&
          (!prefix.was_replaced(dll) || prefix.owner_of(dll) != Prefix::Owner::other))
         overrides[dll] = changes[dll] = prefix.saved_override(dll);
   }
   prefix::write_overrides(wine, prefix.system(), changes);
   for (const std::string &dll : dlls)
      prefix.restore(dll);
}

void switch_over(const Prefix &prefix, const wine::Installation &wine, const Path &folder,
                 const Names &dlls)
{
   Overrides overrides = prefix::read_overrides(wine), changes;
   // What came after an earlier install is the original now.
   Names outdated;
   std::ranges::copy_if(dlls, std::back_inserter(outdated), [&](const std::string &dll) {
      return prefix.installed().contains(dll) && prefix.was_replaced(dll);
   });
   restore(prefix, wine, outdated, overrides);

   for (const std::string &dll : dlls) {
      if (!prefix.installed().contains(dll))
         prefix.save(dll, overrides[dll]);
      changes[dll] = our_override;
   }
   prefix.add_shared_files(folder, wine);
   for (const std::string &dll : dlls)
      prefix.place(dll, folder);
   prefix::write_overrides(wine, prefix.system(), changes);
}

[[noreturn]] void reject_failure(const fs::filesystem_error &error)
{
   reject("cannot change %s: %s; `d3dpipe uninstall` restores what was there",
          (error.path2().empty() ? error.path1() : error.path2()).c_str(),
          error.code().message().c_str());
}

} // namespace

std::vector<std::string> api_names()
{
   Names names;
   for (const Api &api : all_apis())
      names.emplace_back(api.name);
   return names;
}

int install(const InstallOptions &options)
try {
   const Prefix prefix(wine::find_prefix());
   const auto locked = lock(prefix);
   const wine::Installation wine = wine::find_installation();
   const Path folder = wine::find_dlls();
   wine::check_prefix(prefix.root());

   Names dlls;
   std::string report;
   for (const Api &api : chosen_apis(options.apis)) {
      const bool shares_dxgi = std::ranges::count(api.dlls, "dxgi.dll") &&
                               prefix.owner_of("dxgi.dll") == Prefix::Owner::other;
      if (shares_dxgi && options.apis.empty()) {
         report += format("%s: left out, since the prefix's dxgi.dll may serve Direct3D 11; "
                          "`d3dpipe install %s` replaces it\n",
                          api.name, api.name);
         continue;
      }
      for (const std::string &dll : api.dlls) {
         if (!wine::replaced_dlls(folder).contains(dll))
            reject("%s is missing", (folder / "x86_64-windows" / dll).c_str());
         dlls.push_back(dll);
      }
      report += format("%s: installed\n", api.name);
   }
   switch_over(prefix, wine, folder, dlls);
   std::printf("%s64-bit programs now get d3dpipe from any Wine. For 32-bit programs, have the "
               "launcher use this as its Wine:\n%s\n",
               report.c_str(), prefix.launcher().c_str());
   return 0;
} catch (const fs::filesystem_error &error) {
   reject_failure(error);
}

int uninstall(const InstallOptions &options)
try {
   const Prefix prefix(wine::find_prefix());
   const auto locked = lock(prefix);

   Names dlls;
   std::string report;
   for (const Api &api : chosen_apis(options.apis)) {
      std::string outcome = "was not installed";
      for (const std::string &dll : api.dlls) {
         if (!prefix.installed().contains(dll))
            continue;
         dlls.push_back(dll);
         outcome = prefix.was_replaced(dll) ? "uninstalled; the " + dll + " that came later stays"
                                            : "uninstalled";
      }
      report += format("%s: %s\n", api.name, outcome.c_str());
   }
   if (!dlls.empty()) {
      const wine::Installation wine = wine::find_installation();
      Overrides overrides = prefix::read_overrides(wine);
      restore(prefix, wine, dlls, overrides);
   }
   if (prefix.installed().empty())
      prefix.remove_shared_files();
   std::fputs(report.c_str(), stdout);
   return 0;
} catch (const fs::filesystem_error &error) {
   reject_failure(error);
}

} // namespace d3dpipe::tools
