// SPDX-License-Identifier: MIT

#include "runtime/dp2/copies.h"

#include <algorithm>

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

struct Blit {
   uint32_t source;
   d3dpipe_rect source_rect;
   uint32_t source_level, dest;
   d3dpipe_rect dest_rect;
   uint32_t dest_level, filter;
};

struct Fill {
   uint32_t surface;
   d3dpipe_rect rect;
   uint32_t color;
};

Box checked_box(const RECT *rect, const Surface &surface, const char *role)
{
   const Box box = rect ? to_box(*rect) : surface.subresource().whole();
   check_box(box, surface, role);
   return box;
}

void check_pools(const ImageDesc &source, const ImageDesc &dest)
{
   if (source.pool != Pool::systemmem || dest.pool != Pool::default_)
      reject("the source must be in system memory, and the destination in the default pool");
}

bool same_size(const Box &a, const Box &b)
{
   return a.right - a.left == b.right - b.left && a.bottom - a.top == b.bottom - b.top;
}

void check_depth_stretch(const Surface &source, const Box &from, const Surface &dest, const Box &to,
                         bool in_scene)
{
   if (in_scene)
      reject("depth cannot be copied between BeginScene and EndScene");
   if (source.desc().type != ImageType::surface || dest.desc().type != ImageType::surface ||
       !source.image().format().has(FormatInfo::depth) ||
       !dest.image().format().has(FormatInfo::depth))
      reject("depth is copied only between depth surfaces that belong to no texture");
   if (!same_size(from, to) || !same_bytes(from, source.subresource().whole()) ||
       !same_bytes(to, dest.subresource().whole()))
      reject("depth is copied only whole, and to a surface of the same size");
}

void check_color_stretch(const ImageDesc &source, const ImageDesc &dest, bool scales)
{
   if (scales && dest.plain())
      reject("a copy into a plain surface cannot scale");
   if (!(dest.usage & D3DUSAGE_RENDERTARGET) && !(source.plain() && dest.plain()))
      reject("the destination must be a render target, unless both surfaces are plain");
   if (find_format(dest.format)->has(FormatInfo::planar))
      reject("the destination cannot be planar");
}

} // namespace

void check_box(const Box &box, const Surface &surface, const char *role)
{
   const Subresource &size = surface.subresource();
   if (!is_inside(box, size) || !is_aligned(box, size, surface.image().format()))
      reject("the %s (%d, %d)-(%d, %d) is empty, splits a block, or leaves the surface's %ux%u",
             role, int(box.left), int(box.top), int(box.right), int(box.bottom), size.width,
             size.height);
   if (surface.image().locked(surface.index()))
      reject("the %s is locked", role);
}

void update_surface(Surface &source, const RECT *rect, Surface &dest, const POINT *point)
{
   check_pools(source.desc(), dest.desc());
   if (source.desc().format != dest.desc().format)
      reject("the surfaces differ in format");
   if (dest.desc().multisample || dest.image().format().has(FormatInfo::depth))
      reject("the destination is multisampled or holds depth");

   const Box from = checked_box(rect, source, "source");
   const uint32_t x = point ? point->x : 0, y = point ? point->y : 0;
   const Box to{x, y, x + from.right - from.left, y + from.bottom - from.top, 0, 1};
   check_box(to, dest, "destination");
   dest.image().write(dest.index(), to, source.image().pixels(source.index(), from));
}

void update_texture(Image &source, Image &dest)
{
   check_pools(source.desc(), dest.desc());
   const FormatInfo &format = source.format();
   if (source.desc().type != dest.desc().type || format.block_size != dest.format().block_size ||
       format.block_width != dest.format().block_width ||
       format.block_height != dest.format().block_height)
      reject("the textures differ in type, or in the size of their pixels");

   // A source with more levels gives its smaller ones.
   const uint32_t larger_by = source.desc().most_levels() -
                              std::min(source.desc().most_levels(), dest.desc().most_levels());
   const uint32_t skipped = std::min(larger_by, source.desc().levels - 1);
   const uint32_t levels = std::min(source.desc().levels - skipped, dest.desc().levels);

   for (uint32_t face = 0; face < source.desc().faces(); face++) {
      for (const Box &region : source.take_dirty_regions(face)) {
         for (uint32_t level = 0; level < levels; level++) {
            const uint32_t from = source.index_of(face, level + skipped);
            const uint32_t to = dest.index_of(face, level);
            const Subresource &room = dest.subresource(to);
            Box box = at_level(region, source.subresource(from), format);
            box.right = std::min(box.right, room.width);
            box.bottom = std::min(box.bottom, room.height);
            box.back = std::min(box.back, room.depth);
            if (is_inside(box, room) && is_aligned(box, room, format))
               dest.write(to, box, source.pixels(from, box));
         }
      }
   }
}

void read_target(Surface &source, Surface &dest)
{
   if (source.pool() != Pool::default_ || source.desc().multisample)
      reject("the source must be in the default pool, and not multisampled");
   if (dest.pool() == Pool::default_)
      reject("the destination must be in system memory");
   const Box whole = dest.subresource().whole();
   if (source.desc().format != dest.desc().format ||
       !same_size(source.subresource().whole(), whole))
      reject("the surfaces differ in format or size");

   source.image().read(source.index(), dest.image().pixels(dest.index(), whole));
   dest.image().add_dirty_region(dest.subresource().face, nullptr);
}

void stretch(Surface &source, const RECT *source_rect, Surface &dest, const RECT *dest_rect,
             d3d::Filter filter, bool in_scene)
{
   if (source.pool() != Pool::default_ || dest.pool() != Pool::default_)
      reject("both surfaces must be in the default pool");
   if (&source == &dest)
      reject("the source is the destination");
   if (filter > d3d::Filter::linear)
      reject("the filter is %u; it must be none, point or linear", unsigned(filter));

   const Box from = checked_box(source_rect, source, "source");
   const Box to = checked_box(dest_rect, dest, "destination");
   if (source.image().format().has(FormatInfo::depth) ||
       dest.image().format().has(FormatInfo::depth))
      check_depth_stretch(source, from, dest, to, in_scene);
   else
      check_color_stretch(source.desc(), dest.desc(), !same_size(from, to));

   const Blit blit{.source = source.handle(),
                   .source_rect = to_rect(from),
                   .dest = dest.handle(),
                   .dest_rect = to_rect(to),
                   .filter = uint32_t(filter)};
   dest.connection().commands().add(D3DPIPE_OP_BLT, blit);
   dest.image().note_driver_write(dest.index());
}

void fill(Surface &surface, const RECT *rect, uint32_t color)
{
   const ImageDesc &desc = surface.desc();
   if (desc.pool != Pool::default_ || !(desc.usage & D3DUSAGE_RENDERTARGET || desc.plain()))
      reject("only render targets and plain surfaces in the default pool can be filled");

   const Fill record{surface.handle(), to_rect(checked_box(rect, surface, "rectangle")), color};
   surface.connection().commands().add(D3DPIPE_OP_COLORFILL, record);
   surface.image().note_driver_write(surface.index());
}

} // namespace d3dpipe::runtime::dp2
