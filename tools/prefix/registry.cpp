// SPDX-License-Identifier: MIT

#include "prefix/registry.h"

#include <algorithm>
#include <fstream>

#include "base/error.h"
#include "subprocess.h"

namespace d3dpipe::tools::prefix {
namespace {

constexpr const char *wine_key = R"(HKEY_CURRENT_USER\Software\Wine)";
constexpr const char *overrides_key = R"(HKEY_CURRENT_USER\Software\Wine\DllOverrides)";

std::vector<std::string> reg(const wine::Installation &wine, std::vector<std::string> words)
{
   constexpr unsigned timeout = 600;
   words.insert(words.begin(), {"env", "WINEDEBUG=-all", wine.command, "reg"});
   Transcript result = transcribe(words, timeout);
   if (!result.ending.succeeded())
      reject("`%s reg %s` failed (%s)%s%s", wine.command.c_str(), words[4].c_str(),
             result.ending.text().c_str(), result.lines.empty() ? "" : ": ",
             result.lines.empty() ? "" : result.lines.front().c_str());
   return std::move(result.lines);
}

std::string in_quotes(const std::string &text)
{
   std::string result = "\"";
   for (const char character : text) {
      if (character == '"' || character == '\\')
         result += '\\';
      result += character;
   }
   return result + '"';
}

} // namespace

Overrides read_overrides(const wine::Installation &wine)
{
   // The key above always exists, so a failure is Wine's and no missing value.
   constexpr std::string_view type = "    REG_SZ";
   Overrides overrides;
   bool inside = false;
   for (const std::string &line : reg(wine, {"query", wine_key, "/s"})) {
      if (line.starts_with("HKEY_"))
         inside = equal_ignoring_case(line, overrides_key);
      const size_t split = line.find(type);
      if (!inside || split == std::string::npos)
         continue;
      std::string name(trim(line.substr(0, split)));
      std::ranges::transform(name, name.begin(), [](unsigned char c) { return std::tolower(c); });
      overrides[name + ".dll"] = std::string(trim(line.substr(split + type.size())));
   }
   return overrides;
}

void write_overrides(const wine::Installation &wine, const wine::Path &system,
                     const Overrides &overrides)
{
   if (overrides.empty())
      return;
   const wine::Path path = system / "d3dpipe.reg";
   std::ofstream file(path);
   file << "REGEDIT4\n\n[" << overrides_key << "]\n";
   for (const auto &[dll, value] : overrides)
      file << in_quotes(wine::Path(dll).stem()) << '=' << (value ? in_quotes(*value) : "-") << '\n';
   if (!file.flush())
      reject("cannot write %s", path.c_str());
   reg(wine, {"import", R"(C:\windows\system32\d3dpipe.reg)"});
   std::filesystem::remove(path);
}

} // namespace d3dpipe::tools::prefix
