// SPDX-License-Identifier: MIT

#include "bench/peers/player.h"

#include <csignal>
#include <cstring>
#include <iterator>
#include <sstream>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/error.h"
#include "wine/installation.h"

namespace d3dpipe::tools::peers {
namespace {

namespace fs = std::filesystem;

constexpr const char *program = "d3dpipe-bench.exe";
constexpr const char *dxvk_dlls[] = {"d3d9.dll", "d3d10core.dll", "d3d11.dll", "dxgi.dll"};
constexpr int patience_seconds = 600;

Path own_command()
{
   return fs::read_symlink("/proc/self/exe");
}

void require_file(const Path &file, const char *remedy)
{
   if (!fs::exists(file))
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "%s is missing; %s", file.c_str(), remedy);
}

/// Through `env`, which sets the variables.
std::vector<std::string> command_line(const Home &home)
{
   const Layer layer = home.side().layer;
   std::string overrides = "mscoree,mshtml,winedbg.exe=";
   if (layer != Layer::d3dpipe)
      overrides += format(";d3d9,d3d10core,d3d11,dxgi=%c", layer == Layer::dxvk ? 'n' : 'b');

   std::vector<std::string> words{"env",
                                  "WINEDEBUG=-all",
                                  "WINEDLLOVERRIDES=" + overrides,
                                  "DXVK_LOG_LEVEL=error",
                                  "DXVK_LOG_PATH=none",
                                  "MESA_SHADER_CACHE_DIR=" + (home.folder() / "cache").native()};
   words.insert(words.end(), home.side().settings.begin(), home.side().settings.end());
   if (layer == Layer::d3dpipe)
      words.insert(words.end(), {own_command(), "run"});
   else
      words.emplace_back(wine::find_installation().command);
   words.emplace_back(program);
   return words;
}

/// Whether it ended within the time. It is then gone.
bool ends_within(int process, int milliseconds)
{
   for (; waitpid(process, nullptr, WNOHANG) == 0; milliseconds -= 10) {
      if (milliseconds <= 0)
         return false;
      poll(nullptr, 0, 10);
   }
   return true;
}

} // namespace

Home::Home(Side side, const Path &dxvk) : side_(std::move(side))
{
   const Path built = own_command().parent_path() / "windows-x86_64/tools/bench/windows" / program;
   require_file(built, "ci/setup builds it in a checkout");
   std::vector<Path> files{built};
   if (side_.layer == Layer::dxvk) {
      for (const char *dll : dxvk_dlls)
         require_file(files.emplace_back(dxvk / dll), "ci/setup fetches DXVK, or --dxvk names it");
   }

   std::string name = fs::temp_directory_path() / "d3dpipe-bench-XXXXXX";
   if (!mkdtemp(name.data()))
      reject("cannot create %s: %s", name.c_str(), std::strerror(errno));
   folder_ = fs::absolute(name);
   fs::create_directory(folder_ / "cache");
   for (const Path &file : files)
      fs::copy_file(file, folder_ / file.filename());
}

Home::~Home()
{
   std::error_code ignored;
   fs::remove_all(folder_, ignored);
}

size_t Home::cached_bytes() const
{
   size_t bytes = 0;
   for (const auto &entry : fs::recursive_directory_iterator(folder_ / "cache"))
      bytes += entry.is_regular_file() ? entry.file_size() : 0;
   return bytes;
}

Player::Player(const Home &home, const std::string &scene) : home_(home), scene_(scene)
{
   try {
      start(scene);
      adapter_ = answer();
      if (!scene.empty() && adapter_.starts_with("d3dpipe") != (side().layer == Layer::d3dpipe))
         reject("the run meant for %s drew on %s", side().name, adapter_.c_str());
   } catch (const std::exception &) {
      stop();
      throw;
   }
}

void Player::start(const std::string &scene)
{
   std::vector<std::string> words = command_line(home_);
   if (!scene.empty())
      words.push_back(scene);
   std::vector<char *> pointers(words.size() + 1);
   std::ranges::transform(words, pointers.begin(), [](std::string &word) { return word.data(); });

   // A program that has died must give an error, not end us.
   std::signal(SIGPIPE, SIG_IGN);
   int input[2], output[2];
   if (pipe2(input, O_CLOEXEC) || pipe2(output, O_CLOEXEC))
      reject("cannot create a pipe: %s", std::strerror(errno));
   requests_ = input[1];
   answers_ = output[0];

   posix_spawn_file_actions_t actions;
   posix_spawn_file_actions_init(&actions);
   posix_spawn_file_actions_addchdir_np(&actions, home_.folder().c_str());
   posix_spawn_file_actions_adddup2(&actions, input[0], STDIN_FILENO);
   posix_spawn_file_actions_adddup2(&actions, output[1], STDOUT_FILENO);
   posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "log", O_WRONLY | O_CREAT | O_TRUNC,
                                    0600);
   const int error = posix_spawnp(&process_, "env", &actions, nullptr, pointers.data(), environ);
   posix_spawn_file_actions_destroy(&actions);
   close(input[0]);
   close(output[1]);
   if (error)
      reject("cannot start %s: %s", program, std::strerror(error));
}

void Player::stop()
{
   // The end of its input ends it.
   close(requests_);
   close(answers_);
   if (process_ && !ends_within(process_, 10'000)) {
      kill(process_, SIGKILL);
      waitpid(process_, nullptr, 0);
   }
}

std::string Player::answer()
{
   std::string line;
   for (int waited = 0; !line.ends_with('\n');) {
      pollfd wanted{answers_, POLLIN, 0};
      char part[4096];
      const ssize_t size = poll(&wanted, 1, 1000) > 0 ? read(answers_, part, sizeof part) : -1;
      if (size > 0) {
         line.append(part, size);
         continue;
      }

      // Wine's services may hold the pipe open after the program's end.
      const bool ended = ends_within(process_, size == 0 ? 1000 : 0);
      if (ended)
         process_ = 0;
      if (ended || ++waited == patience_seconds) {
         const Blob log = read_file(home_.folder() / "log");
         reject("%s %s on %s:\n%.*s", scene_.empty() ? program : scene_.c_str(),
                ended ? "failed" : "hangs", side().name, int(log.size()),
                reinterpret_cast<const char *>(log.data()));
      }
   }
   return line.substr(0, line.find_first_of("\r\n"));
}

std::string Player::ask(const std::string &request)
{
   // Should this fail, answer() says why.
   dprintf(requests_, "%s\n", request.c_str());
   return answer();
}

Samples Player::numbers(const std::string &request)
{
   std::istringstream text(ask(request));
   Samples values(std::istream_iterator<double>(text), {});
   if (values.empty())
      reject("%s on %s has no answer to \"%s\"", scene_.c_str(), side().name, request.c_str());
   return values;
}

Blob Player::picture()
{
   ask("save");
   return read_file(home_.folder() / "picture");
}

Player::Memory Player::memory()
{
   const Samples values = numbers("memory");
   return {values.front(), values.back()};
}

} // namespace d3dpipe::tools::peers
