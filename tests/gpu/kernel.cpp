// SPDX-License-Identifier: MIT

#include "kernel.h"

#include <cerrno>
#include <cstdarg>
#include <cstdint>
#include <string_view>

#include <dlfcn.h>

#include "drm-uapi/amdgpu_drm.h"
#include "drm-uapi/i915_drm.h"

namespace d3dpipe::test {

Kernel kernel;

namespace {

int refuse(int error)
{
   errno = error;
   return -1;
}

/// libdrm does not always give a request the same direction bits.
bool is(unsigned long request, unsigned long wanted)
{
   return _IOC_NR(request) == _IOC_NR(wanted) && _IOC_SIZE(request) == _IOC_SIZE(wanted) &&
          _IOC_TYPE(request) == DRM_IOCTL_BASE;
}

int control(int descriptor, unsigned long request, void *argument)
{
   static const auto shim =
      reinterpret_cast<int (*)(int, unsigned long, ...)>(dlsym(RTLD_NEXT, "ioctl"));
   const int result = shim(descriptor, request, argument);

   if (is(request, DRM_IOCTL_AMDGPU_CS)) {
      // The fence is signalled once the GPU has written this number to memory.
      static_cast<drm_amdgpu_cs *>(argument)->out.handle = ++kernel.submissions;
      return kernel.was_reset ? refuse(ECANCELED) : result;
   }
   if (is(request, DRM_IOCTL_I915_GEM_EXECBUFFER2)) {
      kernel.submissions++;
      return kernel.was_reset.exchange(false) ? refuse(EIO) : result;
   }
   if (is(request, DRM_IOCTL_SYNCOBJ_WAIT) && kernel.busy) {
      if (static_cast<drm_syncobj_wait *>(argument)->timeout_nsec != INT64_MAX)
         return refuse(ETIME);
      kernel.waits++;
   }
   return result;
}

int open_file(const char *path, int flags, unsigned mode)
{
   static const auto shim =
      reinterpret_cast<int (*)(const char *, int, ...)>(dlsym(RTLD_NEXT, "open64"));
   if (kernel.forbids && std::string_view(path).starts_with("/dev/dri/"))
      return refuse(EACCES);
   return shim(path, flags, mode);
}

} // namespace
} // namespace d3dpipe::test

// A program's own symbols come before those of a preloaded library.
#pragma GCC visibility push(default)

extern "C" int ioctl(int descriptor, unsigned long request, ...) noexcept
{
   va_list rest;
   va_start(rest, request);
   void *argument = va_arg(rest, void *);
   va_end(rest);
   return d3dpipe::test::control(descriptor, request, argument);
}

extern "C" int open64(const char *path, int flags, ...)
{
   va_list rest;
   va_start(rest, flags);
   const unsigned mode = va_arg(rest, unsigned);
   va_end(rest);
   return d3dpipe::test::open_file(path, flags, mode);
}

#pragma GCC visibility pop
