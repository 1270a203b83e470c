// SPDX-License-Identifier: MIT

// d3dpipe run: checks all that could make a program fail to load the driver, then becomes Wine.

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include <unistd.h>

#include "base/error.h"
#include "base/log.h"
#include "base/pacing.h"
#include "capture/captures.h"
#include "client/device.h"
#include "prefix/prefix.h"
#include "subcommands.h"
#include "subprocess.h"
#include "wine/places.h"
#include "wine/program.h"
#include "wine/shadow.h"
#include "wine/wineboot.h"
#include "wine/wow64.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;
using wine::bridge_dll;
using wine::Path;

std::string joined(const std::string &first, char separator, const std::string &second)
{
   return first.empty() || second.empty() ? first + second : first + separator + second;
}

std::vector<char *> pointers_to(std::vector<std::string> &words)
{
   std::vector<char *> pointers;
   pointers.reserve(words.size() + 1);
   for (std::string &word : words)
      pointers.push_back(word.data());
   pointers.push_back(nullptr);
   return pointers;
}

/// The real Wine makes it, so that it holds nothing of ours.
void create_prefix(const wine::Installation &wine, const Path &prefix)
{
   std::error_code error;
   if (fs::create_directories(prefix, error); error)
      reject("cannot create the Wine prefix %s: %s", prefix.c_str(), error.message().c_str());

   if (!wine::wineboot(wine.command, "--init"))
      reject("Wine could not create the prefix %s", prefix.c_str());
}

/// A wrong one would otherwise show only as the program's own complaint.
void check_settings()
{
   vsync_setting();
   frame_limit_setting();
   // Opening a device delays the program's first frame, and the default one needs no check.
   if (!setting("D3DPIPE_DRIVER").empty() || !setting("D3DPIPE_DISABLE").empty())
      const Device device;
}

void select_dlls(const Path &dlls, const std::set<std::string> &replaced)
{
   // Of two overrides the later counts. With '*', one also beats those in the registry.
   std::string names = std::string(bridge_dll) + ",*" + bridge_dll;
   for (const std::string &name : replaced)
      names.append(",").append(name).append(",*").append(name);
   setenv("WINEDLLOVERRIDES", joined(setting("WINEDLLOVERRIDES"), ';', names + "=b").c_str(), 1);
   setenv("WINEDLLPATH", joined(dlls, ':', setting("WINEDLLPATH")).c_str(), 1);
   // Wine loads a builtin only if a file of its name is on the Windows search path.
   const std::string folders = joined(dlls / "x86_64-windows", ';', dlls / "i386-windows");
   setenv("WINEPATH", joined(setting("WINEPATH"), ';', folders).c_str(), 1);
}

} // namespace

int run(const RunOptions &options)
{
   const Path prefix = wine::find_prefix();
   const bool is_32_bit = !options.as_wine && wine::check_program(options.command[0], prefix) == 32;
   const wine::Installation wine = wine::find_installation();
   const Path dlls = wine::find_dlls();
   if (is_32_bit)
      wine::check_32_bit(wine, dlls, prefix);
   check_settings();

   const std::set<std::string> replaced =
      options.as_wine ? prefix::Prefix(prefix).installed() : wine::replaced_dlls(dlls);
   std::vector<std::string> words = options.command;
   words.insert(words.begin(), wine::shadow_loader(wine, replaced));

   // As Debian's `wine` does, which this bypasses.
   setenv("WINEDEBUG", "fixme-all", 0);
   if (is_32_bit || (options.as_wine && !wine.dlls_32.empty()))
      wine::add_32_bit_files(wine, prefix);
   else if (!fs::exists(prefix / "drive_c/windows/system32"))
      create_prefix(wine, prefix);
   select_dlls(dlls, replaced);
   if (!options.capture.empty())
      begin_capture(options.capture);

   execv(words[0].c_str(), pointers_to(words).data());
   reject("cannot start %s: %s", words[0].c_str(), std::strerror(errno));
}

} // namespace d3dpipe::tools
