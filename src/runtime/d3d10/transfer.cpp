// SPDX-License-Identifier: MIT

#include "runtime/d3d10/transfer.h"

#include <algorithm>

namespace d3dpipe::runtime::d3d10 {
namespace {

bool is_empty(const D3D10_BOX &box)
{
   return box.left >= box.right || box.top >= box.bottom || box.front >= box.back;
}

/// A box may reach the end of the last block of a small level. The result ends with the level.
D3D10_BOX checked_box(const Resource &resource, uint32_t level, const D3D10_BOX *wanted)
{
   const D3D10_BOX extent = resource.shape().extent(level);
   if (!wanted)
      return extent;

   const auto fits = [](uint32_t begin, uint32_t end, uint32_t size, uint32_t block) {
      return begin % block == 0 && begin < size &&
             (end == size || (end % block == 0 && end - block < size));
   };
   const d3d::DxgiFormatInfo &format = resource.elements();
   D3D10_BOX box = *wanted;
   if (!fits(box.left, box.right, extent.right, format.block_width) ||
       !fits(box.top, box.bottom, extent.bottom, format.block_height) || box.back > extent.back)
      reject("the box (%u, %u, %u)-(%u, %u, %u) is not whole blocks within %ux%ux%u", box.left,
             box.top, box.front, box.right, box.bottom, box.back, extent.right, extent.bottom,
             extent.back);
   box.right = std::min(box.right, extent.right);
   box.bottom = std::min(box.bottom, extent.bottom);
   return box;
}

void check_copyable(const Resource &dest, const Resource &source)
{
   const Shape &to = dest.shape(), &from = source.shape();
   if (to.usage == D3D10_USAGE_IMMUTABLE)
      reject("the destination is immutable");
   if (to.bind & D3D10_BIND_DEPTH_STENCIL)
      reject("feature level 10.0 cannot copy to a depth buffer");
   if (to.is_buffer() != from.is_buffer() || to.samples.Count != from.samples.Count)
      reject("only one of the two is a buffer, or their sample counts differ");
   if (dest.elements().family != source.elements().family)
      reject("feature level 10.0 cannot copy %s to %s", d3d::dxgi_format_name(from.format).c_str(),
             d3d::dxgi_format_name(to.format).c_str());
}

} // namespace

void update(Resource &dest, uint32_t index, const D3D10_BOX *box,
            const D3D10_SUBRESOURCE_DATA &data)
{
   const Shape &shape = dest.shape();
   const bool updatable = shape.usage == D3D10_USAGE_DEFAULT ||
                          (shape.usage == D3D10_USAGE_STAGING && !shape.is_buffer());
   if (!updatable || shape.samples.Count > 1)
      reject("the destination must be a default resource or a staging texture, with one sample");
   if (!data.pSysMem)
      reject("the data is NULL");
   const Subresource place = dest.subresource(index);
   dest.check_unmapped(index);
   if (box && is_empty(*box))
      return;

   dest.write(index, checked_box(dest, place.level, box), data);
   dest.mark_shadow_stale(index);
}

void copy_region(Resource &dest, uint32_t dest_index, Offset offset, Resource &source,
                 uint32_t source_index, const D3D10_BOX *box)
{
   check_copyable(dest, source);
   const Subresource to = dest.subresource(dest_index), from = source.subresource(source_index);
   dest.check_unmapped(dest_index);
   source.check_unmapped(source_index);
   if (box && is_empty(*box))
      return;

   // The driver checks that the box fits the destination.
   const D3D10_BOX part = checked_box(source, from.level, box);
   dest.channel().add(D3DPIPE_OP_COPYREGION, d3dpipe_copy_region{
                                                .dest = dest.handle(),
                                                .dest_level = to.level,
                                                .dest_layer = to.layer,
                                                .x = offset.x,
                                                .y = offset.y,
                                                .z = offset.z,
                                                .source = source.handle(),
                                                .source_level = from.level,
                                                .source_layer = from.layer,
                                                .box = {part.left, part.top, part.right,
                                                        part.bottom, part.front, part.back},
                                             });
   dest.mark_shadow_stale(dest_index);
}

void copy_whole(Resource &dest, Resource &source)
{
   const Shape &to = dest.shape(), &from = source.shape();
   if (&dest == &source)
      reject("the source is the destination");
   if (to.dimension != from.dimension || !same_bytes(to.extent(0), from.extent(0)) ||
       to.levels != from.levels || to.layers != from.layers)
      reject("the source and the destination differ in dimension or size");

   for (uint32_t index = 0; index < to.subresources(); index++) {
      dest.check_unmapped(index);
      source.check_unmapped(index);
   }
   for (uint32_t index = 0; index < to.subresources(); index++)
      copy_region(dest, index, {}, source, index, nullptr);
}

void resolve(Resource &dest, uint32_t dest_index, Resource &source, uint32_t source_index,
             DXGI_FORMAT format)
{
   if (dest.shape().usage != D3D10_USAGE_DEFAULT)
      reject("the destination must have default usage");
   const d3d::DxgiFormatInfo &as = known_format(format);
   for (const Resource *resource : {&dest, &source}) {
      const d3d::DxgiFormatInfo &own = resource->elements();
      if (own.family != as.family)
         reject("%s cannot be resolved as %s",
                d3d::dxgi_format_name(resource->shape().format).c_str(),
                d3d::dxgi_format_name(format).c_str());
   }

   const Subresource to = dest.subresource(dest_index), from = source.subresource(source_index);
   dest.channel().add(D3DPIPE_OP_RESOLVE, d3dpipe_resolve{dest.handle(), to.level, to.layer,
                                                          source.handle(), from.layer, format});
}

} // namespace d3dpipe::runtime::d3d10
