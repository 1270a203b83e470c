// SPDX-License-Identifier: MIT

#include "base/options.h"

#include "base/error.h"

namespace d3dpipe {
namespace {

struct Switch {
   const char *name;
   bool Options::*value;
};

constexpr Switch switches[] = {
   {"merge", &Options::merge},
   {"filter", &Options::filter},
   {"keep-memory", &Options::keep_memory},
   {"patch-cache", &Options::patch_cache},
   {"patch-weights", &Options::patch_weights},
   {"x11-present", &Options::x11_present},
   {"thread", &Options::thread},
   {"early-flush", &Options::early_flush},
   {"native-cuts", &Options::native_cuts},
   {"native-strips", &Options::native_strips},
   {"native-adjacency", &Options::native_adjacency},
   {"native-draw-auto", &Options::native_draw_auto},
   {"native-fixed-function", &Options::native_fixed_function},
   {"threaded-context", &Options::threaded_context},
};

[[noreturn]] void reject_name(std::string_view name)
{
   std::string known;
   for (const Switch &entry : switches)
      known += format("%s, ", entry.name);
   reject("cannot disable \"%s\": the choices are %sall", std::string(name).c_str(), known.c_str());
}

} // namespace

void Options::disable(std::string_view list)
{
   while (!list.empty()) {
      const std::string_view name = take_item(list, ',');
      bool known = name.empty();
      for (const Switch &entry : switches) {
         if (equal_ignoring_case(name, entry.name) || equal_ignoring_case(name, "all")) {
            this->*entry.value = false;
            known = true;
         }
      }
      if (!known)
         reject_name(name);
   }
}

} // namespace d3dpipe
