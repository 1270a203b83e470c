// SPDX-License-Identifier: MIT

#include "runtime/d3d10/shadow.h"

#include <algorithm>
#include <cstring>
#include <malloc.h>
#include <vector>

#include <windows.h>

#include "base/error.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

/// Below this, copying everything costs less than the faults that would find the written pages.
constexpr size_t least_watched_size = size_t{128} * 1024;
constexpr size_t page_size = 4096;

std::byte *allocate(uint64_t size, bool watched)
{
   void *data = nullptr;
   if (size <= SIZE_MAX)
      data = watched ? VirtualAlloc(nullptr, size, MEM_RESERVE | MEM_COMMIT | MEM_WRITE_WATCH,
                                    PAGE_READWRITE)
                     : _aligned_malloc(size, 16);
   if (!data)
      fail(E_OUTOFMEMORY, "there is no room to map %llu bytes", (unsigned long long)size);
   if (!watched)
      std::memset(data, 0, size);
   return static_cast<std::byte *>(data);
}

} // namespace

Shadow::Shadow(uint64_t size, bool watch)
   : size_(size), data_(nullptr, {.watched = watch && size >= least_watched_size})
{
   data_.reset(allocate(size, data_.get_deleter().watched));
}

void Shadow::Freer::operator()(std::byte *data) const
{
   if (watched)
      VirtualFree(data, 0, MEM_RELEASE);
   else
      _aligned_free(data);
}

void Shadow::for_each_written(bool forget,
                              const std::function<void(size_t offset, size_t size)> &visit) const
{
   if (!data_.get_deleter().watched)
      return visit(0, size_);

   std::vector<void *> pages(size_ / page_size + 1);
   ULONG_PTR count = pages.size();
   ULONG granularity = 0;
   if (GetWriteWatch(forget ? WRITE_WATCH_FLAG_RESET : 0, data_.get(), size_, pages.data(), &count,
                     &granularity))
      return visit(0, size_);

   const auto offset_of = [&](size_t i) -> size_t {
      return static_cast<std::byte *>(pages[i]) - data_.get();
   };
   for (size_t i = 0; i < count;) {
      const size_t begin = offset_of(i);
      size_t end = begin;
      for (; i < count && offset_of(i) == end; i++)
         end += granularity;
      visit(begin, std::min(end, size_) - begin);
   }
}

} // namespace d3dpipe::runtime::d3d10
