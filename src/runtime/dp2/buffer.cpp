// SPDX-License-Identifier: MIT

#include "runtime/dp2/buffer.h"

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {

Buffer::Buffer(Context &context, const BufferDesc &desc)
   : Resource(context, desc.pool), desc_(desc),
     dynamic_(desc.usage & D3DUSAGE_DYNAMIC || desc.pool == Pool::systemmem),
     memory_(context.lock_pool, desc.size)
{
   if (!desc.size)
      reject("a buffer cannot be empty");
   if (desc.pool >= Pool::scratch)
      reject("a buffer cannot be in pool %u", unsigned(desc.pool));
   if (desc.usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL | D3DUSAGE_AUTOGENMIPMAP))
      reject("usage 0x%x is not a buffer's", desc.usage);
   if (desc.usage & D3DUSAGE_DYNAMIC && desc.pool == Pool::managed)
      reject("a managed buffer cannot be dynamic");

   const uint32_t role = desc.index_size ? D3DPIPE_USAGE_INDICES : D3DPIPE_USAGE_VERTICES;
   handle_ = connection().create_resource({.type = D3DPIPE_RESOURCE_BUFFER,
                                           .usage = role | (dynamic_ ? D3DPIPE_USAGE_DYNAMIC : 0),
                                           .width = desc.size});
   account(desc.size);
}

void *Buffer::lock(uint32_t offset, uint32_t size, uint32_t flags)
{
   if (offset > desc_.size)
      reject("offset %u is past the buffer's %u bytes", offset, desc_.size);
   std::byte *data = memory_.data() + offset;
   memory_.pin();
   if (flags & D3DLOCK_READONLY && desc_.pool == Pool::managed)
      return data;

   const uint32_t rest = desc_.size - offset;
   dirty_ = dirty_.joined({offset, offset + (size ? std::min(size, rest) : rest)});
   // As on Windows, a buffer's first upload is whole, whatever was locked.
   if (!std::exchange(was_written_, true))
      dirty_ = {0, desc_.size};
   if (dynamic_ && flags & D3DLOCK_DISCARD) {
      // All of it, since programs write outside the range that they discard.
      dirty_ = {0, desc_.size};
      discard_ = true;
      overwrites_ = false;
   } else if (!(flags & D3DLOCK_NOOVERWRITE)) {
      overwrites_ = true;
   }
   sent_ = {};
   draws_since_lock_ = 0;
   context().uploads_pending = true;
   return data;
}

void Buffer::unlock()
{
   if (memory_.pinned())
      memory_.unpin();
}

void Buffer::upload(ByteRange needed)
{
   const ByteRange wanted = uploads_in_parts() ? needed.within(dirty_).joined(sent_) : dirty_;
   if (sent_.empty()) {
      send(wanted);
   } else {
      send({wanted.begin, sent_.begin});
      send({sent_.end, wanted.end});
   }

   // While a lock lasts, the program may write again between any two draws.
   if (memory_.pinned())
      return;
   sent_ = wanted;
   draws_since_lock_++;
   if (sent_.contains(dirty_)) {
      dirty_ = sent_ = {};
      overwrites_ = false;
   }
}

void Buffer::fetch(ByteRange range)
{
   const uint32_t size = range.end - range.begin;
   if (size)
      connection().read({.handle = handle(), .x = range.begin, .width = size},
                        {memory_.data() + range.begin, size});
}

void Buffer::send(ByteRange range)
{
   while (!range.empty()) {
      uint32_t flags = overwrites_ ? 0 : D3DPIPE_WRITE_NO_OVERWRITE;
      if (std::exchange(discard_, false))
         flags = D3DPIPE_WRITE_DISCARD;

      const uint32_t size = std::min(range.end - range.begin, largest_write);
      connection().commands().add(D3DPIPE_OP_WRITEBUFFER,
                                  d3dpipe_write_buffer{handle(), range.begin, flags, size},
                                  contents().subspan(range.begin, size));
      connection().flush_if_full();
      range.begin += size;
   }
}

} // namespace d3dpipe::runtime::dp2
