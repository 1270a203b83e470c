// SPDX-License-Identifier: MIT

#include "runtime/dp2/lock_memory.h"

#include <cinttypes>
#include <cstring>
#include <limits>

#include <malloc.h>
#include <windows.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr size_t alignment = 32;
/// Programs overrun their locks by a vertex or a few pixels, which hardware forgives.
constexpr size_t slack = 256;
/// Windows hands out address space in these units, and pages cost nothing until they are touched.
constexpr size_t allocation_granularity = size_t{64} * 1024;

} // namespace

void LockMemory::Deleter::operator()(std::byte *data) const
{
   if (origin == Origin::pages)
      VirtualFree(data, 0, MEM_RELEASE);
   else if (origin == Origin::heap)
      _aligned_free(data);
}

void LockMemory::allocate()
{
   const uint64_t size = size_ + slack;
   const bool whole_pages = size >= allocation_granularity;
   void *data = nullptr;
   if (!whole_pages) {
      data = _aligned_malloc(size, alignment);
      if (data)
         std::memset(data, 0, size);
   } else if (size <= std::numeric_limits<size_t>::max()) {
      data = VirtualAlloc(nullptr, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
   }
   if (!data)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "no memory for a lock of %" PRIu64 " bytes", size_);
   data_ = {static_cast<std::byte *>(data), Deleter{whole_pages ? Origin::pages : Origin::heap}};
}

} // namespace d3dpipe::runtime::dp2
