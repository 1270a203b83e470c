// SPDX-License-Identifier: MIT

// Preloaded before drm-shim, this shows its one GPU a second time: as renderD129, at PCI address
// 0000:09:00.0. Each opening of a render node is told on standard error.

#include <cstdio>
#include <cstring>
#include <string>
#include <utility>

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "interpose.h"

namespace {

bool is_second(std::string_view path)
{
   return path == "/dev/dri/renderD129" || path.starts_with("/sys/dev/char/226:129/");
}

std::string as_first(std::string path)
{
   return is_second(path) ? path.replace(path.find("129"), 3, "128") : path;
}

} // namespace

INTERPOSER dirent64 *readdir64(DIR *folder)
{
   static dirent64 second{.d_type = DT_CHR, .d_name = "renderD129"};
   thread_local bool is_due = false;
   if (std::exchange(is_due, false))
      return &second;
   dirent64 *entry = NEXT(readdir64)(folder);
   is_due = entry && std::strcmp(entry->d_name, "renderD128") == 0;
   return entry;
}

INTERPOSER int stat64(const char *path, struct stat64 *status) noexcept
{
   using Stat = int(const char *, struct stat64 *);
   static const auto next = reinterpret_cast<Stat *>(dlsym(RTLD_NEXT, "stat64"));
   const int result = next(as_first(path).c_str(), status);
   if (result == 0 && is_second(path))
      status->st_rdev++;
   return result;
}

INTERPOSER ssize_t readlink(const char *path, char *target, size_t size) noexcept
{
   return NEXT(readlink)(as_first(path).c_str(), target, size);
}

INTERPOSER FILE *fopen64(const char *path, const char *mode)
{
   static char event[] = "PCI_SLOT_NAME=0000:09:00.0\n";
   if (is_second(path) && std::string_view(path).ends_with("/uevent"))
      return fmemopen(event, sizeof event - 1, "r");
   return NEXT(fopen64)(as_first(path).c_str(), mode);
}

INTERPOSER int open64(const char *path, int flags, ...)
{
   OPTIONAL_ARGUMENT(unsigned, mode, flags);
   if (std::string_view(path).starts_with("/dev/dri/render"))
      std::fprintf(stderr, "opened %s\n", path);
   return NEXT(open64)(as_first(path).c_str(), flags, mode);
}
