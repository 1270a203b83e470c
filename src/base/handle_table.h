// SPDX-License-Identifier: MIT

#pragma once

#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "base/error.h"

namespace d3dpipe {

/// Objects under 32-bit handles of the client's choosing. `Pointer` is an owning pointer type.
/// Small handles, which are the ones that runtimes pick, cost no hashing.
template <class Pointer>
class HandleTable {
public:
   /// `kind` names the objects in error messages.
   explicit HandleTable(const char *kind) : kind_(kind) {}

   const Pointer *find(uint32_t handle) const
   {
      if (handle < dense_limit)
         return handle < dense_.size() && dense_[handle] ? &dense_[handle] : nullptr;
      const auto entry = sparse_.find(handle);
      return entry != sparse_.end() ? &entry->second : nullptr;
   }

   const Pointer &at(uint32_t handle) const
   {
      const Pointer *object = find(handle);
      if (!object)
         reject("there is no %s with handle %u", kind_, handle);
      return *object;
   }

   /// Handle 0 stands for no object.
   Pointer at_or_null(uint32_t handle) const { return handle ? at(handle) : Pointer{}; }

   void check_unused(uint32_t handle) const
   {
      if (!handle)
         reject("a %s cannot have handle 0", kind_);
      if (find(handle))
         reject("there is already a %s with handle %u", kind_, handle);
   }

   void insert(uint32_t handle, Pointer object)
   {
      check_unused(handle);
      if (handle >= dense_limit) {
         sparse_.emplace(handle, std::move(object));
         return;
      }
      if (handle >= dense_.size())
         dense_.resize(handle + 1);
      dense_[handle] = std::move(object);
   }

   void erase(uint32_t handle)
   {
      at(handle);
      if (handle < dense_limit)
         dense_[handle] = Pointer{};
      else
         sparse_.erase(handle);
   }

private:
   static constexpr uint32_t dense_limit = 1 << 16;

   const char *kind_;
   std::vector<Pointer> dense_;
   std::unordered_map<uint32_t, Pointer> sparse_;
};

} // namespace d3dpipe
