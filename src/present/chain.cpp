// SPDX-License-Identifier: MIT

#include "present/chain.h"

#include "base/log.h"
#include "util/os_time.h"

namespace d3dpipe::present {
namespace {

/// More would add to the delay of a player's input, and fewer would leave the display waiting.
constexpr uint32_t most_queued_frames = 2;
/// One more may be on the screen, and one on its way back.
constexpr size_t most_buffers = most_queued_frames + 2;

} // namespace

void Chain::ReleaseFence::operator()(pipe_fence_handle *fence) const
{
   screen->fence_reference(screen, &fence, nullptr);
}

void Chain::present(const Frame &frame, const d3dpipe_present_info &info,
                    std::span<const d3dpipe_rect> clip)
{
   window_.wait_for_queue(most_queued_frames - 1);
   Buffer &buffer = idle_buffer(frame);
   buffer.fill(frame);
   if (buffer.is_on_gpu())
      start_gpu(frame.context());
   window_.queue(buffer.pixmap(), info, clip);
}

Buffer &Chain::idle_buffer(const Frame &frame)
{
   for (;; window_.wait_for_event()) {
      std::erase_if(buffers_, [&](const std::unique_ptr<Buffer> &buffer) {
         return !window_.is_busy(buffer->pixmap()) &&
                (buffer->size() != frame.size() || buffer->is_on_gpu() != wants_gpu(frame));
      });
      for (const std::unique_ptr<Buffer> &buffer : buffers_) {
         if (!window_.is_busy(buffer->pixmap()))
            return *buffer;
      }
      if (buffers_.size() < most_buffers)
         return *buffers_.emplace_back(create_buffer(frame));
   }
}

std::unique_ptr<Buffer> Chain::create_buffer(const Frame &frame)
{
   if (wants_gpu(frame)) {
      try {
         std::unique_ptr<Buffer> buffer = create_gpu_buffer(window_, frame);
         log_once(LogLevel::info, "presenting through DRI3");
         return buffer;
      } catch (const Error &error) {
         log_once(LogLevel::warning, "reading frames back from the GPU: %s", error.what());
         tries_gpu_ = false;
      }
   }
   std::unique_ptr<Buffer> buffer = create_shared_buffer(window_, frame.size(), scratch_);
   log_once(LogLevel::info, "presenting through shared memory");
   return buffer;
}

/// The server calls a frame complete once it has asked the GPU to copy it, so its queue alone would
/// let a program run far ahead of the GPU.
void Chain::start_gpu(gallium::Context &context)
{
   pipe_screen *screen = context.screen().get();
   pipe_fence_handle *fence = nullptr;
   context->flush(context.get(), &fence, PIPE_FLUSH_END_OF_FRAME);
   if (fence)
      unfinished_.emplace_back(fence, ReleaseFence{screen});
   if (unfinished_.size() > most_queued_frames) {
      screen->fence_finish(screen, nullptr, unfinished_.front().get(), OS_TIMEOUT_INFINITE);
      unfinished_.pop_front();
   }
}

} // namespace d3dpipe::present
