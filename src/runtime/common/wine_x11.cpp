// SPDX-License-Identifier: MIT

#include "runtime/common/wine_x11.h"

#include <string_view>

#include "runtime/common/window_area.h"

namespace d3dpipe::runtime::wine_x11 {
namespace {

using WindowCall = ULONG_PTR WINAPI(HWND, DWORD_PTR, DWORD);

/// NtUserCallHwndParam_SetWindowPixelFormat. The number is Wine 8.0's own.
constexpr DWORD set_window_pixel_format = 28;

template <class T>
T *export_of(const wchar_t *module, const char *name)
{
   return reinterpret_cast<T *>(
      reinterpret_cast<void *>(GetProcAddress(GetModuleHandleW(module), name)));
}

WindowCall *window_call()
{
   static WindowCall *const call = [] {
      auto *const get_version = export_of<const char *()>(L"ntdll.dll", "wine_get_version");
      const std::string_view version = get_version ? get_version() : "";
      return version == "8.0" || version.starts_with("8.0.")
                ? export_of<WindowCall>(L"win32u.dll", "NtUserCallHwndParam")
                : nullptr;
   }();
   return call;
}

} // namespace

std::optional<Host> find_host(HWND window)
{
   HWND top = GetAncestor(window, GA_ROOT);
   if ((GetWindowLongW(top, GWL_EXSTYLE) | GetWindowLongW(window, GWL_EXSTYLE)) &
       (WS_EX_LAYERED | WS_EX_LAYOUTRTL))
      return {};
   const auto id = uint32_t(reinterpret_cast<uintptr_t>(GetPropW(top, L"__wine_x11_whole_window")));
   RECT shape;
   if (!id || GetWindowRgnBox(top, &shape) != ERROR)
      return {};

   // The X11 window is what Wine lets GDI draw on: all but the frame that a window manager draws.
   const std::vector<RECT> parts = WindowArea(top, WindowArea::Part::whole).visible_parts();
   if (parts.size() != 1)
      return {};
   return Host{id, {parts[0].left, parts[0].top}};
}

bool can_claim()
{
   return window_call();
}

void claim(HWND window)
{
   if (can_claim())
      window_call()(window, true, set_window_pixel_format);
}

void flush_gdi()
{
   // Wine does so when a thread waits for messages. This wait takes none.
   MsgWaitForMultipleObjectsEx(0, nullptr, 0, 0, 0);
}

} // namespace d3dpipe::runtime::wine_x11
