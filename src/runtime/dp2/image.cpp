// SPDX-License-Identifier: MIT

#include "runtime/dp2/image.h"

#include <algorithm>

#include <d3d9.h>

#include "base/error.h"
#include "runtime/dp2/palettes.h"

namespace d3dpipe::runtime::dp2 {
namespace {

/// Past this many, a face's dirty regions become one.
constexpr size_t most_dirty_regions = 8;

Box hull(const Box &a, const Box &b)
{
   return {std::min(a.left, b.left),     std::min(a.top, b.top),     std::max(a.right, b.right),
           std::max(a.bottom, b.bottom), std::min(a.front, b.front), std::max(a.back, b.back)};
}

uint64_t end_of(const std::vector<Subresource> &layout)
{
   return layout.back().offset + layout.back().size();
}

std::vector<Subresource> lay_out_for_locks(const ImageDesc &desc, const FormatInfo &format,
                                           uint64_t offset)
{
   if (!format.has(FormatInfo::opaque) || desc.memory)
      return {};
   return lay_out(desc, *find_format(Format::l8), offset + -offset % 16);
}

uint64_t memory_size(const std::vector<Subresource> &layout, const std::vector<Subresource> &locks)
{
   uint64_t size = end_of(locks.empty() ? layout : locks);
   for (size_t i = 0; i < locks.size(); i++)
      size = std::max(size, locks[i].offset + layout[i].size());
   return size;
}

} // namespace

Image::Image(Context &context, const ImageDesc &desc)
   : context_(context), desc_(validated(context.connection, desc)),
     format_(*find_format(desc.format)), layout_(lay_out(desc_, format_)),
     lock_layout_(lay_out_for_locks(desc_, format_, end_of(layout_))),
     memory_(context.lock_pool, memory_size(layout_, lock_layout_), desc.memory),
     parts_(layout_.size()), dirty_(desc_.faces(), {layout_[0].whole()})
{
   if (desc_.pool < Pool::systemmem)
      create_in_driver();
   else
      memory_.data(); // so that a lack of memory fails the creation, and not a lock
}

void Image::create_in_driver()
{
   Connection &connection = context_.connection;
   const bool renderable = supports(connection, desc_.type, desc_.format, D3DUSAGE_RENDERTARGET);
   generates_mipmaps_ = desc_.usage & D3DUSAGE_AUTOGENMIPMAP && renderable;

   uint32_t usage = desc_.usage & D3DUSAGE_DYNAMIC ? D3DPIPE_USAGE_DYNAMIC : 0;
   if (desc_.usage & D3DUSAGE_DEPTHSTENCIL)
      usage |= D3DPIPE_USAGE_DEPTH_STENCIL;
   // Copies and fills draw into plain surfaces.
   if (desc_.usage & D3DUSAGE_RENDERTARGET || generates_mipmaps_ ||
       (desc_.type == ImageType::surface && renderable))
      usage |= D3DPIPE_USAGE_RENDER_TARGET;
   if (desc_.type != ImageType::surface || desc_.plain())
      usage |= D3DPIPE_USAGE_SAMPLED;

   const auto samples = sample_counts(connection, desc_.format, desc_.multisample);
   handle_ =
      connection.create_resource({.type = resource_type(desc_.type),
                                  .usage = usage,
                                  .format = uint32_t(driver_format(desc_.format)),
                                  .width = desc_.width,
                                  .height = desc_.height,
                                  .depth = desc_.depth,
                                  .levels = generates_mipmaps_ ? desc_.most_levels() : desc_.levels,
                                  .samples = desc_.multisample ? samples[desc_.quality] : 1});
   if (format_.has(FormatInfo::palette))
      Palettes::attach(connection, handle());
}

uint32_t Image::surface_handle(uint32_t index)
{
   if (index == 0)
      return handle();

   Handle &surface = parts_[index].surface;
   if (!surface) {
      surface = context_.connection.new_handle(D3DPIPE_OP_DESTROYRESOURCE);
      context_.connection.commands().add(
         D3DPIPE_OP_CREATESURFACE,
         d3dpipe_surface{surface.value(), handle(), layout_[index].level, layout_[index].face});
   }
   return surface.value();
}

uint32_t Image::index_of(uint32_t face, uint32_t level) const
{
   if (face >= desc_.faces())
      reject("there is no face %u", face);
   if (level >= desc_.levels)
      reject("there is no level %u among the texture's %u", level, desc_.levels);
   return face * desc_.levels + level;
}

bool Image::any_locked() const
{
   return std::ranges::any_of(parts_, &Part::locked);
}

Pixels Image::pixels(uint32_t index, const Box &box)
{
   // Signed, for the stray rectangles that `lock` lets through.
   const Subresource &subresource = layout_[index];
   const int64_t offset = int64_t{box.front} * subresource.slice_pitch +
                          int64_t{int32_t(box.top) / format_.block_height} * subresource.row_pitch +
                          int64_t{int32_t(box.left) / format_.block_width} * format_.block_size;
   return {memory_.data() + subresource.offset + offset, subresource.row_pitch,
           subresource.slice_pitch};
}

/// Windows XP checks the rectangles of few locks, and programs rely on that. What it lets through
/// counts as a lock of everything.
Box Image::box_to_lock(const Subresource &subresource, const Box *box) const
{
   if (!box || format_.has(FormatInfo::planar))
      return subresource.whole();
   if (is_inside(*box, subresource) && is_aligned(*box, subresource, format_))
      return *box;
   if (desc_.type == ImageType::volume || (desc_.pool == Pool::default_ && format_.block_width > 1))
      reject("(%d, %d)-(%d, %d) is empty, splits a block, or leaves the level's %ux%ux%u",
             int(box->left), int(box->top), int(box->right), int(box->bottom), subresource.width,
             subresource.height, subresource.depth);
   return subresource.whole();
}

Pixels Image::lock(uint32_t index, const Box *box, uint32_t flags)
{
   Part &part = parts_[index];
   if (!desc_.lockable)
      reject("this resource is not lockable");
   if (part.locked)
      reject("this level is locked already");
   const Box whole = layout_[index].whole(), area = box_to_lock(layout_[index], box);

   const bool drawn_to = desc_.usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL);
   const bool discarded = flags & D3DLOCK_DISCARD && desc_.usage & D3DUSAGE_DYNAMIC && !box;
   if ((drawn_to || part.driver_is_newer) && !discarded)
      read(index, pixels(index, whole));

