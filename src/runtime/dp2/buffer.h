// SPDX-License-Identifier: MIT

// Vertex and index buffers. The program writes to a copy on the Windows side, and a draw sends the
// driver what it needs of that. A dynamic buffer sends only the bytes that the draw reads, because
// programs lock megabytes to write one quad.

#pragma once

#include <algorithm>

#include "runtime/dp2/lock_memory.h"
#include "runtime/dp2/resource.h"

namespace d3dpipe::runtime::dp2 {

/// The bytes from `begin` up to `end`.
struct ByteRange {
   uint32_t begin = 0, end = 0;

   static constexpr ByteRange all() { return {0, UINT32_MAX}; }

   bool empty() const { return begin >= end; }
   bool contains(ByteRange other) const { return begin <= other.begin && other.end <= end; }
   ByteRange within(ByteRange other) const
   {
      return {std::max(begin, other.begin), std::min(end, other.end)};
   }
   ByteRange joined(ByteRange other) const
   {
      if (empty() || other.empty())
         return empty() ? other : *this;
      return {std::min(begin, other.begin), std::max(end, other.end)};
   }
};

struct BufferDesc {
   uint32_t size, usage;
   Pool pool;
   uint32_t index_size = 0; ///< 0 for a vertex buffer
   uint32_t fvf = 0;
};

class Buffer : public Resource {
public:
   Buffer(Context &context, const BufferDesc &desc);

   const BufferDesc &desc() const { return desc_; }
   uint32_t handle() const { return handle_.value(); }
   Bytes contents() { return {memory_.data(), desc_.size}; }

   /// A size of 0 reaches to the end. Locks nest.
   void *lock(uint32_t offset, uint32_t size, uint32_t flags);
   void unlock();

   /// Whether the driver lacks something that the program wrote.
   bool stale() const { return !dirty_.empty(); }
   /// Whether `upload` is cheaper for knowing what the draw reads.
   bool uploads_in_parts() const { return dynamic_ && draws_since_lock_ < most_partial_uploads; }
   /// Sends the driver at least what it lacks of `needed`.
   void upload(ByteRange needed = ByteRange::all());
   /// Waits for bytes that the driver has written.
   void fetch(ByteRange range);

private:
   /// After this many draws, the rest is sent and later draws need not look.
   static constexpr uint32_t most_partial_uploads = 256;

   void send(ByteRange range);

   BufferDesc desc_;
   bool dynamic_;
   Handle handle_;
   LockMemory memory_;

   ByteRange dirty_;
   ByteRange sent_; ///< the part of `dirty_` that the driver has
   uint32_t draws_since_lock_ = 0;
   bool was_written_ = false;
   bool discard_ = false;    ///< the next write may drop the driver's copy
   bool overwrites_ = false; ///< earlier draws may read what is dirty
};

} // namespace d3dpipe::runtime::dp2
