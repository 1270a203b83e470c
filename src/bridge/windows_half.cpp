// SPDX-License-Identifier: MIT

// d3dpipe.dll: the C ABI for Windows code. Each function is one call into the Unix half.

#include <array>
#include <cstdio>
#include <new>
#include <type_traits>

#include <windows.h>

#include "bridge/calls.h"
#include "bridge/gdi/calls.h"
#include "bridge/gdi/relay.h"
#include "bridge/stowage.h"
#include "d3dpipe/present.h"

using namespace d3dpipe::bridge;

struct d3dpipe_device {
   uint64_t address; ///< on the Unix side
};

namespace {

/// Wine's way into the Unix library that belongs to this DLL.
class UnixLibrary {
public:
   UnixLibrary()
   {
      constexpr int memory_wine_unix_funcs = 1000;
      using Query = LONG WINAPI(HANDLE, void *, int, void *, SIZE_T, SIZE_T *);

      HMODULE self = GetModuleHandleW(L"d3dpipe.dll");
      auto *const query = ntdll_export<Query>("NtQueryVirtualMemory");
      auto *const dispatcher = ntdll_export<Dispatcher *>("__wine_unix_call_dispatcher");
      if (query && query(GetCurrentProcess(), self, memory_wine_unix_funcs, &functions_,
                         sizeof functions_, nullptr) != 0)
         functions_ = find_installed_functions();
      if (dispatcher && functions_)
         dispatch_ = *dispatcher;
   }

   bool loaded() const { return dispatch_; }

   /// Nonzero is the NTSTATUS of a fault on the Unix side.
   LONG call(Function function, Call &call) const
   {
      return dispatch_(functions_, unsigned(function), &call);
   }

private:
   using Dispatcher = LONG WINAPI(uint64_t, unsigned, void *);

   template <class T>
   static T *ntdll_export(const char *name)
   {
      const FARPROC address = GetProcAddress(GetModuleHandleW(L"ntdll.dll"), name);
      return reinterpret_cast<T *>(reinterpret_cast<void *>(address));
   }

   /// Plain Wine does not know our folder, to which `d3dpipe install` has made this link.
   static uint64_t find_installed_functions()
   {
      HMODULE library = LoadLibraryW(LR"(C:\windows\system32\d3dpipe\d3dpipe.so)");
      return library ? uintptr_t(GetProcAddress(library, "__wine_unix_call_funcs")) : 0;
   }

   uint64_t functions_ = 0;
   Dispatcher *dispatch_ = nullptr;
};

const UnixLibrary &unix_library()
{
   static const UnixLibrary library;
   return library;
}

thread_local Text last_error;

d3dpipe_result refuse(d3dpipe_result result, const char *cause)
{
   std::snprintf(last_error.characters, sizeof last_error.characters, "%s", cause);
   return result;
}

template <class T>
uint64_t widen(T value)
{
   if constexpr (std::is_same_v<T, d3dpipe_device *>)
      return value ? value->address : 0;
   else if constexpr (std::is_pointer_v<T>)
      return reinterpret_cast<uintptr_t>(value);
   else
      return value;
}

template <class... Arguments>
d3dpipe_result call(Function function, Arguments... arguments)
{
   const UnixLibrary &library = unix_library();
   if (!library.loaded())
      return refuse(D3DPIPE_ERROR_NOT_AVAILABLE,
                    "Wine could not load x86_64-unix/d3dpipe.so or the libd3dpipe.so that it "
                    "needs; start the program with `d3dpipe run`, or see `d3dpipe doctor`");

   Call block{{widen(arguments)...}, 0};
   if (const LONG status = library.call(function, block)) {
      std::snprintf(last_error.characters, sizeof last_error.characters,
                    "the driver faulted with status 0x%08lx", status);
      return D3DPIPE_ERROR_INTERNAL;
   }

   const auto result = d3dpipe_result(block.result);
   if (result < 0) {
      Call fetch{{widen(&last_error)}, 0};
      library.call(Function::last_error, fetch);
   }
   return result;
}

} // namespace

