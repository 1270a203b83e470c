// SPDX-License-Identifier: MIT

// The part of a resource that a view shows, and the API's descriptions of it.
//
// All three descriptions are a format, a dimension and a union of UINTs, which always come in the
// order first level, levels, first layer, layers. So one table reads and writes them all.

#pragma once

#include <array>

#include "d3dpipe/d3d10.h"
#include "runtime/d3d10/shape.h"

namespace d3dpipe::runtime::d3d10 {

struct ViewKind {
   const char *name;
   uint32_t driver_kind;
   uint32_t bind;
   uint32_t dimension_bias; ///< added to its own dimensions, gives D3D10_SRV_DIMENSION
   D3D10_SRV_DIMENSION last_dimension;
};

inline constexpr ViewKind shader_views{"shader resource", D3DPIPE_VIEW_SHADER,
                                       D3D10_BIND_SHADER_RESOURCE, 0,
                                       D3D10_SRV_DIMENSION_TEXTURECUBE};
inline constexpr ViewKind target_views{"render target", D3DPIPE_VIEW_TARGET,
                                       D3D10_BIND_RENDER_TARGET, 0, D3D10_SRV_DIMENSION_TEXTURE3D};
inline constexpr ViewKind depth_views{"depth-stencil", D3DPIPE_VIEW_DEPTH, D3D10_BIND_DEPTH_STENCIL,
                                      1, D3D10_SRV_DIMENSION_TEXTURE2DMSARRAY};

struct ViewRange {
   DXGI_FORMAT format;
   D3D10_SRV_DIMENSION dimension;
   uint32_t first_level = 0, levels = 1;
   uint32_t first = 0, count = 1; ///< layers, slices of a 3D target, or a buffer's elements
};

/// Fills in the defaults, and rejects a range that the resource does not have. `desc` may be null.
ViewRange view_range(const ViewKind &kind, const Shape &shape, const void *desc);

/// The words of the API's description.
std::array<uint32_t, 6> describe(const ViewKind &kind, const ViewRange &range);

/// Whether two views of one resource have a texel or an element in common.
bool overlap(const ViewRange &a, const ViewRange &b);

/// Whether they have a subresource in common, which is what stops reading while writing.
bool share_subresource(const ViewRange &a, const ViewRange &b);

} // namespace d3dpipe::runtime::d3d10
