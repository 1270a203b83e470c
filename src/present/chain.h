// SPDX-License-Identifier: MIT

#pragma once

#include <deque>

#include "present/buffer.h"

namespace d3dpipe::present {

/// The buffers in which frames wait for one window.
class Chain {
public:
   Chain(const gallium::Screen &screen, uint32_t window)
      : window_(window), tries_gpu_(can_export(screen))
   {
   }

   uint32_t window() const { return window_.id(); }

   void present(const Frame &frame, const d3dpipe_present_info &info,
                std::span<const d3dpipe_rect> clip);
   void finish() { window_.wait_for_queue(0); }

private:
   struct ReleaseFence {
      pipe_screen *screen;
      void operator()(pipe_fence_handle *fence) const;
   };

   Buffer &idle_buffer(const Frame &frame);
   std::unique_ptr<Buffer> create_buffer(const Frame &frame);
   bool wants_gpu(const Frame &frame) const { return tries_gpu_ && !frame.has_gamma(); }
   void start_gpu(gallium::Context &context);

   Window window_;
   bool tries_gpu_;
   gallium::ResourceRef scratch_;
   std::vector<std::unique_ptr<Buffer>> buffers_;
   std::deque<std::unique_ptr<pipe_fence_handle, ReleaseFence>> unfinished_;
};

} // namespace d3dpipe::present
