// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/common/display.h"
#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::dp2 {

/// The device's cursor, which is a cursor of Windows.
class Cursor {
public:
   void set_image(Surface &surface, POINT hot_spot, const Display &display);
   /// Returns whether it was visible. Without an image it stays hidden.
   bool show(bool visible);
   static void move(int x, int y);

private:
   struct Destroyer {
      void operator()(HCURSOR cursor) const { DestroyCursor(cursor); }
   };

   std::unique_ptr<std::remove_pointer_t<HCURSOR>, Destroyer> cursor_;
   bool visible_ = false;
};

} // namespace d3dpipe::runtime::dp2
