// SPDX-License-Identifier: MIT

#include "runtime/common/guard.h"

#include "base/log.h"

namespace d3dpipe::runtime {

HRESULT report_current_error(const char *method) noexcept
{
   try {
      const Error error = current_error();
      log_once(LogLevel::warning, "%s: %s", method, error.what());
      return error.result();
   } catch (...) {
      // There was no memory left for the message.
      return E_OUTOFMEMORY;
   }
}

HRESULT not_implemented(const char *method) noexcept
{
   return guarded([] { fail(D3DPIPE_ERROR_NOT_IMPLEMENTED, "not implemented"); }, method);
}

} // namespace d3dpipe::runtime
