// SPDX-License-Identifier: MIT

// d3dpipe profile: `run` or `replay` under perf, and where the time went.

#include <algorithm>
#include <cinttypes>
#include <csignal>
#include <cstring>
#include <memory>

#include <cxxabi.h>
#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "capture/captures.h"
#include "capture/player.h"
#include "profile/tally.h"
#include "subprocess.h"
#include "wine/places.h"
#include "wine/program.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;
using profile::Function;
using profile::part_names;

/// Not a multiple of any frame rate.
constexpr unsigned samples_a_second = 997;

void require_perf()
{
   const char *install = "install it (on Debian: linux-perf)";
   Transcript version;
   try {
      version = transcribe({"perf", "--version"}, 60);
   } catch (const Error &error) {
      fail(error.result(), "%s; %s", error.what(), install);
   }
   if (!version.ending.succeeded())
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "`perf --version` fails; %s for the running kernel",
           install);

   perf_event_attr event{.type = PERF_TYPE_SOFTWARE, .size = sizeof event};
   event.config = PERF_COUNT_SW_CPU_CLOCK;
   event.exclude_kernel = true;
   const long descriptor = syscall(SYS_perf_event_open, &event, 0, -1, -1, 0);
   if (descriptor < 0)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE,
           "the kernel does not let perf measure: %s. As root, run `sysctl "
           "kernel.perf_event_paranoid=1`; a container must also allow perf_event_open",
           std::strerror(errno));
   close(int(descriptor));
}

class ScratchFolder {
public:
   ScratchFolder() : path_(fs::temp_directory_path() / "d3dpipe-XXXXXX")
   {
      if (!mkdtemp(path_.data()))
         reject("cannot create %s: %s", path_.c_str(), std::strerror(errno));
   }
   ScratchFolder(const ScratchFolder &) = delete;
   ScratchFolder &operator=(const ScratchFolder &) = delete;
   ~ScratchFolder()
   {
      std::error_code ignored;
      fs::remove_all(path_, ignored);
   }

   fs::path path() const { return path_; }

private:
   std::string path_;
};

std::vector<std::string> workload(std::vector<std::string> words)
{
   if (!is_capture(words[0])) {
      wine::check_program(words[0], wine::find_prefix());
      words.insert(words.begin(), {own_path(), "run", "--"});
      return words;
   }
   const capture::CallReader readable(words[0]);
   words[0] = fs::absolute(words[0]);
   if (words.size() == 1)
      words.emplace_back("--loop=1");
   words.insert(words.begin(), {own_path(), "replay"});
   return words;
}

Ending record(const std::vector<std::string> &command, const fs::path &data)
{
   std::vector<std::string> words{"perf",
                                  "record",
                                  "--quiet",
                                  "--event=cpu-clock",
                                  format("--freq=%u", samples_a_second),
                                  "-g",
                                  "--user-callchains",
                                  "--no-buildid",
                                  "--no-buildid-cache",
                                  "--no-bpf-event",
                                  "--output=" + data.native(),
                                  "--"};
   words.insert(words.end(), command.begin(), command.end());
   // Ctrl-C ends the program and the recording, and we go on to the results.
   const auto before = std::signal(SIGINT, [](int) {});
   const Ending ending = run_process({.words = words});
   std::signal(SIGINT, before);
   return ending;
}

/// Without the parameters, which can fill a screen.
std::string readable_name(const std::string &symbol)
{
   constexpr size_t longest = 110;
   const std::unique_ptr<char, decltype(&std::free)> demangled(
      symbol.starts_with("_Z") ? abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, nullptr)
                               : nullptr,
      std::free);
   std::string name = demangled ? demangled.get() : symbol;
   constexpr std::string_view anonymous = "(anonymous namespace)::";
   for (size_t place; (place = name.find(anonymous)) != std::string::npos;)
      name.erase(place, anonymous.size());
   for (size_t i = 0, depth = 0; i < name.size(); i++) {
      depth += (name[i] == '<') - (name[i] == '>');
      if (name[i] == '(' && !depth)
         name.resize(i);
   }
   return name.size() > longest ? name.substr(0, longest) + "..." : name;
}

void print(const std::map<Function, uint64_t> &samples, size_t top)
{
   uint64_t total = 0;
   std::array<uint64_t, part_names.size()> parts{};
   std::vector<std::pair<uint64_t, const Function *>> functions;
   for (const auto &[function, count] : samples) {
      total += count;
      parts[size_t(function.part)] += count;
      functions.emplace_back(count, &function);
   }

   const auto percent = [&](uint64_t count) { return 100.0 * double(count) / double(total); };
   std::printf("\n%" PRIu64 " samples: %.2f s of CPU time, over all threads\n\n", total,
               double(total) / samples_a_second);
   for (size_t i = 0; i < parts.size(); i++)
      std::printf("%5.1f%%  %s\n", percent(parts[i]), part_names[i]);

   std::puts("\nTop functions");
   std::ranges::stable_sort(functions, std::greater{}, [](auto &entry) { return entry.first; });
   functions.resize(std::min(top, functions.size()));
   for (const auto &[count, function] : functions) {
      const std::string name =
         function->symbol.empty() ? "(no name)" : readable_name(function->symbol);
      std::printf("%5.1f%%  %-14s  %s%s\n", percent(count), part_names[size_t(function->part)],
                  printable(name).c_str(),
                  function->module.empty() ? "" : printable(" in " + function->module).c_str());
   }
}

} // namespace

int profile_time(const ProfileOptions &options)
{
   const std::vector<std::string> command = workload(options.command);
   require_perf();
   const ScratchFolder scratch;
   const fs::path data =
      options.output.empty() ? scratch.path() / "perf.data" : fs::absolute(options.output);
   if (std::error_code error; fs::exists(data, error))
      reject("--output would overwrite %s", data.c_str());

   const Ending recording = record(command, data);
   if (std::error_code error; !fs::exists(data, error))
      reject("perf could not record into %s (%s)", data.c_str(), recording.text().c_str());

   profile::Tally tally(own_path());
   Process script{.words = {"perf", "script", "--input=" + data.native()},
                  .on_line = [&](std::string_view line) { tally.take_line(line); },
                  .with_errors = false};
   script.words.insert(script.words.end(), tally.script_options.begin(),
                       tally.script_options.end());
   const Ending reading = run_process(script);
   if (!reading.succeeded())
      reject("`perf script` failed (%s)", reading.text().c_str());
   if (tally.samples().empty())
      reject("perf took no samples");

   print(tally.samples(), options.top);
   if (!recording.succeeded() && recording.status != SIGINT)
      reject("%s ended with %s", options.command[0].c_str(), recording.text().c_str());
   return 0;
}

} // namespace d3dpipe::tools
