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
};

class Display {
public:
   /// The primary display comes first.
   static std::vector<Display> all();

   HMONITOR monitor() const { return monitor_; }
   /// Such as \\.\DISPLAY1.
   const std::wstring &name() const { return name_; }
   /// In desktop coordinates.
   RECT area() const;

   DisplayMode current_mode() const;
   /// Sorted, without duplicates.
   std::vector<DisplayMode> modes(uint32_t bits_per_pixel) const;

   /// The mode lasts until `restore_mode` or the end of the process. False if it is refused.
   bool set_mode(const DisplayMode &mode) const;
   void restore_mode() const;

private:
   HMONITOR monitor_ = nullptr;
   std::wstring name_;
};

} // namespace d3dpipe::runtime
