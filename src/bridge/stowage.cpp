// SPDX-License-Identifier: MIT

#include "bridge/stowage.h"

#include <cstdlib>
#include <cstring>
#include <memory>

#include <sys/mman.h>

namespace {

constexpr size_t page_size = 4096;

bool is_whole_pages(const void *data, size_t size)
{
   return (reinterpret_cast<uintptr_t>(data) | size) % page_size == 0;
}

class Stowed {
public:
   Stowed(void *data, size_t size) : size_(size)
   {
      // Wine still owns the range, so it must stay mapped. Linux has the flag from 5.7 on.
      if (is_whole_pages(data, size))
         pages_ = mremap(data, size, size, MREMAP_MAYMOVE | MREMAP_DONTUNMAP, nullptr);
      if (pages_ == MAP_FAILED) {
         copy_ = std::make_unique_for_overwrite<std::byte[]>(size);
         std::memcpy(copy_.get(), data, size);
      }
   }
   Stowed(const Stowed &) = delete;
   Stowed &operator=(const Stowed &) = delete;

   ~Stowed()
   {
      if (pages_ != MAP_FAILED)
         munmap(pages_, size_);
   }

   void move_to(void *data)
   {
      if (!copy_ && is_whole_pages(data, size_) &&
          mremap(pages_, size_, size_, MREMAP_MAYMOVE | MREMAP_FIXED, data) != MAP_FAILED)
         pages_ = MAP_FAILED;
      else
         std::memcpy(data, copy_ ? copy_.get() : pages_, size_);
   }

private:
   size_t size_;
   void *pages_ = MAP_FAILED;
   std::unique_ptr<std::byte[]> copy_;
};

} // namespace

d3dpipe_result d3dpipe_bridge_stow(void *data, size_t size, uint64_t *ticket)
{
   try {
      *ticket = reinterpret_cast<uintptr_t>(new Stowed(data, size));
      return D3DPIPE_OK;
   } catch (const std::bad_alloc &) {
      return D3DPIPE_ERROR_OUT_OF_MEMORY;
   }
}

d3dpipe_result d3dpipe_bridge_unstow(uint64_t ticket, void *data)
{
   const std::unique_ptr<Stowed> stowed(reinterpret_cast<Stowed *>(ticket));
   if (data)
      stowed->move_to(data);
   return D3DPIPE_OK;
}
