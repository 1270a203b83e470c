// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/facade/api.h"

namespace d3dpipe::runtime::d3d8 {

/// Makes Direct3D 8's caps of the beginning of a D3DCAPS9.
void narrow_caps(D3DCAPS8 &caps);

/// False for the formats that came with Direct3D 9. Those of the vendors belong to no version.
bool knows_format(D3DFORMAT format);

} // namespace d3dpipe::runtime::d3d8
