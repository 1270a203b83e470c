// SPDX-License-Identifier: MIT

// The memory that Map hands out: a copy, on the Windows side, of a subresource.

#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

namespace d3dpipe::runtime::d3d10 {

class Shadow {
public:
   /// Zeros, aligned to 16 bytes. A large shadow with `watch` set knows which pages are written.
   Shadow(uint64_t size, bool watch);

   std::span<std::byte> bytes() const { return {data_.get(), size_}; }

   /// Visits ranges that cover all that was written since the last call with `forget` set.
   /// Forgetting makes the next write to each page fault.
   void for_each_written(bool forget,
                         const std::function<void(size_t offset, size_t size)> &visit) const;

private:
   struct Freer {
      bool watched;
      void operator()(std::byte *data) const;
   };

   size_t size_;
   std::unique_ptr<std::byte, Freer> data_;
};

} // namespace d3dpipe::runtime::d3d10