   const Box &wanted = box ? *box : whole;
   const Pixels locked = lock_layout_.empty() ? pixels(index, wanted) : lock_copy(index, wanted);
   if (!(flags & D3DLOCK_READONLY))
      note_program_write(index, lock_layout_.empty() ? area : whole, flags);
   part.driver_is_newer = false;
   part.locked = true;
   memory_.pin();
   return locked;
}

Pixels Image::lock_copy(uint32_t index, const Box &box)
{
   const Subresource &copy = lock_layout_[index];
   std::byte *first = memory_.data() + copy.offset;
   std::memcpy(first, memory_.data() + layout_[index].offset, layout_[index].size());
   return {first + int64_t{box.front} * copy.slice_pitch +
              int64_t{int32_t(box.top)} * copy.row_pitch + int32_t(box.left),
           copy.row_pitch, copy.slice_pitch};
}

void Image::note_program_write(uint32_t index, const Box &box, uint32_t flags)
{
   const Subresource &subresource = layout_[index];
   if (desc_.pool == Pool::default_)
      parts_[index].written = box;
   else if (flags & D3DLOCK_NO_DIRTY_UPDATE)
      return;
   else if (subresource.level == 0)
      add_dirty_region(subresource.face, &box);
   else if (desc_.pool == Pool::managed)
      add_dirty_region(subresource.face, nullptr);
}

void Image::unlock(uint32_t index)
{
   Part &part = parts_[index];
   if (!part.locked)
      reject("this level is not locked");
   part.locked = false;
   memory_.unpin();
   if (!lock_layout_.empty())
      std::memcpy(memory_.data() + layout_[index].offset,
                  memory_.data() + lock_layout_[index].offset, layout_[index].size());

   if (const auto box = std::exchange(part.written, {})) {
      write(index, *box, pixels(index, *box));
      part.driver_is_newer = false;
   }
   // A new texture is dirty even if its locks say nothing.
   note_new_memory();
}

void Image::note_new_memory()
{
   if (handle_ && desc_.pool != Pool::default_ && memory_.allocated())
      upload_pending_ = context_.uploads_pending = true;
}

void Image::prepare_for_sampling()
{
   if (!handle_ && desc_.pool == Pool::systemmem) [[unlikely]] {
      create_in_driver();
      note_new_memory();
   }
}

void Image::add_dirty_region(uint32_t face, const Box *box)
{
   const Subresource &top = layout_[index_of(face, 0)];
   if (box && !is_inside(*box, top))
      reject("the dirty region is empty or leaves the texture");

   std::vector<Box> &regions = dirty_[face];
   Box region = box ? *box : top.whole();
   const auto covers = [](const Box &a, const Box &b) { return same_bytes(hull(a, b), a); };
   if (std::ranges::none_of(regions, [&](const Box &old) { return covers(old, region); })) {
      if (regions.size() == most_dirty_regions) {
         for (const Box &old : regions)
            region = hull(region, old);
      }
      std::erase_if(regions, [&](const Box &old) { return covers(region, old); });
      regions.push_back(region);
   }
   note_new_memory();
}

void Image::upload()
{
   for (uint32_t face = 0; evicted() && face < desc_.faces(); face++)
      add_dirty_region(face, nullptr);
   evictions_ = context_.evictions;

   // The dirty regions of system memory are UpdateTexture's.
   if (desc_.pool == Pool::systemmem && std::exchange(upload_pending_, false)) {
      for (uint32_t index = 0; index < layout_.size(); index++)
         write(index, layout_[index].whole(), pixels(index, layout_[index].whole()));
   }
   for (uint32_t face = 0; upload_pending_ && face < desc_.faces(); face++) {
      // The program may still write what it has locked.
      for (const Box &region : any_locked() ? dirty_[face] : take_dirty_regions(face)) {
         for (uint32_t level = 0; level < desc_.levels; level++) {
            const uint32_t index = index_of(face, level);
            const Box box = at_level(region, layout_[index], format_);
            write(index, box, pixels(index, box));
         }
      }
   }
   upload_pending_ = false;

   if (std::exchange(mipmaps_stale_, false))
      context_.connection.commands().add(D3DPIPE_OP_GENERATEMIPSUBLEVELS,
                                         std::array{handle(), uint32_t(mipmap_filter)});
}

void Image::generate_mipmaps()
{
   mipmaps_stale_ = generates_mipmaps_;
   upload();
}

void Image::note_driver_write(uint32_t index)
{
   parts_[index].driver_is_newer = desc_.pool == Pool::default_ && !format_.has(FormatInfo::planar);
   if (generates_mipmaps_)
      mipmaps_stale_ = context_.uploads_pending = true;
}

} // namespace d3dpipe::runtime::dp2
