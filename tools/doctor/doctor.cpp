// SPDX-License-Identifier: MIT

// d3dpipe doctor: tries all that a Windows program needs, and names the remedy for each fault.

#include <algorithm>
#include <cstring>

#include <sys/stat.h>
#include <unistd.h>
#include <xcb/xcb.h>

#include "client/device.h"
#include "prefix/prefix.h"
#include "subcommands.h"
#include "subprocess.h"
#include "wine/places.h"
#include "wine/wow64.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;
using wine::Path;

constexpr unsigned oldest_wine = 8, newest_wine = 10;

/// A check that finds a fault throws an Error with the cause and the remedy.
struct Finding {
   std::string text;
   bool warning = false; ///< programs run, but not as well as they could
};

Finding check_wine()
{
   const wine::Installation wine = wine::find_installation();
   const Transcript answer = transcribe({"env", "WINEDEBUG=-all", wine.command, "--version"}, 60);
   const std::string name = answer.lines.empty() ? "" : answer.lines.back();
   const long major = name.starts_with("wine-") ? std::strtol(name.c_str() + 5, nullptr, 10) : 0;
   if (!major)
      reject("`%s --version` gives no version (%s); reinstall Wine, or set WINE to another",
             wine.command.c_str(), answer.ending.text().c_str());
   if (major < oldest_wine)
      reject("%s is too old; install Wine %u or later", name.c_str(), oldest_wine);
   const std::string text = name + ", at " + wine.command.native();
   if (major > newest_wine)
      return {format("%s; none after Wine %u has been checked", text.c_str(), newest_wine), true};
   return {text};
}

Finding check_mode()
{
   const wine::Installation wine = wine::find_installation();
   wine::check_32_bit(wine, wine::find_dlls(), wine::find_prefix());
   return {"WoW64, with the 32-bit DLLs in " + wine.dlls_32.native()};
}

Finding check_prefix()
{
   const prefix::Prefix prefix(wine::find_prefix());
   const std::string name = prefix.root();
   struct stat status;
   if (stat(name.c_str(), &status))
      return {name + " does not exist yet; drawing the triangle creates it"};
   if (!S_ISDIR(status.st_mode) || status.st_uid != getuid() || access(name.c_str(), W_OK))
      reject("%s is not a folder that you own and can write to; set WINEPREFIX to one",
             name.c_str());
   wine::check_prefix(prefix.root());

   std::string installed;
   for (const std::string &dll : prefix.installed()) {
      if (!prefix.is_current(dll, wine::find_dlls()))
         return {format("the %s in %s is not this d3dpipe's; run `d3dpipe install` again",
                        dll.c_str(), name.c_str()),
                 true};
      installed += " " + dll;
   }
   return {installed.empty() ? name : name + ", with ours installed:" + installed};
}

Finding check_display()
{
   const std::string name = setting("DISPLAY");
   if (name.empty())
      reject("DISPLAY is not set; use a terminal of an X11 or Xwayland desktop, or `xvfb-run`");
   const std::unique_ptr<xcb_connection_t, decltype(&xcb_disconnect)> connection(
      xcb_connect(nullptr, nullptr), xcb_disconnect);
   if (xcb_connection_has_error(connection.get()))
      reject(
         "the X server %s does not answer, or does not let you in; correct DISPLAY or XAUTHORITY",
         name.c_str());

   constexpr std::string_view wanted = "Present";
   const std::unique_ptr<xcb_query_extension_reply_t, decltype(&std::free)> extension(
      xcb_query_extension_reply(connection.get(),
                                xcb_query_extension(connection.get(), wanted.size(), wanted.data()),
                                nullptr),
      std::free);
   if (!extension || !extension->present)
      return {name + " lacks the Present extension, so frames are copied and can tear; use a local "
                     "X server that has it",
              true};
   return {name + ", with the Present extension"};
}

