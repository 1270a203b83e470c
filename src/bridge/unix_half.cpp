// SPDX-License-Identifier: MIT

// d3dpipe.so: the tables through which Wine hands calls from d3dpipe.dll to libd3dpipe.so.

#include <array>
#include <cstdio>
#include <type_traits>
#include <utility>

#include "bridge/calls.h"
#include "bridge/gdi/calls.h"
#include "bridge/stowage.h"
#include "bridge/wow64.h"
#include "d3dpipe/present.h"

namespace d3dpipe::bridge {
namespace {

template <class T>
T narrow(uint64_t value)
{
   if constexpr (std::is_pointer_v<T>)
      return reinterpret_cast<T>(value);
   else
      return T(value);
}

template <class Result, class... Parameters>
void apply(Result (*function)(Parameters...), Call &call)
{
   static_assert(sizeof...(Parameters) <= std::extent_v<decltype(Call::arguments)>);
   [&]<size_t... i>(std::index_sequence<i...>)
   {
      if constexpr (std::is_void_v<Result>)
         function(narrow<Parameters>(call.arguments[i])...);
      else
         call.result = function(narrow<Parameters>(call.arguments[i])...);
   }
   (std::index_sequence_for<Parameters...>{});
}

/// Returns an NTSTATUS, which Wine itself sets if the function faults.
template <auto function>
int32_t entry(Call *call)
{
   apply(function, *call);
   return 0;
}

bool copy_text(const char *source, Text *text)
{
   if (source)
      std::snprintf(text->characters, sizeof text->characters, "%s", source);
   return source;
}

void copy_last_error(Text *text)
{
   copy_text(d3dpipe_last_error(), text);
}

bool copy_driver_name(uint32_t index, Text *text)
{
   return copy_text(d3dpipe_driver_name(index), text);
}

using Table = std::array<int32_t (*)(Call *), size_t(Function::count)>;

/// Only the functions whose structures hold pointers depend on the caller's width.
template <auto open_device, auto submit>
constexpr Table table()
{
   Table entries{};
   const auto row = [&](Function function) -> auto &
   {
      return entries[size_t(function)];
   };
   row(Function::abi_version) = entry<d3dpipe_abi_version>;
   row(Function::last_error) = entry<copy_last_error>;
   row(Function::driver_name) = entry<copy_driver_name>;
   row(Function::open_device) = entry<open_device>;
   row(Function::close_device) = entry<d3dpipe_close_device>;
   row(Function::get_caps) = entry<d3dpipe_get_caps>;
   row(Function::get_counters) = entry<d3dpipe_get_counters>;
   row(Function::check_resource) = entry<d3dpipe_check_resource>;
   row(Function::create_resource) = entry<d3dpipe_create_resource>;
   row(Function::read) = entry<d3dpipe_read>;
   row(Function::submit) = entry<submit>;
   row(Function::end_frame) = entry<d3dpipe_end_frame>;
   row(Function::present) = entry<d3dpipe_present>;
   row(Function::finish_window) = entry<d3dpipe_finish_window>;
   row(Function::stow) = entry<d3dpipe_bridge_stow>;
   row(Function::unstow) = entry<d3dpipe_bridge_unstow>;
   row(Function::find_gdi) = entry<find_gdi>;
   row(Function::call_gdi) = entry<call_gdi>;
   return entries;
}

} // namespace

extern "C" {
D3DPIPE_API extern const Table __wine_unix_call_funcs;
D3DPIPE_API extern const Table __wine_unix_call_wow64_funcs;
constinit const Table __wine_unix_call_funcs = table<d3dpipe_open_device, d3dpipe_submit>();
constinit const Table __wine_unix_call_wow64_funcs = table<open_device32, submit32>();
}

} // namespace d3dpipe::bridge

/// The DllMain of d3dpipe.spec.
extern "C" [[gnu::ms_abi]] int d3dpipe_winelib_main()
{
   return 1;
}
