// SPDX-License-Identifier: MIT

// Shaders, layouts, states and views share one space of handles.

#pragma once

#include <memory>
#include <typeinfo>

#include "base/handle_table.h"

namespace d3dpipe::d3d10 {

/// Each kind of object has a `noun` for error messages.
struct Object {
   virtual ~Object() = default;
};

/// Shared, so that an object that is still bound outlives its handle.
template <class Kind>
using Ref = std::shared_ptr<Kind>;

class Objects {
public:
   template <class Kind, class... Arguments>
   void create(uint32_t handle, Arguments &&...arguments)
   {
      handles_.check_unused(handle);
      handles_.insert(handle, std::make_shared<Kind>(std::forward<Arguments>(arguments)...));
   }

   void destroy(uint32_t handle) { handles_.erase(handle); }

   template <class Kind>
   Ref<Kind> at(uint32_t handle) const
   {
      const Ref<Object> &object = handles_.at(handle);
      const Object &target = *object;
      if (typeid(target) != typeid(Kind))
         reject("object %u is no %s", handle, Kind::noun);
      return std::static_pointer_cast<Kind>(object);
   }

   template <class Kind>
   Ref<Kind> at_or_null(uint32_t handle) const
   {
      return handle ? at<Kind>(handle) : nullptr;
   }

private:
   HandleTable<Ref<Object>> handles_{"Direct3D 10 object"};
};

} // namespace d3dpipe::d3d10
