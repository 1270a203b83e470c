// SPDX-License-Identifier: MIT

// Failures travel as exceptions up to the C ABI or a COM method, which returns their result.

#pragma once

#include <stdexcept>

#include "base/text.h"
#include "d3dpipe/d3dpipe.h"

namespace d3dpipe {

class Error : public std::runtime_error {
public:
   Error(d3dpipe_result result, const std::string &cause) : runtime_error(cause), result_(result) {}
   d3dpipe_result result() const { return result_; }

private:
   d3dpipe_result result_;
};

D3DPIPE_PRINTF(2) [[noreturn, gnu::cold]] void fail(d3dpipe_result result, const char *cause, ...);

/// Fails with D3DPIPE_ERROR_INVALID_CALL: the mistake is the caller's.
D3DPIPE_PRINTF(1) [[noreturn, gnu::cold]] void reject(const char *cause, ...);

/// The exception in flight as an Error, whatever its type. Call it from a catch block.
Error current_error();

} // namespace d3dpipe
