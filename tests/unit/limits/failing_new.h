// SPDX-License-Identifier: MIT

#pragma once

#include <cstdint>

namespace d3dpipe::test {

/// Makes one call of operator new fail in this thread, after `successes` others.
class FailingNew {
public:
   explicit FailingNew(uint64_t successes);
   FailingNew(const FailingNew &) = delete;
   FailingNew &operator=(const FailingNew &) = delete;
   ~FailingNew();

   static bool has_failed();
};

} // namespace d3dpipe::test
