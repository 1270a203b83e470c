// SPDX-License-Identifier: MIT

#include "runtime/common/display.h"

#include <algorithm>
#include <array>

namespace d3dpipe::runtime {
namespace {

struct Monitors {
   std::array<HMONITOR, 32> handles;
   size_t count = 0;
};

BOOL CALLBACK collect(HMONITOR monitor, HDC, RECT *, LPARAM parameter)
{
   auto &monitors = *reinterpret_cast<Monitors *>(parameter);
   monitors.handles[monitors.count++] = monitor;
   return monitors.count < monitors.handles.size();
}

DisplayMode to_mode(const DEVMODEW &mode)
{
   return {mode.dmPelsWidth, mode.dmPelsHeight, mode.dmDisplayFrequency, mode.dmBitsPerPel};
}

DEVMODEW empty_mode()
{
   DEVMODEW mode{};
   mode.dmSize = sizeof mode;
   return mode;
}

} // namespace

std::vector<Display> Display::all()
{
   Monitors monitors;
   EnumDisplayMonitors(nullptr, nullptr, collect, reinterpret_cast<LPARAM>(&monitors));

   std::vector<Display> displays;
   for (size_t i = 0; i < monitors.count; i++) {
      MONITORINFOEXW info{};
      info.cbSize = sizeof info;
      if (!GetMonitorInfoW(monitors.handles[i], &info))
         continue;
      Display display;
      display.monitor_ = monitors.handles[i];
      display.name_ = info.szDevice;
      displays.insert(info.dwFlags & MONITORINFOF_PRIMARY ? displays.begin() : displays.end(),
                      std::move(display));
   }
   return displays;
}

LUID Display::luid() const
{
   struct OpenByName {
      WCHAR device_name[32];
      UINT adapter;
      LUID luid;
      UINT source;
   } request{};

   HMODULE gdi = GetModuleHandleA("gdi32.dll");
   const auto call = [&](const char *name, void *argument) {
      void *function = reinterpret_cast<void *>(GetProcAddress(gdi, name));
      return function && !reinterpret_cast<LONG(WINAPI *)(void *)>(function)(argument);
   };
   name_.copy(request.device_name, std::size(request.device_name) - 1);
   if (call("D3DKMTOpenAdapterFromGdiDisplayName", &request))
      call("D3DKMTCloseAdapter", &request.adapter);
   return request.luid;
}

RECT Display::area() const
{
   MONITORINFO info{.cbSize = sizeof info};
   GetMonitorInfoW(monitor_, &info);
   return info.rcMonitor;
}

DisplayMode Display::current_mode() const
{
   DEVMODEW mode = empty_mode();
   EnumDisplaySettingsW(name_.c_str(), ENUM_CURRENT_SETTINGS, &mode);
   return to_mode(mode);
}

uint32_t Display::quarter_turns() const
{
   DEVMODEW mode = empty_mode();
   EnumDisplaySettingsExW(name_.c_str(), ENUM_CURRENT_SETTINGS, &mode, EDS_ROTATEDMODE);
   return mode.dmFields & DM_DISPLAYORIENTATION ? mode.dmDisplayOrientation : 0;
}

std::vector<DisplayMode> Display::modes(uint32_t bits_per_pixel) const
{
   std::vector<DisplayMode> modes;
   DEVMODEW mode = empty_mode();
   for (DWORD i = 0; EnumDisplaySettingsW(name_.c_str(), i, &mode); i++) {
      if (mode.dmBitsPerPel == bits_per_pixel)
         modes.push_back(to_mode(mode));
   }
   std::ranges::sort(modes);
   modes.erase(std::unique(modes.begin(), modes.end()), modes.end());
   return modes;
}

bool Display::has_mode(const DisplayMode &mode) const
{
   return std::ranges::any_of(modes(mode.bits_per_pixel),
                              [&](const DisplayMode &other) { return other.satisfies(mode); });
}

bool Display::set_mode(const DisplayMode &mode) const
{
   if (current_mode().satisfies(mode))
      return true;

   DEVMODEW wanted = empty_mode();
   wanted.dmFields = DM_PELSWIDTH | DM_PELSHEIGHT | DM_BITSPERPEL;
   wanted.dmPelsWidth = mode.width;
   wanted.dmPelsHeight = mode.height;
   wanted.dmBitsPerPel = mode.bits_per_pixel;
   wanted.dmDisplayFrequency = mode.refresh_rate;
   if (mode.refresh_rate)
      wanted.dmFields |= DM_DISPLAYFREQUENCY;
   return ChangeDisplaySettingsExW(name_.c_str(), &wanted, nullptr, CDS_FULLSCREEN, nullptr) ==
          DISP_CHANGE_SUCCESSFUL;
}

void Display::restore_mode() const
{
   ChangeDisplaySettingsExW(name_.c_str(), nullptr, nullptr, 0, nullptr);
}

void Display::restore_all_modes()
{
   ChangeDisplaySettingsExW(nullptr, nullptr, nullptr, 0, nullptr);
}

} // namespace d3dpipe::runtime
