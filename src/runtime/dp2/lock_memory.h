// SPDX-License-Identifier: MIT

// The Windows-side memory that locks hand out.
//
// A 32-bit program has too little address space for a copy of everything. There, a device's least
// recently used memory is stowed on the Unix side, and comes back elsewhere when it is next used.

#pragma once

#include <cstddef>
#include <cstdint>
#include <list>
#include <memory>

#include "runtime/common/connection.h"

namespace d3dpipe::runtime::dp2 {

class LockMemory;

/// That of a device's lock memory which takes address space and could give it up.
class LockPool {
public:
   explicit LockPool(Connection &connection) : connection_(connection) {}

private:
   friend class LockMemory;

   /// Stows memory until at most `bytes` are left, or all that is left is in use.
   void shrink_to(uint64_t bytes);

   Connection &connection_;
   std::list<LockMemory *> by_age_; ///< the one used last comes last
   uint64_t bytes_ = 0;
};

/// Zeroed, aligned for SSE, and allocated at its first use. It moves as late as it can, since
/// programs keep pointers past an unlock.
class LockMemory {
public:
   /// With `borrowed`, it is that memory of the program's instead.
   LockMemory(LockPool &pool, uint64_t size, std::byte *borrowed = nullptr)
      : pool_(pool), size_(size), data_(borrowed, Deleter{Origin::program}), borrows_(borrowed)
   {
   }
   LockMemory(const LockMemory &) = delete;
   LockMemory &operator=(const LockMemory &) = delete;
   ~LockMemory();

   uint64_t size() const { return size_; }
   bool allocated() const { return data_ || ticket_; }

   /// Unless it is pinned, valid until two other memories of the pool have been asked for theirs.
   std::byte *data()
   {
      if (!data_) [[unlikely]]
         bring_in();
      if (is_pooled())
         pool_.by_age_.splice(pool_.by_age_.end(), pool_.by_age_, place_);
      return data_.get();
   }

   /// These nest.
   void pin() { pins_++; }
   void unpin() { pins_--; }
   bool pinned() const { return pins_; }

private:
   friend class LockPool;

   enum class Origin { program, heap, pages };

   struct Deleter {
      Origin origin;
      void operator()(std::byte *data) const;
   };

   bool is_pooled() const { return sizeof(void *) == 4 && size_ >= 1024 && !borrows_; }
   uint64_t footprint() const;
   bool allocate();
   void bring_in();
   void stow();
   void leave_pool();

   LockPool &pool_;
   uint64_t size_;
   std::unique_ptr<std::byte, Deleter> data_;
   bool borrows_;
   uint64_t ticket_ = 0; ///< while it is stowed
   uint32_t pins_ = 0;
   std::list<LockMemory *>::iterator place_; ///< while it is pooled and has data_
};

} // namespace d3dpipe::runtime::dp2
