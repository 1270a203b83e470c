// SPDX-License-Identifier: MIT

// What ValidateVertexShader and ValidatePixelShader check. Each rejects a shader that a device with
// these caps could not run. `declaration` and `caps` may be null.

#pragma once

#include "runtime/facade/api.h"

namespace d3dpipe::runtime::d3d8 {

void validate_vertex_shader(const DWORD *code, const DWORD *declaration, const D3DCAPS8 *caps);
void validate_pixel_shader(const DWORD *code, const D3DCAPS8 *caps);

} // namespace d3dpipe::runtime::d3d8
