// SPDX-License-Identifier: MIT

// Monitors and their modes.

#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <vector>

#include <windows.h>

namespace d3dpipe::runtime {

struct DisplayMode {
   uint32_t width, height;
   uint32_t refresh_rate; ///< in hertz; when setting a mode, 0 means any
   uint32_t bits_per_pixel;

   auto operator<=>(const DisplayMode &) const = default;

   bool satisfies(const DisplayMode &wanted) const
   {
      return width == wanted.width && height == wanted.height &&
             bits_per_pixel == wanted.bits_per_pixel &&
             (!wanted.refresh_rate || refresh_rate == wanted.refresh_rate);
   }
};

class Display {
public:
   /// The primary display comes first.
   static std::vector<Display> all();

   HMONITOR monitor() const { return monitor_; }
   /// Such as \\.\DISPLAY1.
   const std::wstring &name() const { return name_; }
   /// The identity that GDI and Wine's own DXGI give its adapter.
   LUID luid() const;
   /// In desktop coordinates.
   RECT area() const;

   DisplayMode current_mode() const;
   /// Clockwise, from 0 to 3.
   uint32_t quarter_turns() const;
   /// Sorted, without duplicates.
   std::vector<DisplayMode> modes(uint32_t bits_per_pixel) const;

   bool has_mode(const DisplayMode &mode) const;
   /// The mode lasts until `restore_mode` or the end of the process. False if it is refused.
   bool set_mode(const DisplayMode &mode) const;
   void restore_mode() const;
   static void restore_all_modes();

private:
   HMONITOR monitor_ = nullptr;
   std::wstring name_;
};

} // namespace d3dpipe::runtime
