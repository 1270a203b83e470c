// SPDX-License-Identifier: MIT

#include "runtime/dp2/image_layout.h"

#include <algorithm>
#include <bit>

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr uint32_t target_usages = D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL;

/// Bounds the images that only system memory holds, so that their sizes cannot overflow.
constexpr uint32_t largest_side = 65536;

void check_usage(const ImageDesc &desc, const FormatInfo &format)
{
   if (desc.pool > Pool::scratch)
      reject("%u is no pool", unsigned(desc.pool));
   if (desc.usage & D3DUSAGE_WRITEONLY)
      reject("only a buffer can be write-only");
   if (desc.pool != Pool::default_ && (desc.usage & target_usages || format.has(format.depth)))
      reject("targets and depth formats must be in the default pool");
   if (desc.usage & D3DUSAGE_DYNAMIC &&
       (desc.usage & target_usages || desc.pool == Pool::managed || desc.pool == Pool::scratch))
      reject("a target, or a texture in the managed or the scratch pool, cannot be dynamic");
   if (desc.type == ImageType::surface && desc.pool == Pool::managed)
      reject("a plain surface cannot be managed");
   if (desc.usage & D3DUSAGE_AUTOGENMIPMAP &&
       (desc.levels > 1 || desc.pool >= Pool::systemmem || desc.type == ImageType::volume))
      reject("generated mipmaps need a 2D or cube texture of one level, not in system memory");
   if (desc.lockable && desc.multisample)
      reject("a multisampled target cannot be lockable");
}

void check_size(const d3dpipe_caps &caps, const ImageDesc &desc, const FormatInfo &format)
{
   const uint32_t by_type[] = {caps.max_texture_size, caps.max_texture_size, caps.max_cube_size,
                               caps.max_volume_size};
   const uint32_t limit = desc.pool == Pool::scratch ? largest_side : by_type[size_t(desc.type)];
   const auto [least, most] = std::minmax({desc.width, desc.height, desc.depth});
   if (!least || most > limit)
      reject("the size is %ux%ux%u; each side must be from 1 to %u", desc.width, desc.height,
             desc.depth, limit);
   if (uint64_t{format.columns(desc.width)} * format.rows(desc.height) * format.block_size >
       INT32_MAX)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "%ux%u pixels take over 2 GiB", desc.width, desc.height);
   if (desc.levels > desc.most_levels())
      reject("%u levels were asked for, but this size has %u", desc.levels, desc.most_levels());

   if (format.has(format.planar) && (desc.width % 2 || desc.height % 2))
      reject("%ux%u has an odd side, which splits the chroma's pixels", desc.width, desc.height);
   // Direct3D checks the blocks of its own formats, and knows nothing of the vendors'.
   if (format.compressed() && !format.has(format.opaque) &&
       (desc.width % format.block_width || desc.height % format.block_height))
      reject("%ux%u is no whole number of compressed blocks", desc.width, desc.height);
}

uint32_t round_up(uint32_t value, uint32_t unit)
{
   return (value + unit - 1) / unit * unit;
}

} // namespace

uint32_t ImageDesc::most_levels() const
{
   return std::bit_width(std::max({width, height, depth}));
}

bool ImageDesc::plain() const
{
   return type == ImageType::surface && !(usage & target_usages);
}

ImageDesc validated(const Connection &connection, ImageDesc desc)
{
   const FormatInfo *format = find_format(desc.format);
   if (!format)
      reject("0x%x is no format", unsigned(desc.format));
   check_usage(desc, *format);
   check_size(connection.caps(), desc, *format);

   if (desc.pool != Pool::scratch && !desc.any_format &&
       !supports(connection, desc.type, desc.format, desc.usage))
      reject("the driver has no format %s for usage 0x%x",
             std::string(d3d::names<Format>.name_of(uint32_t(desc.format))).c_str(), desc.usage);
   if (desc.multisample &&
       desc.quality >= sample_counts(connection, desc.format, desc.multisample).size())
      reject("the driver has no multisample type %u of quality %u", desc.multisample, desc.quality);

   if (!desc.levels)
      desc.levels = desc.usage & D3DUSAGE_AUTOGENMIPMAP ? 1 : desc.most_levels();
   desc.lockable |= desc.plain() || desc.pool != Pool::default_ || desc.usage & D3DUSAGE_DYNAMIC ||
                    format->has(format->lockable_depth) || format->has(format->opaque);
   return desc;
}

std::vector<Subresource> lay_out(const ImageDesc &desc, const FormatInfo &format, uint64_t offset)
{
   std::vector<Subresource> subresources;
   for (uint32_t face = 0; face < desc.faces(); face++) {
      for (uint32_t level = 0; level < desc.levels; level++) {
         const auto side = [&](uint32_t size) { return std::max(size >> level, 1u); };
         const uint32_t row =
            round_up(format.columns(side(desc.width)) * format.block_size, desc.memory ? 1 : 4);
         const uint32_t rows = format.rows(side(desc.height));
         subresources.push_back({face, level, side(desc.width), side(desc.height), side(desc.depth),
                                 row, row * (format.has(format.planar) ? rows + rows / 2 : rows),
                                 offset});
         offset += subresources.back().size();
      }
      offset += -offset % 16;
   }
   return subresources;
}

bool is_inside(const Box &box, const Subresource &subresource)
{
   return box.left < box.right && box.right <= subresource.width && box.top < box.bottom &&
          box.bottom <= subresource.height && box.front < box.back && box.back <= subresource.depth;
}

bool is_aligned(const Box &box, const Subresource &subresource, const FormatInfo &format)
{
   return box.left % format.block_width == 0 && box.top % format.block_height == 0 &&
          (box.right % format.block_width == 0 || box.right == subresource.width) &&
          (box.bottom % format.block_height == 0 || box.bottom == subresource.height);
}

Box at_level(const Box &box, const Subresource &subresource, const FormatInfo &format)
{
   const uint32_t level = subresource.level;
   const auto begin = [&](uint32_t value, uint32_t size, uint32_t block) {
      return std::min(value >> level, size - 1) / block * block;
   };
   const auto end = [&](uint32_t value, uint32_t size, uint32_t block) {
      return std::min(round_up(round_up(value, 1 << level) >> level, block), size);
   };
   return {begin(box.left, subresource.width, format.block_width),
           begin(box.top, subresource.height, format.block_height),
           end(box.right, subresource.width, format.block_width),
           end(box.bottom, subresource.height, format.block_height),
           begin(box.front, subresource.depth, 1),
           end(box.back, subresource.depth, 1)};
}

} // namespace d3dpipe::runtime::dp2
