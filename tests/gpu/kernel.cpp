// SPDX-License-Identifier: MIT

#include "kernel.h"

#include <cerrno>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "drm-uapi/amdgpu_drm.h"
#include "drm-uapi/i915_drm.h"
#include "interpose.h"

namespace d3dpipe::test {

Kernel kernel;

namespace {

int refuse(int error)
{
   errno = error;
   return -1;
}

bool reset_is_asked_for()
{
   const char *file = std::getenv("GPU_RESET_FILE");
   return file && unlink(file) == 0;
}

} // namespace

INTERPOSER int ioctl(int descriptor, unsigned long request, ...) noexcept
{
   OPTIONAL_ARGUMENT(void *, argument, request);
   static const auto shim = NEXT(ioctl);
   const int result = shim(descriptor, request, argument);

   if (is(request, DRM_IOCTL_AMDGPU_CS)) {
      // The fence is signalled once the GPU has written this number to memory.
      static_cast<drm_amdgpu_cs *>(argument)->out.handle = ++kernel.submissions;
      return kernel.was_reset || reset_is_asked_for() ? refuse(ECANCELED) : result;
   }
   if (is(request, DRM_IOCTL_I915_GEM_EXECBUFFER2)) {
      kernel.submissions++;
      return kernel.was_reset.exchange(false) || reset_is_asked_for() ? refuse(EIO) : result;
   }
   if (is(request, DRM_IOCTL_SYNCOBJ_WAIT) && kernel.busy) {
      if (static_cast<drm_syncobj_wait *>(argument)->timeout_nsec != INT64_MAX)
         return refuse(ETIME);
      kernel.waits++;
   }
   return result;
}

INTERPOSER int open64(const char *path, int flags, ...)
{
   OPTIONAL_ARGUMENT(unsigned, mode, flags);
   static const auto shim = NEXT(open64);
   if (kernel.forbids && std::string_view(path).starts_with("/dev/dri/"))
      return refuse(EACCES);
   return shim(path, flags, mode);
}

} // namespace d3dpipe::test
