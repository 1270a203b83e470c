// SPDX-License-Identifier: MIT

// The shaders that a client creates. Each is compiled when a draw first needs it.

#pragma once

#include "dp2/shading/variants.h"
#include "shader/sm3/translate.h"

namespace d3dpipe::dp2 {

struct VertexShader {
   sm3::Program program;
   Variants<sm3::VertexKey> variants;
};

struct PixelShader {
   sm3::Program program;
   Variants<sm3::PixelKey> variants;
};

} // namespace d3dpipe::dp2
