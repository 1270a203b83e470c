// SPDX-License-Identifier: MIT

#pragma once

#include "base/handle_table.h"
#include "runtime/common/com.h"

namespace d3dpipe::runtime::d3d8 {

/// The objects that Direct3D 8 names by numbers. The numbers are odd, which no FVF code is.
template <class T>
class Handles {
public:
   /// `kind` names the objects in error messages.
   explicit Handles(const char *kind) : objects_(kind) {}

   /// The number that the next `add` returns.
   DWORD next() const { return free_.empty() ? unused_ : free_.back(); }

   DWORD add(Ref<T> object)
   {
      const DWORD handle = next();
      objects_.insert(handle, std::move(object));
      if (free_.empty())
         unused_ += 2;
      else
         free_.pop_back();
      return handle;
   }

   /// These two reject a number that names nothing.
   T &at(DWORD handle) const { return *objects_.at(handle); }
   void erase(DWORD handle)
   {
      objects_.erase(handle);
      free_.push_back(handle);
   }

private:
   HandleTable<Ref<T>> objects_;
   std::vector<DWORD> free_;
   DWORD unused_ = 1;
};

} // namespace d3dpipe::runtime::d3d8
