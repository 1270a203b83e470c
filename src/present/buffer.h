// SPDX-License-Identifier: MIT

#pragma once

#include "present/frame.h"
#include "present/window.h"

namespace d3dpipe::present {

/// A pixmap whose memory the driver and the X server share.
class Buffer {
public:
   Buffer(const Buffer &) = delete;
   Buffer &operator=(const Buffer &) = delete;
   virtual ~Buffer()
   {
      if (pixmap_)
         xcb_free_pixmap(server_, pixmap_);
   }

   xcb_pixmap_t pixmap() const { return pixmap_; }
   Size size() const { return size_; }

   virtual bool is_on_gpu() const = 0;
   /// What a GPU does here has only been recorded when this returns.
   virtual void fill(const Frame &frame) = 0;

protected:
   Buffer(const Window &window, Size size) : server_(window.connection()), size_(size) {}

   xcb_pixmap_t pixmap_ = XCB_NONE; ///< once the server has it

private:
   xcb_connection_t *server_;
   Size size_;
};

/// In ordinary memory, through MIT-SHM. `scratch` is for Frame::copy_to, and must outlive it.
std::unique_ptr<Buffer> create_shared_buffer(const Window &window, Size size,
                                             gallium::ResourceRef &scratch);

/// Whether the driver has a GPU whose memory another process can use.
bool can_export(const gallium::Screen &screen);

/// In the GPU's memory, through DRI3. Fails with D3DPIPE_ERROR_NOT_AVAILABLE if the driver or the
/// server refuses, and the window can then still take shared buffers.
std::unique_ptr<Buffer> create_gpu_buffer(const Window &window, const Frame &frame);

} // namespace d3dpipe::present
