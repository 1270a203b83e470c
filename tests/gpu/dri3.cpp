// SPDX-License-Identifier: MIT

// Preloaded before drm-shim, this lets the GPU export buffers, and answers for an X server's DRI3
// extension, which Xvfb lacks. The server gets a blank pixmap in place of each buffer, and the
// import is told on standard error. $DRI3_SERVER is `same-gpu`, `other-gpu` or `refusing`.

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xcb/dri3.h>

#include "interpose.h"

namespace {

bool server_is(std::string_view kind)
{
   const char *chosen = std::getenv("DRI3_SERVER");
   return chosen && chosen == kind;
}

} // namespace

INTERPOSER int ioctl(int descriptor, unsigned long request, ...) noexcept
{
   using d3dpipe::test::is;
   OPTIONAL_ARGUMENT(void *, argument, request);
   if (is(request, DRM_IOCTL_PRIME_HANDLE_TO_FD)) {
      static_cast<drm_prime_handle *>(argument)->fd = memfd_create("exported", MFD_CLOEXEC);
      return 0;
   }
   static const auto next = NEXT(ioctl);
   const int result = next(descriptor, request, argument);
   if (auto *cap = static_cast<drm_get_cap *>(argument);
       is(request, DRM_IOCTL_GET_CAP) && cap->capability == DRM_CAP_PRIME)
      cap->value |= DRM_PRIME_CAP_EXPORT;
   return result;
}

INTERPOSER const xcb_query_extension_reply_t *xcb_get_extension_data(xcb_connection_t *server,
                                                                     xcb_extension_t *extension)
{
   static const xcb_query_extension_reply_t present{.present = true};
   return extension == &xcb_dri3_id ? &present : NEXT(xcb_get_extension_data)(server, extension);
}

INTERPOSER xcb_dri3_query_version_cookie_t xcb_dri3_query_version(xcb_connection_t *server,
                                                                  uint32_t, uint32_t)
{
   return {xcb_get_input_focus(server).sequence};
}

INTERPOSER xcb_dri3_open_cookie_t xcb_dri3_open(xcb_connection_t *, xcb_drawable_t, uint32_t)
{
   return {};
}

INTERPOSER xcb_dri3_open_reply_t *xcb_dri3_open_reply(xcb_connection_t *, xcb_dri3_open_cookie_t,
                                                      xcb_generic_error_t **)
{
   auto *reply = static_cast<xcb_dri3_open_reply_t *>(
      std::calloc(1, sizeof(xcb_dri3_open_reply_t) + sizeof(int)));
   reply->nfd = 1;
   *xcb_dri3_open_reply_fds(nullptr, reply) =
      open(server_is("same-gpu") ? "/dev/dri/renderD128" : "/dev/null", O_RDWR);
   return reply;
}

INTERPOSER xcb_void_cookie_t xcb_dri3_pixmap_from_buffer_checked(
   xcb_connection_t *server, xcb_pixmap_t pixmap, xcb_drawable_t drawable, uint32_t size,
   uint16_t width, uint16_t height, uint16_t stride, uint8_t depth, uint8_t bits, int32_t file)
{
   const bool sound =
      close(file) == 0 && bits == 32 && stride >= 4 * width && size >= uint32_t{stride} * height;
   std::fprintf(stderr, "imported %ux%u\n", width, height);
   return xcb_create_pixmap_checked(server, sound && !server_is("refusing") ? depth : 0, pixmap,
                                    drawable, width, height);
}
