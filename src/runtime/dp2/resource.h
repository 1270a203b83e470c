// SPDX-License-Identifier: MIT

#pragma once

#include <optional>

#include "base/error.h"
#include "runtime/common/private_data.h"
#include "runtime/dp2/context.h"

namespace d3dpipe::runtime::dp2 {

enum class Pool : uint32_t { default_, managed, systemmem, scratch };

/// What buffers, textures and surfaces have in common.
class Resource : public Child {
public:
   Pool pool() const { return pool_; }

   PrivateData private_data;
   uint32_t priority = 0; ///< only kept, since nothing is ever evicted

protected:
   Resource(Context &context, Pool pool) : Child(context), pool_(pool)
   {
      if (pool == Pool::managed && context.api == Api::d3d9ex)
         reject("Direct3D 9Ex has no managed pool");
   }

   /// Call it once the resource has its storage.
   void account(uint64_t bytes)
   {
      if (pool_ == Pool::default_)
         losable_.emplace(*this, bytes);
   }

private:
   Pool pool_;
   std::optional<Losable> losable_;
};

} // namespace d3dpipe::runtime::dp2
