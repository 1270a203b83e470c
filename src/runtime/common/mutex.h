// SPDX-License-Identifier: MIT

#pragma once

#include <windows.h>

namespace d3dpipe::runtime {

/// A recursive mutex that costs one branch when the program has promised to use one thread.
class OptionalMutex {
public:
   explicit OptionalMutex(bool enabled) : enabled_(enabled)
   {
      InitializeCriticalSection(&section_);
   }
   OptionalMutex(const OptionalMutex &) = delete;
   OptionalMutex &operator=(const OptionalMutex &) = delete;
   ~OptionalMutex() { DeleteCriticalSection(&section_); }

   void lock()
   {
      if (enabled_)
         EnterCriticalSection(&section_);
   }

   void unlock()
   {
      if (enabled_)
         LeaveCriticalSection(&section_);
   }

private:
   bool enabled_;
   CRITICAL_SECTION section_;
};

class [[nodiscard]] Lock {
public:
   explicit Lock(OptionalMutex &mutex) : mutex_(mutex) { mutex_.lock(); }
   Lock(const Lock &) = delete;
   Lock &operator=(const Lock &) = delete;
   ~Lock() { mutex_.unlock(); }

private:
   OptionalMutex &mutex_;
};

} // namespace d3dpipe::runtime
