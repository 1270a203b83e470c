// SPDX-License-Identifier: MIT

#include "bridge/gdi/calls.h"

#include <memory>
#include <tuple>

#include <dlfcn.h>

namespace d3dpipe::bridge {

d3dpipe_result find_gdi(const char *name, uint64_t *function)
{
   const std::unique_ptr<void, int (*)(void *)> library(dlopen("win32u.so", RTLD_NOW | RTLD_NOLOAD),
                                                        dlclose);
   *function = library ? reinterpret_cast<uintptr_t>(dlsym(library.get(), name)) : 0;
   return D3DPIPE_OK;
}

// In Windows' convention the caller clears the stack, so spare arguments do no harm. Only the first
// four would travel differently as floats, and no function has one there.
d3dpipe_result call_gdi(uint64_t function, const GdiArguments *arguments, uint32_t *result)
{
   using Function = uint32_t __attribute__((ms_abi)) (uint64_t, ...);
   const auto call = [function](auto... words) {
      return reinterpret_cast<Function *>(function)(uint64_t{words}...);
   };
   *result = std::apply(call, *arguments);
   return D3DPIPE_OK;
}

} // namespace d3dpipe::bridge
