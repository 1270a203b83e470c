// SPDX-License-Identifier: MIT

// Vertex declarations, and the flexible vertex format (FVF) codes that abbreviate them.

#pragma once

#include <span>
#include <vector>

#include "d3d/enums.h"
#include "d3dpipe/dp2.h"

namespace d3dpipe::d3d {

// The number of texture coordinate sets is at bit 8, and the size of set i at bit 16 + 2i.
// clang-format off
D3DPIPE_NAMED_ENUM(Fvf,
   xyz = 0x2, xyzrhw = 0x4, xyzb1 = 0x6, xyzb2 = 0x8, xyzb3 = 0xa, xyzb4 = 0xc, xyzb5 = 0xe,
   xyzw = 0x4002, normal = 0x10, psize = 0x20, diffuse = 0x40, specular = 0x80, tex1 = 0x100,
   tex2 = 0x200, tex3 = 0x300, tex4 = 0x400, tex5 = 0x500, tex6 = 0x600, tex7 = 0x700, tex8 = 0x800,
   lastbeta_ubyte4 = 0x1000, lastbeta_d3dcolor = 0x8000)
// clang-format on

using VertexElement = d3dpipe_vertex_element;

/// In bytes; 0 for `unused` and for a number that is no type.
uint32_t element_size(ElementType type);

/// The elements, all in stream 0, that an FVF code stands for. Rejects a malformed code.
std::vector<VertexElement> fvf_elements(uint32_t fvf);

/// The bytes of `stream` that one vertex of these elements covers.
uint32_t vertex_size(std::span<const VertexElement> elements, uint32_t stream = 0);

} // namespace d3dpipe::d3d
