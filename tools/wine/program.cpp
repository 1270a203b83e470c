// SPDX-License-Identifier: MIT

#include "wine/program.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <optional>

#include "base/error.h"

namespace d3dpipe::tools::wine {
namespace {

namespace fs = std::filesystem;

// From the PE format's specification.
constexpr uint16_t dos_magic = 0x5a4d, machine_i386 = 0x14c, machine_x86_64 = 0x8664;
constexpr uint16_t flag_dll = 0x2000;
constexpr uint32_t pe_magic = 0x4550;
constexpr long pe_offset_at = 0x3c, machine_at = 4, flags_at = 22;

/// The entry of `folder` that Windows would find under the name.
Path entry_ignoring_case(const Path &folder, std::string_view name)
{
   std::error_code ignored;
   if (!fs::exists(folder / name, ignored)) {
      for (const Path &entry : fs::directory_iterator(folder, ignored)) {
         if (equal_ignoring_case(entry.filename().native(), name))
            return entry;
      }
   }
   return folder / name;
}

Path unix_path(std::string name, const Path &prefix)
{
   std::error_code ignored;
   if (name.size() < 3 || name[1] != ':' || fs::exists(name, ignored))
      return name;

   std::ranges::replace(name, '\\', '/');
   Path path = prefix / "dosdevices";
   for (const Path &part : Path(name))
      path = entry_ignoring_case(path, part.native());
   return path;
}

template <class T>
std::optional<T> read_at(FILE *file, long offset)
{
   T value;
   if (std::fseek(file, offset, SEEK_SET) != 0 || std::fread(&value, sizeof value, 1, file) != 1)
      return {};
   return value;
}

} // namespace

int check_program(const std::string &name, const Path &prefix)
{
   const std::unique_ptr<FILE, int (*)(FILE *)> owner(
      std::fopen(unix_path(name, prefix).c_str(), "rb"), std::fclose);
   FILE *file = owner.get();
   if (!file)
      reject("cannot open %s: %s", name.c_str(), std::strerror(errno));

   const long header = read_at<uint32_t>(file, pe_offset_at).value_or(0);
   if (read_at<uint16_t>(file, 0) != dos_magic || read_at<uint32_t>(file, header) != pe_magic ||
       read_at<uint16_t>(file, header + flags_at).value_or(flag_dll) & flag_dll)
      reject("%s is not a Windows program", name.c_str());

   const uint16_t machine = read_at<uint16_t>(file, header + machine_at).value_or(0);
   if (machine != machine_i386 && machine != machine_x86_64)
      reject("%s is for another processor (machine type 0x%x)", name.c_str(), machine);
   return machine == machine_i386 ? 32 : 64;
}

} // namespace d3dpipe::tools::wine
