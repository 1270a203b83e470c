// SPDX-License-Identifier: MIT

#include "resource/copy.h"

#include "d3d/palettes.h"
#include "util/format/u_format.h"

namespace d3dpipe::resource {
namespace {

bool overlap(const Region &a, const Region &b)
{
   return &a.texture == &b.texture && a.level == b.level &&
          u_box_test_intersection_3d(&a.box, &b.box);
}

bool has_no_colors(const Region &region)
{
   return d3d::needs_stand_in(d3d::Format(region.texture.desc().format));
}

d3dpipe_box size_of(const Region &region)
{
   return {
      0, 0, uint32_t(region.box.width), uint32_t(region.box.height), 0, uint32_t(region.box.depth)};
}

void copy_through_temporary(gallium::Context &context, const Region &to, const Region &from,
                            pipe_tex_filter filter)
{
   const d3dpipe_resource_desc &like = from.texture.desc();
   const d3dpipe_box size = size_of(from);
   const Resource temporary(context,
                            {.type = size.back > 1 ? like.type : D3DPIPE_RESOURCE_TEXTURE_2D,
                             .usage = like.usage,
                             .format = like.format,
                             .width = size.right,
                             .height = size.bottom,
                             .depth = size.back});
   const Region between(temporary, 0, 0, size);
   copy_pixels(context, between, from, PIPE_TEX_FILTER_NEAREST);
   copy_pixels(context, to, between, filter);
}

void copy_through_memory(const gallium::Context &context, const Region &to, const Region &from)
{
   const Layout layout{to.texture.format().layout};
   std::vector<std::byte> pixels(
      size_t{util_format_get_nblocks(layout.format, to.box.width, to.box.height)} * to.box.depth *
      util_format_get_blocksize(layout.format));
   read_pixels(context, from, layout, pixels);
   write_pixels(context, to, layout, pixels);
}

} // namespace

void copy_pixels(gallium::Context &context, const Region &to, const Region &from,
                 pipe_tex_filter filter)
{
   pipe_resource *dest = to.texture.get(), *source = from.texture.get();
   const bool depth = util_format_is_depth_or_stencil(dest->format);
   if (depth != util_format_is_depth_or_stencil(source->format))
      reject("depth and colour cannot be copied to each other");
   if (util_format_is_pure_integer(dest->format) || util_format_is_pure_integer(source->format))
      reject("integer formats cannot be copied here");
   if (to.texture.desc().format != from.texture.desc().format &&
       (has_no_colors(to) || has_no_colors(from)))
      reject("palette indices and one-bit pixels are copied only within their format");
   to.texture.note_new_pixels();

   const bool scaled = !same_bytes(size_of(to), size_of(from));
   const bool alike = !scaled && dest->format == source->format;
   if (overlap(to, from) || (source->nr_samples && !alike))
      return copy_through_temporary(context, to, from, filter);

   if (alike && !dest->nr_samples && !source->nr_samples) {
      context->resource_copy_region(context.get(), dest, to.level, to.box.x, to.box.y, to.box.z,
                                    source, from.level, &from.box);
   } else if (dest->bind & (PIPE_BIND_RENDER_TARGET | PIPE_BIND_DEPTH_STENCIL)) {
      const pipe_blit_info blit{
         .dst = {dest, to.level, to.box, dest->format},
         .src = {source, from.level, from.box, source->format},
         .mask = util_format_get_mask(source->format) & util_format_get_mask(dest->format),
         .filter = scaled && !depth ? filter : PIPE_TEX_FILTER_NEAREST,
      };
      context->blit(context.get(), &blit);
   } else if (!scaled) {
      copy_through_memory(context, to, from);
   } else {
      reject("a copy can be scaled only into a render target");
   }
}

void fill_pixels(const gallium::Context &context, const Region &region,
                 const pipe_color_union &color)
{
   pipe_resource *texture = region.texture.get();
   if (util_format_get_blockwidth(texture->format) > 1 ||
       util_format_is_depth_or_stencil(texture->format) || has_no_colors(region))
      reject("%s cannot be filled with a colour", util_format_short_name(texture->format));

   region.texture.note_new_pixels();
   std::array<uint32_t, 4> texel{};
   util_format_pack_rgba(texture->format, texel.data(), &color, 1);
   if (context.screen().traits().defers_clears)
      context->flush(context.get(), nullptr, PIPE_FLUSH_ASYNC);
   context->clear_texture(context.get(), texture, region.level, &region.box, texel.data());
}

} // namespace d3dpipe::resource
