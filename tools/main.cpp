// SPDX-License-Identifier: MIT

// The command line. CLI11 is slow to compile, so no other file includes it.

#include <climits>
#include <cstdio>
#include <cstdlib>

#include <CLI/CLI.hpp>

#include "base/error.h"
#include "capture/captures.h"
#include "subcommands.h"

namespace d3dpipe::tools {
namespace {

constexpr int exit_failure = 1, exit_usage = 2;

class CommandLine {
public:
   CommandLine()
   {
      app_.set_version_flag("--version", "d3dpipe " D3DPIPE_VERSION);
      app_.require_subcommand(0, 1);
      add_driver_option(app_);
      add_run();
      add("doctor", "Check Wine, the prefix, the display and the GPU, and draw a triangle", doctor);
      add_install("install", "Switch a Wine prefix over to this driver", install);
      add_install("uninstall", "Give a Wine prefix back what it had", uninstall);
      add_replay();
      add_profile();
      add_report();
      add_test();
      add_dump();
      add_bench();
      add("info", "List the drivers, their devices and their caps", info);
   }

   int execute(int argc, char **argv)
   {
      try {
         app_.parse(argc, argv);
      } catch (const CLI::ParseError &error) {
         return app_.exit(error) ? exit_usage : 0;
      }
      if (!chosen_) {
         std::fputs(app_.help().c_str(), stderr);
         return exit_usage;
      }
      // Through the environment it also reaches the programs that we start.
      if (!driver_.empty())
         setenv("D3DPIPE_DRIVER", driver_.c_str(), 1);
      return chosen_();
   }

private:
   void add_driver_option(CLI::App &command)
   {
      command.add_option("--driver", driver_, "The Gallium driver (default: $D3DPIPE_DRIVER)")
         ->type_name("NAME");
   }

   CLI::App &add(const char *name, const char *summary, const std::function<int()> &action)
   {
      CLI::App &command = *app_.add_subcommand(name, summary);
      command.callback([this, action] { chosen_ = action; });
      add_driver_option(command);
      return command;
   }

   static std::vector<CLI::Option *> add_vertex_options(CLI::App &command, VertexOptions &vertex)
   {
      return {
         command.add_option("--fvf", vertex.fvf, "The vertex format: 0x44, or 'xyzrhw|diffuse'")
            ->type_name("FVF"),
         command.add_option("--vertex-size", vertex.size, "The stride (default: from --fvf)")
            ->type_name("BYTES"),
      };
   }

   static CLI::Option *add_setting(CLI::App &command, const char *name, const char *variable,
                                   const char *summary)
   {
      return command.add_option_function<std::string>(
         name, [variable](const std::string &value) { setenv(variable, value.c_str(), 1); },
         format("%s (default: $%s)", summary, variable));
   }

   void add_run()
   {
      CLI::App &command = add("run", "Run a Windows program under Wine on this driver",
                              [this] { return run(run_); });
      command.add_option("command", run_.command, "The program, then its arguments")
         ->type_name("PROGRAM.exe [ARGUMENT...]")
         ->required();
      command.add_option("--capture", run_.capture, "Record the program's drawing, for replay")
         ->type_name("FILE");
      add_setting(command, "--vsync", "D3DPIPE_VSYNC", "Wait for the display, or never")
         ->type_name("on|off");
      add_setting(command, "--frame-limit", "D3DPIPE_FRAME_LIMIT", "Frames a second, at most")
         ->type_name("N");
      command.add_flag("--as-wine", run_.as_wine,
                       "Take Wine's arguments; replace only the installed APIs");
      // Options after the program's name are the program's.
      command.positionals_at_end();
   }

   void add_install(const char *name, const char *summary, int (*action)(const InstallOptions &))
   {
      add(name, summary, [this, action] { return action(install_); })
         .add_option("apis", install_.apis, "Which APIs (default: all)")
         ->type_name("API")
         ->transform(CLI::IsMember(api_names(), CLI::ignore_case));
   }

   void add_profile()
   {
      CLI::App &command = add("profile", "Show where the time of a program or a capture goes",
                              [this] { return profile_time(profile_); });
      command.add_option("command", profile_.command, "Then the arguments for `run` or `replay`")
         ->type_name("PROGRAM.exe|CAPTURE [ARGUMENT...]")
         ->required();
      command.add_option("-o,--output", profile_.output, "Keep perf's data")->type_name("FILE");
      command.add_option("--top", profile_.top, "How many functions to list")
         ->type_name("N")
         ->capture_default_str();
      command.positionals_at_end();
   }

