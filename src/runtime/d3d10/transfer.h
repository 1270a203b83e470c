// SPDX-License-Identifier: MIT

// The device's calls that move data between resources, and their rules.

#pragma once

#include "runtime/d3d10/resource.h"

namespace d3dpipe::runtime::d3d10 {

struct Offset {
   uint32_t x, y, z;
};

/// A null `box` means the whole subresource, and an empty one does nothing.
void update(Resource &dest, uint32_t index, const D3D10_BOX *box,
            const D3D10_SUBRESOURCE_DATA &data);
void copy_region(Resource &dest, uint32_t dest_index, Offset offset, Resource &source,
                 uint32_t source_index, const D3D10_BOX *box);

void copy_whole(Resource &dest, Resource &source);
void resolve(Resource &dest, uint32_t dest_index, Resource &source, uint32_t source_index,
             DXGI_FORMAT format);

} // namespace d3dpipe::runtime::d3d10
