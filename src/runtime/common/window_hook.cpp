// SPDX-License-Identifier: MIT

#include "runtime/common/window_hook.h"

#include <bit>
#include <map>
#include <optional>
#include <vector>

#include "runtime/common/guard.h"
#include "runtime/common/mutex.h"

namespace d3dpipe::runtime {
namespace {

struct Subclass {
   WNDPROC previous;
   bool unicode;
   std::vector<std::shared_ptr<WindowListener>> listeners;
};

struct Registry {
   OptionalMutex mutex{true};
   std::map<HWND, Subclass> windows;
};

/// Never destroyed, since windows get messages while the process exits.
Registry &registry()
{
   static Registry &instance = *new Registry;
   return instance;
}

/// A copy, because a listener may end its hook.
std::optional<Subclass> subclass_for(HWND window, UINT message)
{
   const Lock held(registry().mutex);
   const auto found = registry().windows.find(window);
   if (found == registry().windows.end())
      return std::nullopt;
   if (message == WM_NCDESTROY)
      return std::move(registry().windows.extract(found).mapped());
   return found->second;
}

LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
   std::optional<Subclass> subclass;
   bool passed = true;
   guarded([&] {
      subclass = subclass_for(window, message);
      for (size_t i = 0; subclass && i < subclass->listeners.size(); i++)
         passed &= subclass->listeners[i]->hear(window, message, wparam, lparam);
   });
   if (!subclass || !passed)
      return default_procedure(window, message, wparam, lparam);
   return (subclass->unicode ? CallWindowProcW : CallWindowProcA)(subclass->previous, window,
                                                                  message, wparam, lparam);
}

/// The character set is the window's own, which would change with the other function.
WNDPROC procedure_of(HWND window, bool unicode)
{
   return std::bit_cast<WNDPROC>(
      (unicode ? GetWindowLongPtrW : GetWindowLongPtrA)(window, GWLP_WNDPROC));
}

void set_procedure(HWND window, bool unicode, WNDPROC replacement)
{
   (unicode ? SetWindowLongPtrW : SetWindowLongPtrA)(window, GWLP_WNDPROC,
                                                     std::bit_cast<LONG_PTR>(replacement));
}

void keep_this_dll_loaded()
{
   HMODULE module = nullptr;
   GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                      reinterpret_cast<const WCHAR *>(&procedure), &module);
}

} // namespace

LRESULT default_procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
   return (IsWindowUnicode(window) ? DefWindowProcW : DefWindowProcA)(window, message, wparam,
                                                                      lparam);
}

WindowHook::WindowHook(HWND window, std::shared_ptr<WindowListener> listener)
   : window_(window), listener_(std::move(listener))
{
   const bool unicode = IsWindowUnicode(window);
   bool first = false;
   {
      const Lock held(registry().mutex);
      const auto [entry, added] =
         registry().windows.try_emplace(window, Subclass{procedure_of(window, unicode), unicode});
      entry->second.listeners.push_back(listener_);
      first = added;
   }
   // Outside the lock: it may send a message to the window's thread.
   if (first)
      set_procedure(window, unicode, procedure);
}

WindowHook::~WindowHook()
{
   Subclass last{};
   {
      const Lock held(registry().mutex);
      const auto found = registry().windows.find(window_);
      if (found == registry().windows.end())
         return;
      std::erase(found->second.listeners, listener_);
      if (!found->second.listeners.empty())
         return;
      last = {found->second.previous, found->second.unicode};
   }

   // The program has subclassed the window since, and its procedure goes on calling ours.
   if (procedure_of(window_, last.unicode) != procedure) {
      keep_this_dll_loaded();
      return;
   }
   set_procedure(window_, last.unicode, last.previous);
   const Lock held(registry().mutex);
   registry().windows.erase(window_);
}

} // namespace d3dpipe::runtime
