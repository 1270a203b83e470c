// SPDX-License-Identifier: MIT

#include "subprocess.h"

#include <array>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/error.h"

namespace d3dpipe::tools {
namespace {

/// A pipe, read line by line. We keep its other end open, so it never signals an end.
class Lines {
public:
   explicit Lines(const Process &process) : on_line_(process.on_line)
   {
      if (pipe2(ends_.data(), O_CLOEXEC))
         reject("cannot make a pipe: %s", std::strerror(errno));
   }
   Lines(const Lines &) = delete;
   Lines &operator=(const Lines &) = delete;
   ~Lines()
   {
      close(ends_[0]);
      close(ends_[1]);
   }

   int inlet() const { return ends_[1]; }

   /// Passes on what a full pipe holds at most.
   void pump(int milliseconds)
   {
      std::array<char, 1 << 16> buffer;
      pollfd outlet{ends_[0], POLLIN};
      if (poll(&outlet, 1, milliseconds) <= 0)
         return;
      const ssize_t size = read(ends_[0], buffer.data(), buffer.size());
      for (ssize_t i = 0; i < size; i++) {
         if (buffer[i] == '\n')
            end_line();
         else if (buffer[i] != '\r')
            line_ += buffer[i];
      }
   }

   void finish()
   {
      pump(0);
      if (!line_.empty())
         end_line();
   }

private:
   void end_line()
   {
      on_line_(line_);
      line_.clear();
   }

   const std::function<void(std::string_view)> &on_line_;
   std::array<int, 2> ends_;
   std::string line_;
};

pid_t start(const Process &process, int output)
{
   std::vector<char *> words;
   words.reserve(process.words.size() + 1);
   for (const std::string &word : process.words)
      words.push_back(const_cast<char *>(word.c_str()));
   words.push_back(nullptr);

   posix_spawn_file_actions_t streams;
   posix_spawn_file_actions_init(&streams);
   if (process.on_line) {
      posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
      posix_spawn_file_actions_adddup2(&streams, output, STDOUT_FILENO);
      if (process.with_errors)
         posix_spawn_file_actions_adddup2(&streams, output, STDERR_FILENO);
   }
   std::fflush(stdout);
   pid_t child = 0;
   const int error = posix_spawnp(&child, words[0], &streams, nullptr, words.data(), environ);
   posix_spawn_file_actions_destroy(&streams);
   if (error)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "cannot start %s: %s", words[0], std::strerror(error));
   return child;
}

} // namespace

std::filesystem::path own_path()
{
   return std::filesystem::read_symlink("/proc/self/exe");
}

std::string setting(const char *name)
{
   const char *value = std::getenv(name);
   return value ? value : "";
}

std::string Ending::text() const
{
   if (timed_out)
      return "no end within the time limit";
   return WIFSIGNALED(status)
             ? format("signal %d, %s", WTERMSIG(status), strsignal(WTERMSIG(status)))
             : format("exit code %d", WEXITSTATUS(status));
}

Ending run_process(const Process &process)
{
   using Clock = std::chrono::steady_clock;
   const Clock::time_point deadline = Clock::now() + std::chrono::seconds(process.timeout);
   Lines lines(process);
   const pid_t child = start(process, lines.inlet());

   Ending ending;
   for (pid_t ended; (ended = waitpid(child, &ending.status, WNOHANG)) != child; lines.pump(50)) {
      if (ended < 0)
         reject("cannot wait for %s: %s", process.words[0].c_str(), std::strerror(errno));
      if (process.timeout && Clock::now() > deadline)
         ending.timed_out = kill(child, SIGKILL) == 0;
   }
   lines.finish();
   return ending;
}

Transcript transcribe(std::vector<std::string> words, unsigned timeout)
{
   Transcript transcript;
   transcript.ending = run_process({
      .words = std::move(words),
      .on_line = [&](std::string_view line) { transcript.lines.emplace_back(line); },
      .timeout = timeout,
   });
   return transcript;
}

} // namespace d3dpipe::tools
