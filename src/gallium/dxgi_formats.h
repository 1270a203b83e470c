// SPDX-License-Identifier: MIT

// The Gallium formats behind DXGI's.

#pragma once

#include "gallium/formats.h"

namespace d3dpipe::gallium {

/// `code` is a D3DPIPE_FORMAT_DXGI(). Null for a format that Gallium lacks. `in_depth_buffer` asks
/// for the format of a depth buffer, or of a view of one.
const Format *find_dxgi_format(uint32_t code, bool in_depth_buffer = false);

} // namespace d3dpipe::gallium
