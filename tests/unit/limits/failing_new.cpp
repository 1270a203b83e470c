// SPDX-License-Identifier: MIT

#include "failing_new.h"

#include <cstdlib>
#include <new>

namespace {

/// 1 at the call that fails, and 0 from then on.
thread_local uint64_t countdown = 0;

} // namespace

void *operator new(size_t size)
{
   void *memory = countdown && !--countdown ? nullptr : std::malloc(size ? size : 1);
   if (!memory)
      throw std::bad_alloc();
   return memory;
}

void operator delete(void *memory) noexcept
{
   std::free(memory);
}

void operator delete(void *memory, size_t) noexcept
{
   std::free(memory);
}

namespace d3dpipe::test {

FailingNew::FailingNew(uint64_t successes)
{
   countdown = successes + 1;
}

FailingNew::~FailingNew()
{
   countdown = 0;
}

bool FailingNew::has_failed()
{
   return !countdown;
}

} // namespace d3dpipe::test