   void add_report()
   {
      CLI::App &command =
         add("report", "Run the tests and the benchmark, and write a report for a bug",
             [this] { return report(report_); });
      command.add_option("-o,--output", report_.output, "The report")
         ->type_name("FILE")
         ->capture_default_str();
      command.add_option("--tests", report_.tests, "The conformance tests (default: our own)")
         ->type_name("FOLDER");
      command.add_option("--rounds", report_.rounds, "Of the benchmark")
         ->type_name("N")
         ->check(CLI::Range(1, 10'000))
         ->capture_default_str();
   }

   void add_capture_options(CLI::App &command, CLI::Option *output)
   {
      CLI::Option *frame = command.add_option("--frame", replay_.frame, "Stop after this frame")
                              ->type_name("N")
                              ->check(CLI::Range(1, INT_MAX));
      CLI::Option *frames =
         command.add_option("--frames", replay_.frames, "Write every frame")->type_name("FOLDER");
      CLI::Option *check =
         command.add_flag("--check", replay_.check, "Fail if a pixel is not as recorded");
      const std::vector options = {
         frame,
         frames,
         check,
         command
            .add_flag("--unfinished", replay_.unfinished, "Write the frame that a crash cut off")
            ->needs(output)
            ->excludes(frame),
         command.add_option("--loop", replay_.loop, "Time this many passes")
            ->type_name("N")
            ->check(CLI::Range(1, INT_MAX))
            ->excludes(output, frames, check),
      };
      for (CLI::Option *option : options)
         option->group("Options for a capture");

      command.parse_complete_callback([this, options, output] {
         if (is_capture(replay_.file))
            return;
         for (const CLI::Option *option : options) {
            if (*option)
               throw CLI::ValidationError(option->get_name() + " needs a capture, and '" +
                                          replay_.file + "' is none");
         }
         if (!*output)
            throw CLI::RequiredError("Without a capture, --output");
      });
   }

   void add_replay()
   {
      CLI::App &command = add("replay", "Draw a capture, a test file or a raw command buffer",
                              [this] { return replay(replay_); });
      CLI::Option *file =
         command.add_option("file", replay_.file, "A capture or a test file")->type_name("FILE");
      CLI::Option *output =
         command.add_option("-o,--output", replay_.output, "The PNG to write")->type_name("FILE");
      add_capture_options(command, output);

      std::vector raw = {
         command.add_option("--commands", replay_.commands, "A raw DP2 buffer")->type_name("FILE"),
         command.add_option("--vertices", replay_.vertices, "Its vertices")->type_name("FILE"),
         command.add_option("--size", replay_.size, "The size of the target")
            ->type_name("WxH")
            ->capture_default_str(),
         command.add_option("--api", replay_.api, "The Direct3D version whose rules apply")
            ->type_name("VERSION")
            ->capture_default_str(),
      };
      std::ranges::copy(add_vertex_options(command, replay_.vertex), std::back_inserter(raw));
      for (CLI::Option *option : raw)
         option->group("Options for a raw buffer")->excludes(file);
   }

   void add_test()
   {
      CLI::App &command = add("test", "Run conformance tests", [this] { return test(test_); });
      command.add_option("paths", test_.paths, "Test files, or folders to search for *.d3d_test")
         ->type_name("FILE|FOLDER")
         ->required();
      command.add_option("--images", test_.images, "Where the images of failures go")
         ->type_name("FOLDER")
         ->capture_default_str();
      command.add_option("--timeout", test_.timeout, "The limit for each test; 0 for none")
         ->type_name("SECONDS")
         ->capture_default_str();
      command.add_flag("--submit-only", test_.submit_only,
                       "Ignore what probes see, for a GPU that executes nothing");
   }

   void add_dump()
   {
      CLI::App &command =
         add("dump", "Print a capture or a command buffer", [this] { return dump(dump_); });
      CLI::Option *file = command
                             .add_option("file,--commands", dump_.file,
                                         "A capture, a raw DP2 buffer or a *.d3d_test")
                             ->type_name("FILE");
      add_vertex_options(command, dump_.vertex);
      command.add_option("--frame", dump_.frame, "Print only this frame of a capture")
         ->type_name("N")
         ->check(CLI::Range(1, INT_MAX));
      command.add_flag("--tokens", dump_.tokens, "List the tokens and their fields")
         ->excludes(file);
   }

   void add_bench()
   {
      CLI::App &command = add("bench", "Time the driver beside bare Gallium or its peers",
                              [this] { return bench(bench_); });
      command.add_option("workloads", bench_.workloads, "What to time (default: all)")
         ->type_name("NAME")
         ->transform(CLI::IsMember(bench_workload_names(), CLI::ignore_case) |
                     CLI::IsMember(peer_workload_names(), CLI::ignore_case));
      CLI::Option *peers = command.add_flag("--peers", bench_.peers,
                                            "Time a Windows program here, on wined3d and on DXVK");
      command.add_option("--dxvk", bench_.dxvk, "DXVK's 64-bit DLLs (default: ci/setup's)")
         ->type_name("FOLDER")
         ->needs(peers);
      command.add_option("--json", bench_.json, "Write the figures there too")
         ->type_name("FILE")
         ->needs(peers);
      command
         .add_flag("--submit-only", bench_.submit_only,
                   "For drm-shim: take CPU time, and compare no pictures")
         ->excludes(peers);
      command.add_option("--rounds", bench_.rounds, "How many turns each contender gets")
         ->type_name("N")
         ->check(CLI::Range(1, 10'000))
         ->capture_default_str();
   }

   CLI::App app_{"A Direct3D driver on Mesa's Gallium", "d3dpipe"};
   std::function<int()> chosen_;
   std::string driver_;
   BenchOptions bench_;
   DumpOptions dump_;
   InstallOptions install_;
   ProfileOptions profile_;
   ReplayOptions replay_;
   ReportOptions report_;
   RunOptions run_;
   TestOptions test_;
};

} // namespace
} // namespace d3dpipe::tools

int main(int argc, char **argv)
{
   using namespace d3dpipe;
   try {
      const int code = tools::CommandLine().execute(argc, argv);
      if (std::fflush(stdout) || std::ferror(stdout))
         reject("cannot write to standard output");
      return code;
   } catch (...) {
      std::fflush(stdout);
      std::fprintf(stderr, "d3dpipe: %s\n", current_error().what());
      return tools::exit_failure;
   }
}
