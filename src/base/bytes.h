// SPDX-License-Identifier: MIT

#pragma once

#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>

namespace d3dpipe {

using Bytes = std::span<const std::byte>;

template <class T>
concept Plain = std::is_trivially_copyable_v<T>;

/// Copies a value out of memory of any alignment.
template <Plain T>
T load(const void *source)
{
   T value;
   std::memcpy(&value, source, sizeof value);
   return value;
}

template <Plain T>
Bytes bytes_of(const T &value)
{
   return std::as_bytes(std::span(&value, 1));
}

/// For structures with no operator==. Their padding must have been cleared.
template <Plain T>
bool same_bytes(const T &a, const T &b)
{
   return std::memcmp(bytes_of(a).data(), bytes_of(b).data(), sizeof(T)) == 0;
}

} // namespace d3dpipe
