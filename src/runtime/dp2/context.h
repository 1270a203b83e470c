// SPDX-License-Identifier: MIT

// This folder is the runtime of the APIs that speak DP2, without their COM interfaces. Its headers
// use no type of d3d9.h, which cannot be included beside d3d8.h. Flags and enumerations have
// Direct3D 9's values, which are those of Direct3D 8 too.

#pragma once

#include <unordered_set>

#include "runtime/common/com.h"
#include "runtime/common/connection.h"
#include "runtime/common/query_results.h"
#include "runtime/dp2/lock_memory.h"

namespace d3dpipe::runtime::dp2 {

enum class Api { d3d8, d3d9, d3d9ex };

constexpr uint32_t version_of(Api api)
{
   return api == Api::d3d8 ? 8 : 9;
}

/// What the objects of one device share.
struct Context {
   Context(IUnknown &owner, Api rules, bool multithreaded, uint32_t gpu)
      : device(owner), api(rules), connection(version_of(rules), multithreaded, gpu)
   {
   }

   IUnknown &device;
   const Api api;
   Connection connection;
   QueryResults query_results{connection};
   LockPool lock_pool{connection};

   /// Whether the device was created for software vertex processing, and whether that is on.
   bool has_software_processing = false, software_processing = false;
   /// The vertex shader needs it, it is off, and no draw has failed for that yet.
   bool shader_is_unusable = false;

   /// Some resource may hold data that the driver lacks, so the next draw must look.
   bool uploads_pending = false;

   /// What the program must release before a reset.
   std::unordered_set<const Counted *> losable;
   uint64_t video_memory_used = 0;
   /// How often the program has evicted the managed pool.
   uint32_t evictions = 0;
};

/// An object that keeps its device alive while the program holds it.
class Child : public Counted {
public:
   Context &context() const { return context_; }
   Connection &connection() const { return context_.connection; }

protected:
   explicit Child(Context &context) : Counted(&context.device), context_(context) {}

private:
   Context &context_;
};

/// Enters an object among the losable ones, with the video memory that it takes.
class Losable {
public:
   Losable(const Child &object, uint64_t bytes) : object_(object), bytes_(bytes)
   {
      object.context().losable.insert(&object);
      object.context().video_memory_used += bytes;
   }
   Losable(const Losable &) = delete;
   Losable &operator=(const Losable &) = delete;

   ~Losable()
   {
      const Lock held = object_.connection().lock();
      object_.context().losable.erase(&object_);
      object_.context().video_memory_used -= bytes_;
   }

private:
   const Child &object_;
   uint64_t bytes_;
};

} // namespace d3dpipe::runtime::dp2
