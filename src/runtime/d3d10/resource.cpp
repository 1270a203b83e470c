// SPDX-License-Identifier: MIT

#include "runtime/d3d10/resource.h"

#include <algorithm>

namespace d3dpipe::runtime::d3d10 {
namespace {

/// A larger upload is split, so that a 32-bit program never needs room for a second copy.
constexpr uint32_t largest_write = 1024 * 1024;

} // namespace

Resource::Resource(Device &device, const Shape &shape, const D3D10_SUBRESOURCE_DATA *data)
   : Child(device), shape_(validated(shape, data)), elements_(shape_.elements())
{
   for (uint32_t i = 0; data && i < shape_.subresources(); i++) {
      if (!data[i].pSysMem)
         reject("the initial data of subresource %u is NULL", i);
   }
   handle_ = channel().flushed().create_resource(driver_desc(shape_));
   if (data)
      write_initial_data(data);
}

void Resource::write_initial_data(const D3D10_SUBRESOURCE_DATA *data)
{
   channel().unpredicated([&] {
      for (uint32_t i = 0; i < shape_.subresources(); i++)
         write(i, shape_.extent(subresource(i).level), data[i]);
   });
   is_all_zero_ = false;
}

Subresource Resource::subresource(uint32_t index) const
{
   if (index >= shape_.subresources())
      reject("there is no subresource %u: the resource has %u", index, shape_.subresources());
   return {.level = index % shape_.levels, .layer = index / shape_.levels};
}

void Resource::check_map_type(D3D10_MAP type, uint32_t flags) const
{
   const bool dynamic = shape_.usage == D3D10_USAGE_DYNAMIC;
   const uint32_t access = shape_.usage == D3D10_USAGE_STAGING ? shape_.cpu_access : 0;
   const bool reads = access & D3D10_CPU_ACCESS_READ, writes = access & D3D10_CPU_ACCESS_WRITE;

   // By D3D10_MAP.
   const bool allowed[] = {false, reads, writes, reads && writes, dynamic, uploads_ahead()};
   if (uint32_t(type) >= std::size(allowed) || !allowed[type])
      reject("the resource's Usage, BindFlags and CPUAccessFlags do not allow map type %u", type);
   if (flags & ~(dynamic ? 0 : D3D10_MAP_FLAG_DO_NOT_WAIT))
      reject("map type %u cannot have the flags %#x", type, flags);
}

bool Resource::uploads_ahead() const
{
   return shape_.usage == D3D10_USAGE_DYNAMIC &&
          (shape_.bind & (D3D10_BIND_VERTEX_BUFFER | D3D10_BIND_INDEX_BUFFER));
}

Resource::Mapping &Resource::mapping(uint32_t index)
{
   if (const auto found = mappings_.find(index); found != mappings_.end())
      return found->second;

   const D3D10_BOX extent = shape_.extent(subresource(index).level);
   const uint64_t row_pitch = elements_.row_size(extent.right);
   const uint64_t slice_pitch = row_pitch * elements_.rows(extent.bottom);
   Mapping fresh{.shadow = Shadow(slice_pitch * extent.back, uploads_ahead()),
                 .row_pitch = UINT(row_pitch),
                 .slice_pitch = UINT(slice_pitch),
                 .stale = !is_all_zero_};
   return mappings_.emplace(index, std::move(fresh)).first->second;
}

D3D10_MAPPED_TEXTURE3D Resource::map(uint32_t index, D3D10_MAP type, uint32_t flags)
{
   check_map_type(type, flags);
   Mapping &mapped = mapping(index);

   if (type == D3D10_MAP_WRITE_DISCARD) {
      if (uploads_ahead())
         channel().flush();
      discarded_ = true;
   } else if (mapped.stale) {
      // Only Wine's threads may take the fault of a watched page, and the driver has others.
      if (uploads_ahead())
         std::ranges::fill(mapped.shadow.bytes(), std::byte{});
      read(index, mapped.shadow.bytes());
   }
   appended_ |= type == D3D10_MAP_WRITE_NO_OVERWRITE;

   mapped.stale = false;
   mapped.type = type;
   return {mapped.shadow.bytes().data(), mapped.row_pitch, mapped.slice_pitch};
}

void Resource::unmap(uint32_t index)
{
   const auto found = mappings_.find(index);
   if (found == mappings_.end() || !found->second.type)
      reject("subresource %u is not mapped", index);

   Mapping &mapped = found->second;
   if (std::exchange(mapped.type, {}) == D3D10_MAP_READ)
      return;
   if (uploads_ahead())
      return schedule_upload();

   channel().unpredicated([&] {
      write(index, shape_.extent(subresource(index).level),
            {mapped.shadow.bytes().data(), mapped.row_pitch, mapped.slice_pitch});
   });
}

void Resource::check_unmapped(uint32_t index) const
{
   const auto found = mappings_.find(index);
   if (found != mappings_.end() && found->second.type)
      reject("subresource %u is mapped", index);
}

void Resource::mark_shadow_stale(uint32_t index)
{
   is_all_zero_ = false;
   if (const auto found = mappings_.find(index); found != mappings_.end())
      found->second.stale = true;
}

void Resource::schedule_upload()
{
   if (upload_scheduled_)
      return;
   channel().upload_before_batch(
      [self = Ref<Resource>(this)](wire::Writer &commands) { self->upload(commands); });
   upload_scheduled_ = true;
}

void Resource::upload(wire::Writer &commands)
{
   const Shadow &shadow = mappings_.at(0).shadow;
   uint32_t flags = discarded_ ? D3DPIPE_WRITE_DISCARD : D3DPIPE_WRITE_NO_OVERWRITE;

   // A buffer that is only ever discarded is rewritten from its start, so faults would gain
   // nothing.
   shadow.for_each_written(appended_, [&](size_t offset, size_t size) {
      commands.add(D3DPIPE_OP_WRITEBUFFER,
                   d3dpipe_write_buffer{handle(), uint32_t(offset), flags, uint32_t(size)},
                   shadow.bytes().subspan(offset, size));
      flags = D3DPIPE_WRITE_NO_OVERWRITE;
   });
   upload_scheduled_ = discarded_ = appended_ = false;
}

void Resource::write(uint32_t index, const D3D10_BOX &box, const D3D10_SUBRESOURCE_DATA &data)
{
   if (shape_.is_buffer())
      write_buffer(box, static_cast<const std::byte *>(data.pSysMem));
   else
      write_texture(subresource(index), box, data);
}

void Resource::write_buffer(const D3D10_BOX &box, const std::byte *data)
{
   const bool whole = box.right - box.left == shape_.width;
   uint32_t flags = whole && !(shape_.bind & D3D10_BIND_STREAM_OUTPUT) ? D3DPIPE_WRITE_DISCARD : 0;
   for (uint32_t offset = box.left; offset < box.right;) {
      const uint32_t size = std::min(box.right - offset, largest_write);
      channel().add(D3DPIPE_OP_WRITEBUFFER, d3dpipe_write_buffer{handle(), offset, flags, size},
                    {data + (offset - box.left), size});
      offset += size;
      flags = 0;
   }
}

void Resource::write_texture(Subresource place, const D3D10_BOX &box,
                             const D3D10_SUBRESOURCE_DATA &data)
{
   const auto row_size = uint32_t(elements_.row_size(box.right - box.left));
   const uint32_t rows = elements_.rows(box.bottom - box.top);
   const uint32_t band_rows = std::max(largest_write / row_size, 1u);

   for (uint32_t z = box.front; z < box.back; z++) {
      const std::byte *slice = static_cast<const std::byte *>(data.pSysMem) +
                               size_t{z - box.front} * data.SysMemSlicePitch;
      for (uint32_t first = 0; first < rows; first += band_rows) {
         const uint32_t count = std::min(rows - first, band_rows);
         const uint32_t top = box.top + first * elements_.block_height;
         const uint32_t bottom = std::min(top + count * elements_.block_height, box.bottom);
         const d3dpipe_write_texture record{.texture = handle(),
                                            .level = place.level,
                                            .layer = place.layer,
                                            .box = {box.left, top, box.right, bottom, z, z + 1},
                                            .size = count * row_size};

         std::byte *out =
            channel().commands().begin(D3DPIPE_OP_WRITETEXTURE, 1, sizeof record + record.size);
         out = std::ranges::copy(bytes_of(record), out).out;
         for (size_t row = first; row < first + count; row++)
            out = std::copy_n(slice + row * data.SysMemPitch, row_size, out);
         channel().flush_if_full();
      }
   }
}

void Resource::read(uint32_t index, std::span<std::byte> data)
{
   const Subresource place = subresource(index);
   channel().flushed().read({.handle = handle(), .level = place.level, .layer = place.layer}, data);
}

} // namespace d3dpipe::runtime::d3d10
