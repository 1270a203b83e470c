// SPDX-License-Identifier: MIT

// Video frames with their chroma in planes of half the height. The driver holds them as YUY2.

#pragma once

#include <vector>

#include "runtime/dp2/image_layout.h"

namespace d3dpipe::runtime::dp2 {

/// The whole of an image in YV12 or NV12, with rows of `2 * width` bytes.
std::vector<std::byte> planes_to_yuy2(Format format, const Subresource &size,
                                      const std::byte *planes);

} // namespace d3dpipe::runtime::dp2