Finding check_render_nodes()
{
   std::string names;
   std::error_code none;
   for (const Path &node : fs::directory_iterator("/dev/dri", none)) {
      if (!node.filename().native().starts_with("renderD"))
         continue;
      if (access(node.c_str(), R_OK | W_OK))
         return {format("cannot open %s: %s; join the group render, and log in again", node.c_str(),
                        std::strerror(errno)),
                 true};
      names += (names.empty() ? "" : ", ") + node.native();
   }
   if (names.empty())
      return {"none in /dev/dri, so the CPU draws; load the GPU's kernel driver, or pass /dev/dri "
              "into the container",
              true};
   return {names};
}

Finding check_driver()
try {
   const d3dpipe_caps caps = Device().caps();
   return {format("%s, on %s", caps.driver, caps.device)};
} catch (const Error &error) {
   reject("%s; correct or unset the D3DPIPE_ variables, and see `d3dpipe info`", error.what());
}

Finding draw_triangle(std::vector<std::string> words, const char *folder)
{
   constexpr unsigned timeout = 600;
   constexpr std::string_view success = "drawn by ";
   const Path program = wine::find_dlls() / folder / "programs/d3dpipe-triangle.exe";
   if (!fs::exists(program))
      reject("%s is missing; reinstall d3dpipe, or run ci/setup", program.c_str());
   words.push_back(program);

   const auto [ending, lines] = transcribe(words, timeout);
   const auto result =
      std::ranges::find_if(lines, [&](auto &line) { return line.starts_with(success); });
   if (result != lines.end() && !result->starts_with("drawn by d3dpipe"))
      reject(
         "%s, not by d3dpipe; take d3d9 out of WINEDLLOVERRIDES, and run `d3dpipe install` again",
         result->c_str());
   if (result != lines.end() && ending.succeeded())
      return {*result};

   std::string output;
   for (size_t i = lines.size() - std::min<size_t>(lines.size(), 10); i < lines.size(); i++)
      output += "\n   " + lines[i];
   reject("%s. Try a new WINEPREFIX; if that fails too, report a bug with these lines:%s",
          ending.text().c_str(), output.c_str());
}

class Doctor {
public:
   /// Returns whether programs can run, as far as this check goes.
   bool check(const char *subject, const std::function<Finding()> &look, bool possible = true)
   {
      if (!possible) {
         print("skipped", subject, "needs a fault above put right");
         return false;
      }
      try {
         const Finding finding = look();
         print(finding.warning ? "warning" : "ok", subject, finding.text);
         return true;
      } catch (const std::exception &) {
         print("FAULT", subject, current_error().what());
         faults_++;
         return false;
      }
   }

   int finish() const
   {
      std::printf("%u fault%s\n", faults_, faults_ == 1 ? "" : "s");
      return faults_ ? 1 : 0;
   }

private:
   static void print(const char *verdict, const char *subject, const std::string &text)
   {
      std::printf("%-8s %s: %s\n", verdict, subject, text.c_str());
      std::fflush(stdout);
   }

   unsigned faults_ = 0;
};

} // namespace

int doctor()
{
   Doctor doctor;
   bool ready = doctor.check("d3dpipe", [] {
      return Finding{D3DPIPE_VERSION ", with its DLLs in " + wine::find_dlls().native()};
   });
   ready &= doctor.check("Wine", check_wine);
   const bool has_prefix = doctor.check("prefix", check_prefix);
   ready &= has_prefix;
   const bool has_32_bit = doctor.check("32-bit mode", check_mode, ready);
   ready &= doctor.check("display", check_display);
   doctor.check("render nodes", check_render_nodes);
   ready &= doctor.check("driver", check_driver);

   const std::vector<std::string> run{own_path(), "run"};
   doctor.check(
      "64-bit triangle", [&] { return draw_triangle(run, "x86_64-windows"); }, ready);
   doctor.check(
      "32-bit triangle", [&] { return draw_triangle(run, "i386-windows"); }, ready && has_32_bit);
   if (has_prefix && prefix::Prefix(wine::find_prefix()).installed().contains("d3d9.dll")) {
      const auto plain = [] {
         return draw_triangle({wine::find_installation().command}, "x86_64-windows");
      };
      doctor.check("triangle on plain Wine", plain, ready);
   }
   return doctor.finish();
}

} // namespace d3dpipe::tools
