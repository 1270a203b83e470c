// SPDX-License-Identifier: MIT

#pragma once

#include <array>
#include <cstdint>

#include "base/bytes.h"

namespace d3dpipe::sm4 {

using Checksum = std::array<uint32_t, 4>;

/// A container's checksum follows its magic number, and covers all that comes after.
constexpr size_t checksum_offset = 4;
constexpr size_t checksummed_from = checksum_offset + sizeof(Checksum);

/// MD5 with DXBC's own padding, which is why no library will do.
Checksum checksum_of(Bytes bytes);

} // namespace d3dpipe::sm4
