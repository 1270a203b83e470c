// SPDX-License-Identifier: MIT

// For functions that stand in front of those of drm-shim and of the system.

#pragma once

#include <cstdarg>

#include <dlfcn.h>

#include "drm-uapi/drm.h"

#define INTERPOSER extern "C" [[gnu::visibility("default")]]
/// The function of that name that comes after this program's or library's.
#define NEXT(name) reinterpret_cast<decltype(&::name)>(dlsym(RTLD_NEXT, #name))

// NOLINTBEGIN(bugprone-macro-parentheses): a declared name takes none
/// Declares `name` as the argument after `last`, in a function with an ellipsis.
#define OPTIONAL_ARGUMENT(type, name, last)                                                        \
   va_list rest;                                                                                   \
   va_start(rest, last);                                                                           \
   const auto name = va_arg(rest, type);                                                           \
   va_end(rest)
// NOLINTEND(bugprone-macro-parentheses)

namespace d3dpipe::test {

/// libdrm does not always give a request the same direction bits.
inline bool is(unsigned long request, unsigned long wanted)
{
   return _IOC_NR(request) == _IOC_NR(wanted) && _IOC_SIZE(request) == _IOC_SIZE(wanted) &&
          _IOC_TYPE(request) == DRM_IOCTL_BASE;
}

} // namespace d3dpipe::test
