// SPDX-License-Identifier: MIT

// libFuzzer's entry points. It leaves options with two dashes to us:
//
//    --target=NAME   what to feed; `conformance` runs each input as a test that must pass
//    --seeds=FOLDER  writes the target's seeds there first

#include <fstream>

#include "targets.h"

using namespace d3dpipe;

namespace {

bool pass_conformance_test(Bytes text)
{
   const tools::Script script("input", text);
   tools::Session session(script.device_desc);
   if (const std::string reason = script.unmet_requirement(session); !reason.empty()) {
      std::fprintf(stderr, "skipped: %s\n", reason.c_str());
      return false;
   }
   script.prepare(session);
   script.run(session);
   return true;
}

constexpr fuzz::Target conformance{"conformance", pass_conformance_test};
const fuzz::Target *target = &conformance;

std::string option(std::span<char *> words, std::string_view prefix)
{
   for (const std::string_view word : words) {
      if (word.starts_with(prefix))
         return std::string(word.substr(prefix.size()));
   }
   return {};
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int *count, char ***words)
{
   const std::span arguments(*words, *count);
   const std::string name = option(arguments, "--target="), folder = option(arguments, "--seeds=");
   for (const fuzz::Target *each : fuzz::targets())
      target = each->name == name ? each : target;
   if (target->name != name)
      reject("there is no target '%s'", name.c_str());

   if (!folder.empty()) {
      int number = 0;
      for (const fuzz::Blob &seed : fuzz::seeds_of(*target))
         std::ofstream(format("%s/seed-%d", folder.c_str(), number++))
            .write(reinterpret_cast<const char *>(seed.data()), std::streamsize(seed.size()));
   }
   return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::byte *data, size_t size)
{
   target->run({data, size});
   return 0;
}
