// SPDX-License-Identifier: MIT

#include "driver/submit_queue.h"

#include "base/error.h"

namespace d3dpipe {
namespace {

constexpr uint64_t largest_copy = 2 << 20;
/// A job that has run keeps this much memory for the next.
constexpr size_t largest_kept = 128 << 10;

uint64_t vertex_bytes(const d3dpipe_submit_info &call)
{
   return call.vertices && !call.vertex_buffer ? uint64_t{call.vertex_count} * call.vertex_size : 0;
}

void copy(std::vector<std::byte> &to, const void *from, size_t offset, size_t size)
{
   const std::byte *first = static_cast<const std::byte *>(from) + offset;
   to.assign(first, first + size);
}

} // namespace

SubmitQueue::SubmitQueue(Run run) : run_(std::move(run))
{
   if (!util_queue_init(&queue_, "d3dpipe", jobs_.size(), 1, 0, this))
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "cannot start the device's thread");
   for (Job &job : jobs_)
      util_queue_fence_init(&job.done);
}

SubmitQueue::~SubmitQueue()
{
   wait();
   util_queue_destroy(&queue_);
   for (Job &job : jobs_)
      util_queue_fence_destroy(&job.done);
}

bool SubmitQueue::takes(const d3dpipe_submit_info &call)
{
   return call.command_length + vertex_bytes(call) <= largest_copy;
}

void SubmitQueue::add(const d3dpipe_submit_info &call)
{
   const size_t next = (newest_ + 1) % jobs_.size();
   Job &job = jobs_[next];
   util_queue_fence_wait(&job.done);

   // Inline vertices are aligned from the start of the buffer, so the offset keeps its remainder.
   const uint32_t remainder = call.command_offset % 4;
   copy(job.commands, call.commands, call.command_offset - remainder,
        remainder + call.command_length);
   job.call = call;
   job.call.commands = job.commands.data();
   job.call.command_offset = remainder;
   job.call.vertices = nullptr;
   if (const uint64_t size = vertex_bytes(call)) {
      copy(job.vertices, call.vertices, call.vertex_offset, size);
      job.call.vertices = job.vertices.data();
      job.call.vertex_offset = 0;
   }

   newest_ = next;
   util_queue_add_job(&queue_, &job, &job.done, execute, nullptr, 0);
}

void SubmitQueue::wait()
{
   util_queue_fence_wait(&jobs_[newest_].done);
}

void SubmitQueue::execute(void *job, void *self, int)
{
   auto &[done, call, commands, vertices] = *static_cast<Job *>(job);
   static_cast<SubmitQueue *>(self)->run_(call);
   for (std::vector<std::byte> *bytes : {&commands, &vertices}) {
      if (bytes->capacity() > largest_kept)
         *bytes = std::vector<std::byte>();
   }
}

} // namespace d3dpipe
