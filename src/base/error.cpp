// SPDX-License-Identifier: MIT

#include "base/error.h"

#include <new>

namespace d3dpipe {

void fail(d3dpipe_result result, const char *cause, ...)
{
   va_list arguments;
   va_start(arguments, cause);
   const std::string text = vformat(cause, arguments);
   va_end(arguments);
   throw Error(result, text);
}

void reject(const char *cause, ...)
{
   va_list arguments;
   va_start(arguments, cause);
   const std::string text = vformat(cause, arguments);
   va_end(arguments);
   throw Error(D3DPIPE_ERROR_INVALID_CALL, text);
}

Error current_error()
{
   try {
      throw;
   } catch (const Error &error) {
      return error;
   } catch (const std::bad_alloc &) {
      return {D3DPIPE_ERROR_OUT_OF_MEMORY, "out of memory"};
   } catch (const std::exception &error) {
      return {D3DPIPE_ERROR_INTERNAL, format("internal error: %s", error.what())};
   }
}

} // namespace d3dpipe