uint32_t d3dpipe_abi_version()
{
   const d3dpipe_result version = call(Function::abi_version);
   return version < 0 ? 0 : version;
}

const char *d3dpipe_last_error()
{
   return last_error.characters;
}

const char *d3dpipe_driver_name(uint32_t index)
{
   // A name stays valid for ever, so each has a place of its own.
   static std::array<Text, 16> names;
   if (index >= names.size() || call(Function::driver_name, index, &names[index]) <= 0)
      return nullptr;
   return names[index].characters;
}

d3dpipe_result d3dpipe_open_device(const d3dpipe_device_desc *desc, d3dpipe_device **device)
{
   if (!device)
      return refuse(D3DPIPE_ERROR_INVALID_CALL, "`device` is NULL");
   *device = new (std::nothrow) d3dpipe_device{};
   if (!*device)
      return refuse(D3DPIPE_ERROR_OUT_OF_MEMORY, "out of memory");

   const d3dpipe_result result = call(Function::open_device, desc, &(*device)->address);
   if (result < 0) {
      delete *device;
      *device = nullptr;
   }
   return result;
}

void d3dpipe_close_device(d3dpipe_device *device)
{
   call(Function::close_device, device);
   delete device;
}

d3dpipe_result d3dpipe_get_caps(d3dpipe_device *device, d3dpipe_caps *caps)
{
   return call(Function::get_caps, device, caps);
}

d3dpipe_result d3dpipe_get_counters(d3dpipe_device *device, d3dpipe_counters *counters)
{
   return call(Function::get_counters, device, counters);
}

d3dpipe_result d3dpipe_check_resource(d3dpipe_device *device, const d3dpipe_resource_desc *desc)
{
   return call(Function::check_resource, device, desc);
}

d3dpipe_result d3dpipe_create_resource(d3dpipe_device *device, uint32_t handle,
                                       const d3dpipe_resource_desc *desc)
{
   return call(Function::create_resource, device, handle, desc);
}

d3dpipe_result d3dpipe_read(d3dpipe_device *device, const d3dpipe_read_info *info, void *data,
                            size_t capacity)
{
   return call(Function::read, device, info, data, capacity);
}

d3dpipe_result d3dpipe_submit(d3dpipe_device *device, d3dpipe_submit_info *info)
{
   return call(Function::submit, device, info);
}

d3dpipe_result d3dpipe_end_frame(d3dpipe_device *device, uint32_t resource)
{
   return call(Function::end_frame, device, resource);
}

d3dpipe_result d3dpipe_present(d3dpipe_device *device, const d3dpipe_present_info *info,
                               const d3dpipe_rect *clip, const d3dpipe_gamma_ramp *gamma)
{
   return call(Function::present, device, info, clip, gamma);
}

d3dpipe_result d3dpipe_finish_window(d3dpipe_device *device, uint32_t window, uint32_t flags)
{
   return call(Function::finish_window, device, window, flags);
}

d3dpipe_result d3dpipe_bridge_stow(void *data, size_t size, uint64_t *ticket)
{
   return call(Function::stow, data, size, ticket);
}

d3dpipe_result d3dpipe_bridge_unstow(uint64_t ticket, void *data)
{
   return call(Function::unstow, ticket, data);
}

d3dpipe_result d3dpipe::bridge::find_gdi(const char *name, uint64_t *function)
{
   return call(Function::find_gdi, name, function);
}

d3dpipe_result d3dpipe::bridge::call_gdi(uint64_t function, const GdiArguments *arguments,
                                         uint32_t *result)
{
   return call(Function::call_gdi, function, arguments, result);
}

extern "C" BOOL WINAPI DllMain(HINSTANCE, DWORD reason, void *)
{
   if (reason == DLL_PROCESS_ATTACH)
      relay_gdi();
   return TRUE;
}
