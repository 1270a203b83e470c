// SPDX-License-Identifier: MIT

// What the two halves of the Wine bridge agree on. A new function of the C ABI takes an enumerator
// here, a row in unix_half.cpp, a definition in windows_half.cpp and a line in d3dpipe.def.

#pragma once

#include <cstdint>

namespace d3dpipe::bridge {

enum class Function : uint32_t {
   abi_version,
   last_error,
   driver_name,
   open_device,
   close_device,
   get_caps,
   get_counters,
   check_resource,
   create_resource,
   read,
   submit,
   end_frame,
   present,
   finish_window,
   stow,
   unstow,
   find_gdi,
   call_gdi,
   count,
};

/// Laid out alike in 32 and 64 bits: every argument is widened, pointers included.
struct Call {
   uint64_t arguments[4];
   uint64_t result;
};

/// A 32-bit caller cannot address the driver's strings, so they are copied into one of these.
struct Text {
   char characters[1024];
};

} // namespace d3dpipe::bridge
