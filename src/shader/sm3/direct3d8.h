// SPDX-License-Identifier: MIT

// Direct3D 8's vertex declarations, which name registers where Direct3D 9's name usages.

#pragma once

#include "d3d/vertex_format.h"
#include "shader/sm3/constants.h"

namespace d3dpipe::sm3 {

/// What a vertex register from 0 to 16 holds.
shader::Semantic direct3d8_semantic(uint32_t reg);

struct Direct3D8Declaration {
   /// From D3DVSD_* tokens. Rejects malformed ones, and reads nothing after the end token.
   explicit Direct3D8Declaration(Bytes tokens);

   std::vector<d3d::VertexElement> elements;
   /// The float registers that are loaded whenever the declaration is set.
   std::map<uint32_t, Constant> constants;
   size_t size; ///< of the tokens
};

} // namespace d3dpipe::sm3
