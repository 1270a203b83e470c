// SPDX-License-Identifier: MIT

#pragma once

#include <string>
#include <vector>

#include "base/bytes.h"

namespace d3dpipe::tools {

using Blob = std::vector<std::byte>;

inline void append(Blob &blob, Bytes bytes)
{
   blob.insert(blob.end(), bytes.begin(), bytes.end());
}

/// All of a file or a pipe, up to 1 GiB. Fails with the path and the system's reason.
Blob read_file(const std::string &path);

struct Size {
   uint32_t width, height;
};

/// Writes an opaque image. `pixels` are in D3DFMT_A8R8G8B8, with no padding.
void write_png(const std::string &path, Size size, Bytes pixels);

} // namespace d3dpipe::tools
