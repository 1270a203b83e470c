// SPDX-License-Identifier: MIT

#include "runtime/dp2/lock_memory.h"

#include <cinttypes>
#include <cstring>
#include <limits>

#include <malloc.h>
#include <windows.h>

#include "base/error.h"
#include "bridge/stowage.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr size_t alignment = 32;
/// Programs overrun their locks by a vertex or a few pixels, which hardware forgives.
constexpr size_t slack = 256;
/// Windows hands out address space in these units, and pages cost nothing until they are touched.
constexpr size_t allocation_granularity = size_t{64} * 1024;
/// Above what a frame locks, and a twentieth of the address space.
constexpr uint64_t pool_size = uint64_t{96} * 1024 * 1024;

} // namespace

void LockPool::shrink_to(uint64_t bytes)
{
   // The newest stays, as the other side of a copy.
   for (auto next = by_age_.begin(); bytes_ > bytes && *next != by_age_.back();) {
      if (LockMemory &memory = **next++; !memory.pins_)
         memory.stow();
   }
}

void LockMemory::Deleter::operator()(std::byte *data) const
{
   if (origin == Origin::pages)
      VirtualFree(data, 0, MEM_RELEASE);
   else if (origin == Origin::heap)
      _aligned_free(data);
}

LockMemory::~LockMemory()
{
   if (!is_pooled())
      return;
   const Lock held = pool_.connection_.lock();
   if (data_)
      leave_pool();
   else if (ticket_)
      d3dpipe_bridge_unstow(ticket_, nullptr);
}

uint64_t LockMemory::footprint() const
{
   const uint64_t size = size_ + slack;
   return size < allocation_granularity
             ? size
             : (size + allocation_granularity - 1) & ~uint64_t{allocation_granularity - 1};
}

bool LockMemory::allocate()
{
   const uint64_t size = footprint();
   const bool whole_pages = size >= allocation_granularity;
   void *data = nullptr;
   if (!whole_pages) {
      data = _aligned_malloc(size, alignment);
      if (data)
         std::memset(data, 0, size);
   } else if (size <= std::numeric_limits<size_t>::max()) {
      data = VirtualAlloc(nullptr, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
   }
   data_ = {static_cast<std::byte *>(data), Deleter{whole_pages ? Origin::pages : Origin::heap}};
   return data;
}

void LockMemory::bring_in()
{
   std::list<LockMemory *> entry(is_pooled(), this);
   pool_.shrink_to(pool_size - std::min(footprint(), pool_size));
   if (!allocate()) {
      pool_.shrink_to(0);
      if (!allocate())
         fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "no memory for a lock of %" PRIu64 " bytes", size_);
   }
   if (!is_pooled())
      return;

   place_ = entry.begin();
   pool_.by_age_.splice(pool_.by_age_.end(), entry);
   pool_.bytes_ += footprint();
   if (ticket_)
      check(d3dpipe_bridge_unstow(std::exchange(ticket_, 0), data_.get()));
}

/// If the Unix side has no room either, the memory stays.
void LockMemory::stow()
{
   if (d3dpipe_bridge_stow(data_.get(), footprint(), &ticket_) >= 0) {
      leave_pool();
      data_.reset();
   }
}

void LockMemory::leave_pool()
{
   pool_.by_age_.erase(place_);
   pool_.bytes_ -= footprint();
}

} // namespace d3dpipe::runtime::dp2
