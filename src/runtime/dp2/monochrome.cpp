// SPDX-License-Identifier: MIT

#include "runtime/dp2/monochrome.h"

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr uint32_t most_rects = 0xffff;

void check_bitmap(const Surface &surface, const char *role)
{
   if (surface.desc().format != Format::a1)
      reject("the %s is not A1", role);
   if (surface.image().locked(surface.index()))
      reject("the %s is locked", role);
}

/// The driver composes only into its own memory.
void compose_in_system_memory(Surface &dest, d3dpipe_compose_rects how)
{
   const Box whole = dest.subresource().whole();
   Image copy(dest.context(), {ImageType::texture, Format::a1, whole.right, whole.bottom});
   const Pixels pixels = dest.image().pixels(dest.index(), whole);
   copy.write(0, whole, pixels);
   how.dest = copy.handle();
   dest.connection().commands().add(D3DPIPE_OP_COMPOSERECTS, how);
   copy.read(0, pixels);
   dest.image().add_dirty_region(0, nullptr);
}

} // namespace

void compose_rects(Surface &source, Surface &dest, Buffer &glyphs, Buffer &places,
                   d3dpipe_compose_rects how)
{
   check_bitmap(source, "source");
   check_bitmap(dest, "destination");
   if (&source == &dest)
      reject("the source is the destination");
   if (source.pool() != Pool::default_ || glyphs.pool() != Pool::default_ ||
       places.pool() != Pool::default_)
      reject("the source and both buffers must be in the default pool");
   if (dest.pool() != Pool::default_ && dest.pool() != Pool::systemmem)
      reject("the destination must be in the default pool or in system memory");
   if (how.operation < uint32_t(d3d::ComposeOp::copy) ||
       how.operation > uint32_t(d3d::ComposeOp::neg))
      reject("%u is no operation", how.operation);
   if (how.count > most_rects)
      reject("%u rectangles are above the limit of %u", how.count, most_rects);

   for (Buffer *buffer : {&glyphs, &places}) {
      if (buffer->stale())
         buffer->upload();
   }
   how.source = source.handle();
   how.source_rects = glyphs.handle();
   how.dest_rects = places.handle();
   if (dest.pool() == Pool::systemmem)
      return compose_in_system_memory(dest, how);
   how.dest = dest.handle();
   dest.connection().commands().add(D3DPIPE_OP_COMPOSERECTS, how);
   dest.image().note_driver_write(dest.index());
}

void set_kernel(Context &context, uint32_t width, uint32_t height, bool has_weights)
{
   if (width - 1 >= D3DPIPE_MAX_KERNEL_SIZE || height - 1 >= D3DPIPE_MAX_KERNEL_SIZE)
      reject("the kernel is %ux%u; each side must be from 1 to %u", width, height,
             D3DPIPE_MAX_KERNEL_SIZE);
   if (has_weights)
      reject("the weights must be NULL");
   context.connection.commands().add(D3DPIPE_OP_SETCONVOLUTIONKERNELMONO,
                                     d3dpipe_kernel{width, height});
}

} // namespace d3dpipe::runtime::dp2
