// SPDX-License-Identifier: MIT

#pragma once

#include <cstddef>
#include <cstdint>

namespace d3dpipe::dp2 {

/// The entry of `table` for one of Direct3D's enumerators, which count from 1. Programs set
/// any value at all, and `fallback` stands in for those that are no enumerator.
template <class T, size_t Size, class Enum>
constexpr T translate(const T (&table)[Size], uint32_t value, Enum fallback)
{
   return table[(value - 1 < Size ? value : uint32_t(fallback)) - 1];
}

} // namespace d3dpipe::dp2
