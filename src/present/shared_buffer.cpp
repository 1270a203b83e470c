// SPDX-License-Identifier: MIT

#include <cerrno>
#include <cstring>

#include <sys/mman.h>
#include <unistd.h>
#include <xcb/shm.h>

#include "present/buffer.h"

namespace d3dpipe::present {
namespace {

struct Unmap {
   size_t bytes;
   void operator()(uint32_t *pixels) const { munmap(pixels, bytes); }
};

void require_shared_pixmaps(const Window &window)
{
   xcb_connection_t *server = window.connection();
   const Reply<xcb_shm_query_version_reply_t> version(
      window.has(xcb_shm_id)
         ? xcb_shm_query_version_reply(server, xcb_shm_query_version(server), nullptr)
         : nullptr);
   if (!version || !version->shared_pixmaps ||
       std::pair(version->major_version, version->minor_version) <
          std::pair<uint16_t, uint16_t>(1, 2))
      window.give_up("the X server has no pixmaps in shared memory (MIT-SHM 1.2)");
}

class SharedBuffer final : public Buffer {
public:
   SharedBuffer(const Window &window, Size size, gallium::ResourceRef &scratch);

   bool is_on_gpu() const override { return false; }

   void fill(const Frame &frame) override
   {
      frame.copy_to({pixels_.get(), size_t{size().width} * size().height}, scratch_);
   }

private:
   gallium::ResourceRef &scratch_;
   std::unique_ptr<uint32_t, Unmap> pixels_;
};

SharedBuffer::SharedBuffer(const Window &window, Size size, gallium::ResourceRef &scratch)
   : Buffer(window, size), scratch_(scratch)
{
   require_shared_pixmaps(window);

   const size_t bytes = size_t{size.width} * size.height * sizeof(uint32_t);
   const int file = memfd_create("d3dpipe-frame", MFD_CLOEXEC);
   void *memory =
      file >= 0 && ftruncate(file, off_t(bytes)) == 0
         ? mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, file, 0)
         : MAP_FAILED;
   if (memory == MAP_FAILED) {
      const std::string cause = format("no shared memory: %s", std::strerror(errno));
      if (file >= 0)
         close(file);
      window.give_up(cause.c_str());
   }
   pixels_ = {static_cast<uint32_t *>(memory), Unmap{bytes}};

   // xcb closes the file, and the pixmap keeps the segment alive.
   xcb_connection_t *server = window.connection();
   const xcb_shm_seg_t segment = xcb_generate_id(server);
   const xcb_pixmap_t id = xcb_generate_id(server);
   xcb_shm_attach_fd(server, segment, file, false);
   const xcb_void_cookie_t creation = xcb_shm_create_pixmap_checked(
      server, id, window.id(), size.width, size.height, Window::depth, segment, 0);
   xcb_shm_detach(server, segment);
   if (!window.succeeds(creation))
      window.give_up("the X server refuses our shared memory, as one on another machine must");
   pixmap_ = id;
}

} // namespace

std::unique_ptr<Buffer> create_shared_buffer(const Window &window, Size size,
                                             gallium::ResourceRef &scratch)
{
   return std::make_unique<SharedBuffer>(window, size, scratch);
}

} // namespace d3dpipe::present
