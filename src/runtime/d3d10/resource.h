// SPDX-License-Identifier: MIT

// The contents of a resource, and how they get to the driver and back.
//
// Map hands out a shadow. Unmap copies it into the batch, with one exception: a dynamic vertex or
// index buffer is uploaded once a batch, ahead of it. NO_OVERWRITE allows that, since it promises
// to leave alone what earlier draws read, and DISCARD ends the batch.

#pragma once

#include <map>

#include "runtime/d3d10/child.h"
#include "runtime/d3d10/shadow.h"
#include "runtime/d3d10/shape.h"

namespace d3dpipe::runtime::d3d10 {

struct Subresource {
   uint32_t level, layer;
};

class Resource : public Child {
public:
   /// `data` is null, or has an entry for each subresource.
   Resource(Device &device, const Shape &shape, const D3D10_SUBRESOURCE_DATA *data);

   /// Rejects null, and a resource of another device.
   static Resource &from(Device &device, ID3D10Resource *resource, const char *name);
   virtual ID3D10Resource &api() = 0;

   const Shape &shape() const { return shape_; }
   const d3d::DxgiFormatInfo &elements() const { return elements_; }

   /// Rejects an index that is out of range.
   Subresource subresource(uint32_t index) const;

   D3D10_MAPPED_TEXTURE3D map(uint32_t index, D3D10_MAP type, uint32_t flags);
   void unmap(uint32_t index);
   void check_unmapped(uint32_t index) const;

   /// `box` lies within the subresource, and is made of whole blocks.
   void write(uint32_t index, const D3D10_BOX &box, const D3D10_SUBRESOURCE_DATA &data);
   void read(uint32_t index, std::span<std::byte> data);

   /// Call it when a command changes the subresource in the driver.
   void mark_shadow_stale(uint32_t index);

   uint32_t view_count = 0;
   /// The usage that a swap chain gave it, or 0 if it is not a swap chain's.
   DXGI_USAGE back_buffer_usage = 0;
   UINT eviction_priority = DXGI_RESOURCE_PRIORITY_NORMAL;

private:
   struct Mapping {
      Shadow shadow;
      UINT row_pitch, slice_pitch;
      bool stale;
      D3D10_MAP type{}; ///< 0 while unmapped
   };

   Mapping &mapping(uint32_t index);
   void check_map_type(D3D10_MAP type, uint32_t flags) const;
   bool uploads_ahead() const;
   void schedule_upload();
   void upload(wire::Writer &commands);
   void write_initial_data(const D3D10_SUBRESOURCE_DATA *data);
   void write_buffer(const D3D10_BOX &box, const std::byte *data);
   void write_texture(Subresource place, const D3D10_BOX &box, const D3D10_SUBRESOURCE_DATA &data);

   const Shape shape_;
   const d3d::DxgiFormatInfo &elements_;
   std::map<uint32_t, Mapping> mappings_; ///< of the subresources that have ever been mapped
   bool is_all_zero_ = true;

   // Since the last upload ahead of a batch
   bool upload_scheduled_ = false, discarded_ = false, appended_ = false;
};

} // namespace d3dpipe::runtime::d3d10
