// SPDX-License-Identifier: MIT

// The pixels of a texture or a surface. The pool decides which side has them:
//
//    system memory, scratch   only Windows-side memory
//    managed                  that memory, whose dirty regions go to the driver at the next draw
//    default                  the driver; a lock fetches them if need be, and its unlock sends them

#pragma once

#include "runtime/dp2/image_layout.h"
#include "runtime/dp2/lock_memory.h"

namespace d3dpipe::runtime::dp2 {

/// Pixels in Windows-side memory.
struct Pixels {
   std::byte *data;
   uint32_t row_pitch, slice_pitch;
};

/// Subresources are named by their index in `lay_out`'s order.
class Image {
public:
   Image(Context &context, const ImageDesc &desc);

   const ImageDesc &desc() const { return desc_; }
   const FormatInfo &format() const { return format_; }
   uint64_t size() const { return memory_.size(); }
   uint32_t handle() const { return handle_.value(); } ///< 0 if the driver has no copy
   /// For rendering to one subresource, or copying it.
   uint32_t surface_handle(uint32_t index);

   uint32_t index_of(uint32_t face, uint32_t level) const;
   uint32_t subresource_count() const { return layout_.size(); }
   const Subresource &subresource(uint32_t index) const { return layout_[index]; }

   /// A null box is the whole subresource.
   Pixels lock(uint32_t index, const Box *box, uint32_t flags);
   void unlock(uint32_t index);
   bool locked(uint32_t index) const { return parts_[index].locked; }
   bool any_locked() const;

   /// The Windows-side memory at the box's first pixel.
   Pixels pixels(uint32_t index, const Box &box);
   /// Sends the driver new pixels for a box that is inside and aligned.
   void write(uint32_t index, const Box &box, const Pixels &source);
   /// Waits for the driver's pixels.
   void read(uint32_t index, const Pixels &dest);
   /// Call it after a command that changes the driver's pixels.
   void note_driver_write(uint32_t index);

   /// Dirty regions are in the pixels of level 0, and stand for what lies under them in all levels.
   void add_dirty_region(uint32_t face, const Box *box);
   std::vector<Box> take_dirty_regions(uint32_t face) { return std::exchange(dirty_[face], {}); }

   /// Gives the driver a copy of an image in system memory, which then follows every change.
   void prepare_for_sampling();
   /// Whether `upload` must run before a draw samples this image.
   bool stale() const { return upload_pending_ || mipmaps_stale_ || evicted(); }
   void upload();

   /// Does nothing unless the image generates its mipmaps.
   void generate_mipmaps();
   d3d::Filter mipmap_filter = d3d::Filter::linear;

   /// Trades the driver's pixels with an image of the same description.
   void swap_contents(Image &other) { std::swap(handle_, other.handle_); }

private:
   struct Part {
      Handle surface;
      bool locked = false;
      bool driver_is_newer = false;
      std::optional<Box> written; ///< under the lock, to send at its end
   };

   bool evicted() const { return evictions_ != context_.evictions && desc_.pool == Pool::managed; }
   void create_in_driver();
   void note_new_memory();
   Pixels lock_copy(uint32_t index, const Box &box);
   Box box_to_lock(const Subresource &subresource, const Box *box) const;
   void note_program_write(uint32_t index, const Box &box, uint32_t flags);
   void write_planes(const Box &box, const Pixels &source);
   void write_rows(const Subresource &subresource, const Box &box, const Pixels &source);

   Context &context_;
   ImageDesc desc_;
   const FormatInfo &format_;
   std::vector<Subresource> layout_;
   /// Only for an opaque format. Its small levels overlap here, so locks work on a copy.
   std::vector<Subresource> lock_layout_;
   LockMemory memory_;
   Handle handle_;
   std::vector<Part> parts_;
   std::vector<std::vector<Box>> dirty_; ///< by face

   uint32_t evictions_ = context_.evictions; ///< at the last upload
   bool upload_pending_ = false;
   bool generates_mipmaps_ = false;
   bool mipmaps_stale_ = false;
};

} // namespace d3dpipe::runtime::dp2
