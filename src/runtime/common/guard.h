// SPDX-License-Identifier: MIT

// Where exceptions end: no COM method lets one out.

#pragma once

#include <type_traits>

#include <windows.h>

#include "base/error.h"

namespace d3dpipe::runtime {

/// Logs the exception in flight, once, under the method's name, and returns its result.
[[gnu::cold]] HRESULT report_current_error(const char *method) noexcept;

/// Runs the body of a COM method. A body that returns nothing gives S_OK.
template <class Body>
HRESULT guarded(Body &&body, const char *method = __builtin_FUNCTION()) noexcept
{
   try {
      if constexpr (std::is_void_v<decltype(body())>) {
         body();
         return S_OK;
      } else {
         return body();
      }
   } catch (...) {
      return report_current_error(method);
   }
}

/// What a method that is not built returns, having logged its name.
[[gnu::cold]] HRESULT not_implemented(const char *method = __builtin_FUNCTION()) noexcept;

/// What a pointer argument points to. Rejects null.
template <class T>
T &required(T *pointer, const char *name)
{
   if (!pointer) [[unlikely]]
      reject("%s is NULL", name);
   return *pointer;
}

} // namespace d3dpipe::runtime
