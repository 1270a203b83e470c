// SPDX-License-Identifier: MIT

#include "resource/transfer.h"

#include <unistd.h>

#include <cinttypes>

#include "gallium/mapping.h"
#include "util/format/u_format.h"

namespace d3dpipe::resource {
namespace {

struct Pixels {
   pipe_format format;
   std::byte *data;
   size_t row_pitch, slice_pitch;
};

Pixels in_memory(const Layout &layout, const pipe_box &box, Bytes memory)
{
   const uint64_t row_size = util_format_get_stride(layout.format, box.width);
   const uint64_t rows = util_format_get_nblocksy(layout.format, box.height);
   const uint64_t row_pitch = layout.row_pitch && rows > 1 ? layout.row_pitch : row_size;
   const uint64_t slice_size = (rows - 1) * row_pitch + row_size;
   const uint64_t slice_pitch = layout.slice_pitch ? layout.slice_pitch : rows * row_pitch;
   if (row_pitch < row_size)
      reject("a row pitch of %u is less than a row's %" PRIu64 " bytes", layout.row_pitch,
             row_size);
   if (box.depth > 1 && slice_pitch < slice_size)
      reject("a slice pitch of %u is less than a slice's %" PRIu64 " bytes", layout.slice_pitch,
             slice_size);

   const uint64_t size = (box.depth - 1) * slice_pitch + slice_size;
   if (size > memory.size())
      reject("the pixels take %" PRIu64 " bytes, but there are %zu", size, memory.size());
   return {layout.format, const_cast<std::byte *>(memory.data()), row_pitch, slice_pitch};
}

Pixels in_mapping(const gallium::Mapping &mapping, const pipe_resource &resource)
{
   return {resource.format, mapping.data(), mapping.row_pitch(), mapping.slice_pitch()};
}

bool convertible(pipe_format to, pipe_format from)
{
   const auto depth = [](pipe_format f) { return util_format_is_depth_or_stencil(f); };
   return to == from || (!util_format_is_compressed(to) && depth(to) == depth(from) &&
                         util_format_is_pure_uint(to) == util_format_is_pure_uint(from) &&
                         util_format_is_pure_sint(to) == util_format_is_pure_sint(from));
}

/// One-bit pixels are held at a byte each. In the client's bytes, the highest bit is leftmost.
void copy_bits(const Pixels &to, const Pixels &from, const pipe_box &size)
{
   const bool packing = to.format == PIPE_FORMAT_R1_UNORM;
   for (int y = 0; y < size.height; y++) {
      std::byte *out = to.data + y * to.row_pitch;
      const std::byte *in = from.data + y * from.row_pitch;
      if (packing)
         std::memset(out, 0, util_format_get_stride(to.format, size.width));
      for (int x = 0; x < size.width; x++) {
         const std::byte bit = std::byte{0x80} >> x % 8;
         if (packing)
            out[x / 8] |= in[x] & bit;
         else
            out[x] = (in[x / 8] & bit) == bit ? std::byte{0xff} : std::byte{};
      }
   }
}

void copy(const Pixels &to, const Pixels &from, const pipe_box &size)
{
   if (to.format == PIPE_FORMAT_R1_UNORM || from.format == PIPE_FORMAT_R1_UNORM) {
      if (size.depth > 1 ||
          (to.format != PIPE_FORMAT_R8_UNORM && from.format != PIPE_FORMAT_R8_UNORM))
         reject("one-bit pixels cannot be converted");
      return copy_bits(to, from, size);
   }
   // Mesa cannot unpack this one, but it can the format with each pair of bytes the other way.
   if (from.format == PIPE_FORMAT_G8R8_G8B8_UNORM && to.format != from.format) {
      std::vector<std::byte> swapped(from.slice_pitch * size.depth);
      const size_t row_size = util_format_get_stride(from.format, size.width);
      for (int z = 0; z < size.depth; z++) {
         for (int y = 0; y < size.height; y++) {
            const size_t row = z * from.slice_pitch + y * from.row_pitch;
            swab(from.data + row, &swapped[row], ssize_t(row_size));
         }
      }
      return copy(
         to, {PIPE_FORMAT_R8G8_B8G8_UNORM, swapped.data(), from.row_pitch, from.slice_pitch}, size);
   }
   if (!convertible(to.format, from.format) ||
       !util_format_translate_3d(to.format, to.data, to.row_pitch, to.slice_pitch, 0, 0, 0,
                                 from.format, from.data, from.row_pitch, from.slice_pitch, 0, 0, 0,
                                 size.width, size.height, size.depth))
      reject("cannot convert %s to %s", util_format_short_name(from.format),
             util_format_short_name(to.format));
}

/// A texture with one sample a pixel that holds just the region.
gallium::ResourceRef resolve(const gallium::Context &context, const Region &region)
{
   pipe_resource *source = region.texture.get();
   const pipe_resource wanted{
      .width0 = uint32_t(region.box.width),
      .height0 = uint16_t(region.box.height),
      .depth0 = 1,
      .array_size = 1,
      .format = source->format,
      .target = PIPE_TEXTURE_2D,
      .bind = source->bind,
   };
   auto resolved =
      gallium::ResourceRef::adopt(source->screen->resource_create(source->screen, &wanted));

   pipe_blit_info blit{
      .dst = {resolved.get(), 0, {}, source->format},
      .src = {source, 0, region.box, source->format},
      .mask = util_format_get_mask(source->format),
   };
   u_box_origin_2d(region.box.width, region.box.height, &blit.dst.box);
   context->blit(context.get(), &blit);
   return resolved;
}

} // namespace

Region::Region(const Resource &resource, uint32_t mip_level, uint32_t layer,
               const d3dpipe_box &bounds)
   : texture(resource), level(mip_level)
{
   if (!texture.holds_pixels())
      reject("a texture of the format NULL has no pixels");
   texture.require_part(level, layer);
   texture.require_box(level, bounds);

   const d3dpipe_resource_desc &desc = texture.desc();
   const uint32_t width = u_minify(desc.width, level), height = u_minify(desc.height, level);
   const auto [left, top, right, bottom, front, back] = bounds;
   const util_format_block &block = util_format_description(texture.format().layout)->block;
   if (left % block.width || top % block.height || (right % block.width && right != width) ||
       (bottom % block.height && bottom != height))
      reject("the box splits the format's %ux%u blocks", block.width, block.height);

   u_box_3d(left, top, front + layer, right - left, bottom - top, back - front, &box);
}

void write_pixels(const gallium::Context &context, const Region &region, const Layout &layout,
                  Bytes pixels)
{
   pipe_resource *texture = region.texture.get();
   if (texture->nr_samples > 1)
      reject("a multisampled texture cannot be written to");
   const Pixels source = in_memory(layout, region.box, pixels);
   const gallium::Mapping mapping(context, texture, region.level, region.box,
                                  PIPE_MAP_WRITE | PIPE_MAP_DISCARD_RANGE);
   copy(in_mapping(mapping, *texture), source, region.box);
   region.texture.note_new_pixels();
}

void read_pixels(const gallium::Context &context, const Region &region, const Layout &layout,
                 std::span<std::byte> pixels)
{
   const Pixels destination = in_memory(layout, region.box, pixels);
   gallium::ResourceRef texture(region.texture.get());
   pipe_box box = region.box;
   if (texture->nr_samples > 1) {
      texture = resolve(context, region);
      u_box_origin_2d(box.width, box.height, &box);
   }
   const gallium::Mapping mapping(context, texture.get(), region.level, box, PIPE_MAP_READ);
   copy(destination, in_mapping(mapping, *texture.get()), box);
}

} // namespace d3dpipe::resource
