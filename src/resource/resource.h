// SPDX-License-Identifier: MIT

#pragma once

#include <vector>

#include "base/bytes.h"
#include "d3d/enums.h"
#include "d3dpipe/dp2.h"
#include "draw/stream_output.h"
#include "gallium/context.h"
#include "gallium/formats.h"
#include "gallium/ref.h"

namespace d3dpipe::resource {

/// What a frontend has made from a texture's pixels.
class Derived {
public:
   virtual ~Derived() = default;
   /// The pixels have changed.
   virtual void discard() = 0;
};

/// A buffer or a texture.
class Resource {
public:
   /// Full of zeros. Rejects a description that is wrong or beyond the driver.
   Resource(gallium::Context &context, const d3dpipe_resource_desc &desc);

   gallium::Context &context() const { return context_; }
   pipe_resource *get() const { return resource_.get(); }
   /// With 1 wherever the client left 0 to mean that.
   const d3dpipe_resource_desc &desc() const { return desc_; }
   bool is_buffer() const { return desc_.type == D3DPIPE_RESOURCE_BUFFER; }
   /// Of a texture only.
   const gallium::Format &format() const { return *format_; }
   /// False for Direct3D 9's format NULL, whose textures have a size and nothing else.
   bool holds_pixels() const { return d3d::Format(desc_.format) != d3d::Format::null; }

   /// Rejects a level or layer that the texture does not have.
   void require_part(uint32_t level, uint32_t layer) const;

   /// Rejects a box that is empty or leaves the level.
   void require_box(uint32_t level, const d3dpipe_box &box) const;

   /// A copy of an index buffer's contents, which draws merge from; otherwise empty.
   Bytes shadow() const { return shadow_; }

   /// Says that a draw, clear or copy has written to a buffer. shadow() is then out of date until
   /// refresh_shadow(), which waits for that work.
   void note_gpu_write();
   void refresh_shadow();

   /// Where stream output writes next in a buffer.
   draw::OutputCursor &output_cursor();

   /// Changes with a buffer's contents, and is never the same for two resources.
   uint64_t version() const { return version_; }

   /// Within bounds. `usage` has PIPE_MAP_* flags. Waiting draws are the caller's concern.
   void write_bytes(uint32_t offset, Bytes data, unsigned usage);

   /// A view of all levels from `level` on, kept for the next call.
   pipe_sampler_view *view(bool srgb, uint32_t level);

   /// One level and layer to render to, kept for the next call.
   pipe_surface *surface(uint32_t level, uint32_t layer, bool srgb);

   /// The most detailed level that Direct3D 9 samples.
   uint32_t first_level = 0;

   /// Only of a texture that is no render target, since draws do not call `note_new_pixels`.
   std::unique_ptr<Derived> derived;
   void note_new_pixels() const
   {
      if (derived)
         derived->discard();
   }

private:
   struct Range {
      uint32_t begin = UINT32_MAX, end = 0;
   };

   pipe_format view_format(bool srgb, unsigned bind) const;
   void note_queued_write(uint32_t begin, uint32_t end);

   gallium::Context &context_;
   d3dpipe_resource_desc desc_;
   const gallium::Format *format_;
   gallium::ResourceRef resource_;
   uint64_t version_;
   /// Where writes may still be on their way to the GPU. An unsynchronised one would overtake them.
   Range queued_;
   std::vector<std::byte> shadow_;
   bool shadow_is_stale_ = false;
   std::unique_ptr<draw::OutputCursor> output_cursor_;
   std::vector<gallium::ViewRef> views_;
   std::vector<gallium::SurfaceRef> surfaces_;
};

/// Shared, so that a resource that is still bound outlives its handle.
using ResourceRef = std::shared_ptr<Resource>;

/// What a handle names: a resource, and in a texture one level and layer.
struct Surface {
   ResourceRef resource;
   uint32_t level = 0;
   uint32_t layer = 0;

   uint32_t width() const { return u_minify(resource->desc().width, level); }
   uint32_t height() const { return u_minify(resource->desc().height, level); }

   /// Some levels and layers further on. Rejects a part that the texture does not have.
   Surface part(uint32_t levels, uint32_t layers) const;

   explicit operator bool() const { return bool(resource); }
   bool operator==(const Surface &) const = default;
};

} // namespace d3dpipe::resource
