// SPDX-License-Identifier: MIT

#include "runtime/common/com.h"

namespace d3dpipe::runtime {

void Counted::drop()
{
   if (whole_->internal_.fetch_sub(1, std::memory_order_acq_rel) == 1)
      delete whole_;
}

ULONG Counted::add_public()
{
   const uint32_t count = ++whole_->public_;
   if (count == 1) {
      retain();
      if (whole_->parent_)
         whole_->parent_->AddRef();
   }
   return count;
}

ULONG Counted::release_public()
{
   uint32_t count = whole_->public_;
   do {
      if (count == 0)
         return 0;
   } while (!whole_->public_.compare_exchange_weak(count, count - 1));

   if (count == 1) {
      // The parent goes last, because the destructor still uses it.
      IUnknown *parent = whole_->parent_;
      drop();
      if (parent)
         parent->Release();
   }
   return count - 1;
}

} // namespace d3dpipe::runtime
