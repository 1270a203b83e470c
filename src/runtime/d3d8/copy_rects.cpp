// SPDX-License-Identifier: MIT

#include "runtime/d3d8/copy_rects.h"

#include "base/error.h"
#include "runtime/dp2/copies.h"
#include "runtime/facade/api.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

using dp2::Box;
using dp2::Pixels;

bool in_driver(const dp2::Surface &surface)
{
   return surface.pool() == dp2::Pool::default_;
}

void blit(dp2::Surface &source, const Box &from, dp2::Surface &dest, const Box &to)
{
   const d3dpipe_blt record{.source = source.handle(),
                            .source_rect = dp2::to_rect(from),
                            .dest = dest.handle(),
                            .dest_rect = dp2::to_rect(to)};
   dest.connection().commands().add(D3DPIPE_OP_BLT, record);
   dest.image().note_driver_write(dest.index());
}

void copy_rows(const Pixels &source, const Pixels &dest, const Box &box,
               const dp2::FormatInfo &format)
{
   const size_t size = size_t{format.columns(box.right - box.left)} * format.block_size;
   for (size_t row = 0; row < format.rows(box.bottom - box.top); row++)
      std::memcpy(dest.data + row * dest.row_pitch, source.data + row * source.row_pitch, size);
}

void read(dp2::Surface &source, const Box &from, const Pixels &dest)
{
   const dp2::FormatInfo &format = source.image().format();
   const uint32_t width = from.right - from.left, height = from.bottom - from.top;
   const size_t size = size_t{format.rows(height) - 1} * dest.row_pitch +
                       size_t{format.columns(width)} * format.block_size;
   source.connection().read({.handle = source.image().handle(),
                             .level = source.subresource().level,
                             .layer = source.subresource().face,
                             .x = from.left,
                             .y = from.top,
                             .width = width,
                             .height = height,
                             .row_pitch = dest.row_pitch},
                            {dest.data, size});
}

/// Neither surface is multisampled.
void transfer(dp2::Surface &source, const Box &from, dp2::Surface &dest, const Box &to)
{
   dp2::Image &image = dest.image();
   if (in_driver(dest))
      return image.write(dest.index(), to, source.image().pixels(source.index(), from));

   // The lock finds the pixels, and marks them dirty.
   const Pixels pixels = image.lock(dest.index(), &to, 0);
   image.unlock(dest.index());
   if (in_driver(source))
      read(source, from, pixels);
   else
      copy_rows(source.image().pixels(source.index(), from), pixels, from, image.format());
}

void copy(dp2::Surface &source, const Box &from, dp2::Surface &dest, const Box &to)
{
   if (in_driver(source) && in_driver(dest))
      return blit(source, from, dest, to);
   if (!source.desc().multisample && !dest.desc().multisample)
      return transfer(source, from, dest, to);

   // Samples reach memory, and come from it, only through a plain target.
   const auto between =
      make<dp2::Surface>(dest.context(), dp2::ImageDesc{.type = dp2::ImageType::surface,
                                                        .format = dest.desc().format,
                                                        .width = to.right - to.left,
                                                        .height = to.bottom - to.top,
                                                        .usage = D3DUSAGE_RENDERTARGET});
   const Box whole = between->subresource().whole();
   if (in_driver(source)) {
      blit(source, from, *between, whole);
      transfer(*between, whole, dest, to);
   } else {
      transfer(source, from, *between, whole);
      blit(*between, whole, dest, to);
   }
}

} // namespace

void copy_rects(dp2::Surface &source, const RECT *rects, uint32_t count, dp2::Surface &dest,
                const POINT *points)
{
   if (&source == &dest)
      reject("the source is the destination");
   if (source.desc().format != dest.desc().format)
      reject("the surfaces differ in format");
   if (source.image().format().has(dp2::FormatInfo::depth))
      reject("depth cannot be copied");

   std::vector<std::pair<Box, Box>> boxes;
   for (uint32_t i = 0; i < (rects ? count : 1); i++) {
      const Box from = rects ? dp2::to_box(rects[i]) : source.subresource().whole();
      const uint32_t x = points ? points[i].x : from.left, y = points ? points[i].y : from.top;
      const Box to{x, y, x + from.right - from.left, y + from.bottom - from.top, 0, 1};
      dp2::check_box(from, source, "source");
      dp2::check_box(to, dest, "destination");
      boxes.emplace_back(from, to);
   }
   for (const auto &[from, to] : boxes)
      copy(source, from, dest, to);
}

} // namespace d3dpipe::runtime::d3d8
