// SPDX-License-Identifier: MIT

// The kernel orders the two processes' work on these buffers, and their layout travels with them,
// so neither fences nor modifiers are exchanged.

#include <unistd.h>
#include <xcb/dri3.h>
#include <xf86drm.h>

#include "frontend/winsys_handle.h"
#include "present/buffer.h"

namespace d3dpipe::present {
namespace {

struct FreeDevice {
   void operator()(drmDevice *device) const { drmFreeDevice(&device); }
};

std::unique_ptr<drmDevice, FreeDevice> device_of(int file)
{
   drmDevice *device = nullptr;
   return std::unique_ptr<drmDevice, FreeDevice>(drmGetDevice2(file, 0, &device) ? nullptr
                                                                                 : device);
}

bool server_uses_our_gpu(const Window &window, pipe_screen *screen)
{
   xcb_connection_t *server = window.connection();
   const Reply<xcb_dri3_open_reply_t> opened(
      xcb_dri3_open_reply(server, xcb_dri3_open(server, window.id(), XCB_NONE), nullptr));
   if (!opened || opened->nfd != 1)
      return false;
   const int file = *xcb_dri3_open_reply_fds(server, opened.get());
   const auto theirs = device_of(file), ours = device_of(screen->get_screen_fd(screen));
   close(file);
   return theirs && ours && drmDevicesEqual(theirs.get(), ours.get());
}

class GpuBuffer final : public Buffer {
public:
   GpuBuffer(const Window &window, const Frame &frame);

   bool is_on_gpu() const override { return true; }

   void fill(const Frame &frame) override
   {
      frame.draw_into(*texture_.get());
      // Undoes what compression the server does not know of.
      frame.context()->flush_resource(frame.context().get(), texture_.get());
   }

private:
   gallium::ResourceRef texture_;
};

GpuBuffer::GpuBuffer(const Window &window, const Frame &frame) : Buffer(window, frame.size())
{
   xcb_connection_t *server = window.connection();
   if (!window.has(xcb_dri3_id))
      window.give_up("the X server lacks the DRI3 extension");
   xcb_discard_reply(server, xcb_dri3_query_version(server, 1, 0).sequence);

   // Another GPU understands no tiling of ours.
   pipe_screen *screen = frame.context().screen().get();
   texture_ =
      frame.create_target(PIPE_BIND_SHARED | (server_uses_our_gpu(window, screen)
                                                 ? PIPE_BIND_SCANOUT
                                                 : PIPE_BIND_LINEAR | PIPE_BIND_PRIME_BLIT_DST));

   winsys_handle exported{.type = WINSYS_HANDLE_TYPE_FD};
   if (!screen->resource_get_handle(screen, frame.context().get(), texture_.get(), &exported,
                                    PIPE_HANDLE_USAGE_EXPLICIT_FLUSH))
      window.give_up("the driver cannot export a texture");
   const int file = int(exported.handle);
   if (exported.offset || exported.stride > UINT16_MAX) {
      close(file);
      window.give_up("DRI3 cannot describe the driver's texture");
   }

   // xcb closes the file.
   const auto [width, height] = size();
   const xcb_pixmap_t id = xcb_generate_id(server);
   if (!window.succeeds(xcb_dri3_pixmap_from_buffer_checked(
          server, id, window.id(), exported.stride * height, width, height, exported.stride,
          Window::depth, Window::bits_per_pixel, file)))
      window.give_up("the X server cannot import the driver's texture");
   pixmap_ = id;
}

} // namespace

bool can_export(const gallium::Screen &screen)
{
   return screen->caps.accelerated > 0 && screen->caps.dmabuf & DRM_PRIME_CAP_EXPORT &&
          screen->get_screen_fd;
}

std::unique_ptr<Buffer> create_gpu_buffer(const Window &window, const Frame &frame)
{
   return std::make_unique<GpuBuffer>(window, frame);
}

} // namespace d3dpipe::present
