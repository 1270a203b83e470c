// SPDX-License-Identifier: MIT

#pragma once

#include <d3d9.h>

#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::runtime::d3d9 {

/// Only what draws correctly is reported.
D3DCAPS9 device_caps(const d3dpipe_caps &driver, UINT adapter, D3DDEVTYPE type);

} // namespace d3dpipe::runtime::d3d9
