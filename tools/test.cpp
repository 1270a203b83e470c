// SPDX-License-Identifier: MIT

// Each test runs in a process of its own, so that a crash or a hang is one result among others.

#include <algorithm>
#include <cerrno>
#include <cinttypes>
#include <csignal>
#include <cstdio>
#include <filesystem>

#include <sys/wait.h>
#include <unistd.h>

#include "script/script.h"
#include "subcommands.h"

namespace d3dpipe::tools {
namespace {

namespace fs = std::filesystem;

/// From best to worst. All but `submitted` are Piglit's.
enum class Result { skip, submitted, pass, fail, timeout, crash };
constexpr const char *result_names[] = {"skip", "submitted", "pass", "fail", "timeout", "crash"};

/// A child exits with this plus its result, so that a stray exit(0) is no pass.
constexpr int first_result_code = 80;

struct TestFile {
   std::string path;
   fs::path image; ///< unique among the tests of one folder
};

std::vector<TestFile> find_tests(const std::string &path)
{
   if (std::error_code error; !fs::is_directory(path, error))
      return {{path, fs::path(path).filename()}};

   std::vector<TestFile> tests;
   try {
      for (const fs::directory_entry &entry : fs::recursive_directory_iterator(path)) {
         if (!is_script_path(entry.path().native()) || entry.is_directory())
            continue;
         std::string name = entry.path().lexically_relative(path);
         std::ranges::replace(name, '/', '@');
         tests.push_back({entry.path(), name});
      }
   } catch (const fs::filesystem_error &error) {
      reject("cannot search %s: %s", path.c_str(), error.code().message().c_str());
   }
   if (tests.empty())
      reject("%s holds no *%s file", path.c_str(), script_extension.data());
   std::ranges::sort(tests, {}, &TestFile::path);
   return tests;
}

void save_failure(Session &session, const TestFile &test, const TestOptions &options)
{
   const fs::path image = (options.images / test.image).replace_extension(".fail.png");
   std::error_code reported_by_save;
   fs::create_directories(options.images, reported_by_save);
   save_png(session.device, session.source, image);
   std::printf("the image is in %s\n", image.c_str());
}

Result run_here(const TestFile &test, const TestOptions &options)
try {
   const Script script(test.path);
   if (!script.checks_something)
      reject("%s: the test checks nothing: it has no 'probe' or 'expect'", test.path.c_str());

   Session session(script.device_desc);
   if (const std::string reason = script.unmet_requirement(session); !reason.empty()) {
      std::printf("%s: %s\n", test.path.c_str(), reason.c_str());
      return Result::skip;
   }

   script.prepare(session);
   session.executes = !options.submit_only;
   try {
      script.run(session);
      if (session.executes)
         return Result::pass;
      const d3dpipe_counters counters = session.settled_counters();
      std::printf("%s: %" PRIu64 " draws, %" PRIu64 " shaders\n", test.path.c_str(),
                  counters.draws_out, counters.shaders);
      return Result::submitted;
   } catch (const Error &error) {
      std::puts(error.what());
      save_failure(session, test, options);
      return Result::fail;
   }
} catch (...) {
   std::puts(current_error().what());
   return Result::fail;
}

Result run_apart(const TestFile &test, const TestOptions &options)
{
   std::fflush(stdout);
   const pid_t child = fork();
   if (child == 0) {
      alarm(options.timeout);
      std::exit(first_result_code + int(run_here(test, options)));
   }

   int status = 0;
   if (child < 0 || waitpid(child, &status, 0) < 0)
      reject("cannot run a test: %s", std::strerror(errno));
   if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) {
      std::printf("%s: no result after %u s\n", test.path.c_str(), options.timeout);
      return Result::timeout;
   }
   if (WIFSIGNALED(status)) {
      std::printf("%s: %s\n", test.path.c_str(), strsignal(WTERMSIG(status)));
      return Result::crash;
   }
   const auto result = Result(WEXITSTATUS(status) - first_result_code);
   return result >= Result::skip && result <= Result::fail ? result : Result::crash;
}

std::vector<Result> run_all(const TestOptions &options)
{
   std::vector<TestFile> tests;
   for (const std::string &path : options.paths)
      std::ranges::copy(find_tests(path), std::back_inserter(tests));

   // So that a fallback is announced here, once, and not by each test's process.
   if (tests.size() > 1)
      const Device first;

   std::vector<Result> results;
   for (const TestFile &test : tests) {
      results.push_back(run_apart(test, options));
      std::printf("%s: %s\n", result_names[size_t(results.back())], test.path.c_str());
   }
   return results;
}

void print_result_line(Result result)
{
   std::printf("PIGLIT: {\"result\": \"%s\" }\n",
               result == Result::submitted ? "notrun" : result_names[size_t(result)]);
}

} // namespace

int test(const TestOptions &options)
{
   std::vector<Result> results;
   try {
      results = run_all(options);
   } catch (const Error &) {
      print_result_line(Result::fail);
      throw;
   }

   const size_t passed =
      std::ranges::count(results, options.submit_only ? Result::submitted : Result::pass);
   const size_t skipped = std::ranges::count(results, Result::skip);
   const size_t failed = results.size() - passed - skipped;
   if (results.size() > 1)
      std::printf("%zu %s, %zu failed, %zu skipped\n", passed,
                  options.submit_only ? "submitted" : "passed", failed, skipped);
   print_result_line(std::ranges::max(results));
   return failed ? 1 : 0;
}

} // namespace d3dpipe::tools
