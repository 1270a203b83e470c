// SPDX-License-Identifier: MIT

// d3dpipe report: the machine, the conformance suite and the benchmark, in one file for a bug.

#include <algorithm>
#include <cstring>
#include <fstream>
#include <thread>

#include <sys/utsname.h>
#include <unistd.h>

#include "base/error.h"
#include "subcommands.h"
#include "subprocess.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view title = "d3dpipe report";
constexpr const char *variable_prefixes[] = {"D3DPIPE_",  "GALLIUM_", "MESA_", "LIBGL_",
                                             "DRI_PRIME", "LP_",      "AMD_",  "INTEL_",
                                             "ZINK_",     "NIR_"};

/// What follows the first line that begins with `key`.
std::string value_in(const fs::path &file, std::string_view key)
{
   std::ifstream stream(file);
   for (std::string line; std::getline(stream, line);) {
      if (line.starts_with(key))
         return std::string(trim(line.substr(key.size())));
   }
   return "unknown";
}

class Report {
public:
   explicit Report(const std::string &path) : path_(path), home_(setting("HOME") + '/')
   {
      std::string first_line;
      if (std::error_code error; fs::is_regular_file(path, error) &&
                                 std::getline(std::ifstream(path), first_line) &&
                                 first_line != title)
         reject("--output would overwrite %s, which is not a report", path.c_str());
      file_.open(path);
      write(title);
   }

   /// At once, since the next test may hang the GPU and the machine with it.
   void write(std::string_view text)
   {
      std::string line(text);
      // The name of the home folder is often the user's.
      for (size_t place = 0; home_.size() > 2 && (place = line.find(home_, place)) != line.npos;)
         line.replace(place++, home_.size(), "~/");
      if (!(file_ << line << '\n' << std::flush))
         reject("cannot write %s: %s", path_.c_str(), std::strerror(errno));
   }

   /// Adds the output of a subcommand, and returns a line on how that went.
   std::string add(const char *heading, std::vector<std::string> words)
   {
      constexpr unsigned timeout = 3600;
      std::fprintf(stderr, "%s...\n", heading);
      write(format("\n== %s\n", heading));
      words.insert(words.begin(), own_path());
      std::string counts;
      const auto on_line = [&](std::string_view line) {
         write(line);
         if (line.find(" passed, ") != line.npos && line.ends_with(" skipped"))
            counts = line;
      };
      const Ending ending = run_process({.words = words, .on_line = on_line, .timeout = timeout});
      const std::string result = ending.succeeded() ? "done" : "FAILED, with " + ending.text();
      return format("%s: %s", heading, (counts.empty() ? result : counts).c_str());
   }

private:
   std::string path_, home_;
   std::ofstream file_;
};

void describe_machine(Report &report)
{
   utsname system{};
   uname(&system);
   report.write("\n== Machine\n");
   report.write("system: " + value_in("/etc/os-release", "PRETTY_NAME="));
   report.write(format("kernel: %s %s", system.release, system.machine));
   report.write(format("processor: %u threads of %s", std::thread::hardware_concurrency(),
                       value_in("/proc/cpuinfo", "model name\t:").c_str()));
   report.write("memory: " + value_in("/proc/meminfo", "MemTotal:"));
   std::error_code none;
   for (const fs::path &node : fs::directory_iterator("/sys/class/drm", none)) {
      const fs::path facts = node / "device/uevent";
      if (node.filename().native().starts_with("renderD"))
         report.write(format("%s: PCI id %s, kernel driver %s", node.filename().c_str(),
                             value_in(facts, "PCI_ID=").c_str(),
                             value_in(facts, "DRIVER=").c_str()));
   }
   for (char **entry = environ; *entry; entry++) {
      const std::string_view variable = *entry;
      if (std::ranges::any_of(variable_prefixes, [&](auto *p) { return variable.starts_with(p); }))
         report.write(variable);
   }
}

} // namespace

int report(const ReportOptions &options)
{
   const fs::path tests =
      options.tests.empty() ? own_path().parent_path() / "conformance" : fs::path(options.tests);
   if (std::error_code error; !fs::exists(tests, error))
      reject("the conformance tests are not in %s; --tests names their folder", tests.c_str());
   const fs::path images = fs::path(options.output).replace_extension().native() + "-images";

   Report report(options.output);
   describe_machine(report);
   const std::string summary[] = {
      report.add("Drivers", {"info"}),
      report.add("Conformance", {"test", "--images", fs::absolute(images), fs::canonical(tests)}),
      report.add("Benchmark", {"bench", format("--rounds=%u", options.rounds)}),
   };
   report.write("\n== Summary\n");
   for (const std::string &line : summary) {
      report.write(line);
      std::puts(line.c_str());
   }
   std::printf("Attach %s to the bug.\n", options.output.c_str());
   if (fs::exists(images))
      std::printf("The images of failed tests are in %s.\n", images.c_str());
   return 0;
}

} // namespace d3dpipe::tools
