// SPDX-License-Identifier: MIT

// What a device can do with a format: what the driver offers, within Direct3D 10's rules.

#pragma once

#include <d3d10_1.h>

#include "d3d/dxgi_format.h"
#include "runtime/d3d10/channel.h"

namespace d3dpipe::runtime::d3d10 {

bool is_vertex_format(const d3d::DxgiFormatInfo &format);

/// D3D10_FORMAT_SUPPORT flags.
uint32_t format_support(const Channel &channel, const d3d::DxgiFormatInfo &format);

bool supports_samples(const Channel &channel, const d3d::DxgiFormatInfo &format, uint32_t count);

} // namespace d3dpipe::runtime::d3d10
