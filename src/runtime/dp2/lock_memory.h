// SPDX-License-Identifier: MIT

#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

namespace d3dpipe::runtime::dp2 {

/// The Windows-side memory that locks hand out: zeroed, aligned for SSE, and allocated at its first
/// use. It never moves, since programs keep pointers past an unlock.
class LockMemory {
public:
   /// With `borrowed`, it is that memory of the program's instead.
   explicit LockMemory(uint64_t size = 0, std::byte *borrowed = nullptr)
      : size_(size), data_(borrowed, Deleter{Origin::program})
   {
   }

   uint64_t size() const { return size_; }
   bool allocated() const { return bool(data_); }

   std::byte *data()
   {
      if (!data_) [[unlikely]]
         allocate();
      return data_.get();
   }

private:
   enum class Origin { program, heap, pages };

   struct Deleter {
      Origin origin;
      void operator()(std::byte *data) const;
   };

   void allocate();

   uint64_t size_;
   std::unique_ptr<std::byte, Deleter> data_;
};

} // namespace d3dpipe::runtime::dp2
