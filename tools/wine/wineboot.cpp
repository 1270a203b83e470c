// SPDX-License-Identifier: MIT

#include "wine/wineboot.h"

#include <vector>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace d3dpipe::tools::wine {

bool wineboot(const Path &loader, const char *option, const char *setting)
{
   const char *words[] = {loader.c_str(), "wineboot", option, nullptr};
   std::vector<const char *> settings;
   for (char **each = environ; *each; each++)
      settings.push_back(*each);
   settings.insert(settings.end(), {setting, nullptr});

   // Standard input and output are the program's alone.
   posix_spawn_file_actions_t streams;
   posix_spawn_file_actions_init(&streams);
   posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
   posix_spawn_file_actions_adddup2(&streams, STDERR_FILENO, STDOUT_FILENO);

   pid_t child = 0;
   int status = posix_spawn(&child, words[0], &streams, nullptr, const_cast<char **>(words),
                            const_cast<char **>(settings.data()));
   posix_spawn_file_actions_destroy(&streams);
   return status == 0 && waitpid(child, &status, 0) == child && status == 0;
}

} // namespace d3dpipe::tools::wine
