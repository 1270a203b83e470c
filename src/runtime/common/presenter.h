// SPDX-License-Identifier: MIT

#pragma once

#include <vector>

#include "runtime/common/connection.h"

namespace d3dpipe::runtime {

/// Shows a resource in a window, by reading it back and copying it with GDI.
class Presenter {
public:
   /// Stretches `source`, a rectangle within the resource, over `dest`, or else over the window's
   /// client area. A window that is gone or has no area shows nothing, which is no failure.
   void present(Connection &connection, uint32_t resource, const RECT &source, HWND window,
                const RECT *dest = nullptr);

private:
   std::vector<uint32_t> pixels_;
};

} // namespace d3dpipe::runtime
