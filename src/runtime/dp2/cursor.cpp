// SPDX-License-Identifier: MIT

#include "runtime/dp2/cursor.h"

#include <bit>

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {

void Cursor::set_image(Surface &surface, POINT hot_spot, const Display &display)
{
   const uint32_t width = surface.subresource().width, height = surface.subresource().height;
   const DisplayMode mode = display.current_mode();
   if (surface.desc().format != d3d::Format::a8r8g8b8)
      reject("a cursor must be A8R8G8B8");
   if (!std::has_single_bit(width) || !std::has_single_bit(height) || width > mode.width ||
       height > mode.height)
      reject("a cursor of %ux%u must have powers of two for sides, and fit the display", width,
             height);

   // The mask is all transparent, and counts only if no pixel has any alpha.
   const std::vector<uint16_t> mask(size_t{(width + 15) / 16} * height, 0xffff);
   const Pixels pixels = surface.lock(nullptr, D3DLOCK_READONLY);
   ICONINFO icon{FALSE, DWORD(hot_spot.x), DWORD(hot_spot.y),
                 CreateBitmap(int(width), int(height), 1, 1, mask.data()),
                 CreateBitmap(int(width), int(height), 1, 32, pixels.data)};
   HCURSOR cursor = CreateIconIndirect(&icon);
   DeleteObject(icon.hbmMask);
   DeleteObject(icon.hbmColor);
   surface.unlock();
   if (!cursor)
      fail(E_FAIL, "Windows refused the cursor");

   if (visible_)
      SetCursor(cursor);
   cursor_.reset(cursor);
}

bool Cursor::show(bool visible)
{
   if (!cursor_)
      return false;
   SetCursor(visible ? cursor_.get() : nullptr);
   return std::exchange(visible_, visible);
}

void Cursor::move(int x, int y)
{
   // Programs call this on every mouse move, and a warp would cause another.
   POINT at{};
   if (!GetCursorPos(&at) || at.x != x || at.y != y)
      SetCursorPos(x, y);
}

} // namespace d3dpipe::runtime::dp2
