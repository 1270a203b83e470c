// SPDX-License-Identifier: MIT

// The shape of a texture or a surface, the rules that it must keep, and where its pixels lie.

#pragma once

#include <vector>

#include "d3dpipe/dp2.h"
#include "runtime/dp2/formats.h"
#include "runtime/dp2/resource.h"

namespace d3dpipe::runtime::dp2 {

using Box = d3dpipe_box;

struct ImageDesc {
   ImageType type;
   Format format;
   uint32_t width, height, depth = 1;
   uint32_t levels = 1; ///< 0 asks for all
   uint32_t usage = 0;
   Pool pool = Pool::default_;
   uint32_t multisample = 0, quality = 0;
   bool any_format = false;     ///< whether the driver need not know it, as in the scratch pool
   bool lockable = false;       ///< for a render target; otherwise the pool and the usage decide
   std::byte *memory = nullptr; ///< the program's own, for one level whose rows have no padding

   /// A surface that is no target and belongs to no texture.
   bool plain() const;
   uint32_t faces() const { return type == ImageType::cube ? 6 : 1; }
   uint32_t most_levels() const;
};

/// Rejects what Direct3D or the driver does not allow, and fills in `levels` and `lockable`.
ImageDesc validated(const Connection &connection, ImageDesc desc);

/// One level of one face.
struct Subresource {
   uint32_t face, level;
   uint32_t width, height, depth;
   uint32_t row_pitch, slice_pitch;
   uint64_t offset; ///< from the first subresource

   Box whole() const { return {0, 0, width, height, 0, depth}; }
   uint64_t size() const { return uint64_t{slice_pitch} * depth; }
};

/// Face by face, with each face's levels back to back: programs rely on that.
std::vector<Subresource> lay_out(const ImageDesc &desc, const FormatInfo &format,
                                 uint64_t offset = 0);

/// Whether the box has pixels, and all of them within the subresource.
bool is_inside(const Box &box, const Subresource &subresource);
/// Whether the box splits no block. It may end at an edge that does.
bool is_aligned(const Box &box, const Subresource &subresource, const FormatInfo &format);

/// The whole blocks of `subresource` that lie under a box given in the pixels of level 0.
Box at_level(const Box &box, const Subresource &subresource, const FormatInfo &format);

inline Box to_box(const RECT &rect)
{
   return {
      uint32_t(rect.left), uint32_t(rect.top), uint32_t(rect.right), uint32_t(rect.bottom), 0, 1};
}

inline d3dpipe_rect to_rect(const Box &box)
{
   return {int32_t(box.left), int32_t(box.top), int32_t(box.right), int32_t(box.bottom)};
}

} // namespace d3dpipe::runtime::dp2
