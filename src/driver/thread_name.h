// SPDX-License-Identifier: MIT

#pragma once

#include <array>

#include <sys/prctl.h>

namespace d3dpipe {

/// Renames this thread for as long as it lives. Threads that start meanwhile inherit the name,
/// which is the only way to name those that Mesa leaves nameless.
class BorrowedThreadName {
public:
   explicit BorrowedThreadName(const char *name)
   {
      prctl(PR_GET_NAME, own_.data());
      prctl(PR_SET_NAME, name);
   }
   BorrowedThreadName(const BorrowedThreadName &) = delete;
   BorrowedThreadName &operator=(const BorrowedThreadName &) = delete;
   ~BorrowedThreadName() { prctl(PR_SET_NAME, own_.data()); }

private:
   std::array<char, 16> own_{};
};

} // namespace d3dpipe
