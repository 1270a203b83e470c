// SPDX-License-Identifier: MIT

#include "resource/table.h"

#include <algorithm>

#include "gallium/mapping.h"
#include "resource/description.h"
#include "resource/transfer.h"

namespace d3dpipe::resource {
namespace {

const Surface nothing;

void check_usage(const Resource &resource, uint32_t handle, uint32_t usage)
{
   if (!(resource.desc().usage & usage))
      reject("resource %u was created without the usage %s", handle, usage_name(usage));
}

void check_range(const Resource &buffer, uint32_t offset, size_t size)
{
   const uint32_t limit = buffer.desc().width;
   if (offset > limit || size > limit - offset)
      reject("%zu bytes at offset %u lie outside a buffer of %u", size, offset, limit);
}

/// The far side of a range in which a size of 0 means up to the edge.
uint32_t end_of(uint32_t start, uint32_t size, uint32_t edge)
{
   return size ? start + size : edge;
}

} // namespace

Table::Table(gallium::Context &context, draw::Batcher &batcher, wire::Dispatcher &commands)
   : context_(context), batcher_(batcher)
{
   commands.each<d3dpipe_write_buffer>(
      D3DPIPE_OP_WRITEBUFFER, [this](const d3dpipe_write_buffer &write, wire::Cursor &tail) {
         write_buffer(*buffer(write.buffer), write.offset, tail.take(write.size), write.flags);
      });
   commands.each<d3dpipe_write_texture>(
      D3DPIPE_OP_WRITETEXTURE, [this](const d3dpipe_write_texture &write, wire::Cursor &tail) {
         write_texture(write, tail.take(write.size));
      });
   commands.each<d3dpipe_surface>(D3DPIPE_OP_CREATESURFACE,
                                  [this](const d3dpipe_surface &s) { create_surface(s); });
   commands.each<uint32_t>(D3DPIPE_OP_DESTROYRESOURCE,
                           [this](uint32_t handle) { handles_.erase(handle); });
}

void Table::create(uint32_t handle, const d3dpipe_resource_desc &desc)
{
   context_.require_alive();
   handles_.check_unused(handle);
   handles_.insert(handle, {std::make_shared<Resource>(context_, desc)});
}

const ResourceRef &Table::buffer(uint32_t handle) const
{
   const ResourceRef &resource = at(handle).resource;
   if (!resource->is_buffer())
      reject("resource %u is a texture, not a buffer", handle);
   return resource;
}

const Surface &Table::texture(uint32_t handle) const
{
   const Surface &surface = at(handle);
   if (surface.resource->is_buffer())
      reject("resource %u is a buffer, not a texture", handle);
   return surface;
}

const ResourceRef &Table::buffer_for(uint32_t handle, uint32_t usage) const
{
   if (!handle)
      return nothing.resource;
   const ResourceRef &resource = buffer(handle);
   check_usage(*resource, handle, usage);
   return resource;
}

const Surface &Table::texture_for(uint32_t handle, uint32_t usage) const
{
   if (!handle)
      return nothing;
   const Surface &surface = texture(handle);
   check_usage(*surface.resource, handle, usage);
   return surface;
}

void Table::create_surface(const d3dpipe_surface &surface)
{
   handles_.insert(surface.handle, texture(surface.texture).part(surface.level, surface.layer));
}

void Table::write_buffer(Resource &buffer, uint32_t offset, Bytes data, uint32_t flags)
{
   if (flags & ~(D3DPIPE_WRITE_DISCARD | D3DPIPE_WRITE_NO_OVERWRITE))
      reject("unknown flags 0x%x", flags);
   check_range(buffer, offset, data.size());
   if (data.empty())
      return;

   count_upload(data);
   if (flags == D3DPIPE_WRITE_NO_OVERWRITE)
      return buffer.write_bytes(offset, data, PIPE_MAP_UNSYNCHRONIZED);
   batcher_.flush();
   buffer.write_bytes(offset, data, flags ? PIPE_MAP_DISCARD_WHOLE_RESOURCE : 0);
}

void Table::write_texture(const d3dpipe_write_texture &write, Bytes data)
{
   const Surface surface = texture(write.texture).part(write.level, write.layer);
   const Region region(*surface.resource, surface.level, surface.layer, write.box);
   batcher_.flush();
   write_pixels(context_, region,
                {surface.resource->format().layout, write.row_pitch, write.slice_pitch}, data);
   count_upload(data);
}

void Table::count_upload(Bytes data)
{
   context_.counters.uploads++;
   context_.counters.upload_bytes += data.size();
}

void Table::read(const d3dpipe_read_info &info, std::span<std::byte> out)
{
   context_.require_alive();
   const Surface &surface = at(info.handle);
   context_.counters.stalls++;
   if (surface.resource->is_buffer())
      return read_buffer(*surface.resource, info, out);

   const gallium::Format *format =
      info.format ? gallium::find_format(info.format) : &surface.resource->format();
   if (!format)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "format %u is not supported", info.format);

   const auto [resource, level, layer] = surface.part(info.level, info.layer);
   const d3dpipe_resource_desc &desc = resource->desc();
   const d3dpipe_box box{info.x,
                         info.y,
                         end_of(info.x, info.width, u_minify(desc.width, level)),
                         end_of(info.y, info.height, u_minify(desc.height, level)),
                         info.z,
                         end_of(info.z, info.depth, u_minify(desc.depth, level))};
   read_pixels(context_, {*resource, level, layer, box},
               {format->layout, info.row_pitch, info.slice_pitch}, out);
   context_.poll_reset();
}

void Table::read_buffer(const Resource &buffer, const d3dpipe_read_info &info,
                        std::span<std::byte> out)
{
   check_range(buffer, info.x, info.width);
   const uint32_t size = end_of(info.x, info.width, buffer.desc().width) - info.x;
   if (size > out.size())
      reject("the range takes %u bytes, but there are %zu", size, out.size());
   if (!size)
      return;

   pipe_box box;
   u_box_1d(info.x, size, &box);
   const gallium::Mapping mapping(context_, buffer.get(), 0, box, PIPE_MAP_READ);
   std::copy_n(mapping.data(), size, out.data());
   context_.poll_reset();
}

} // namespace d3dpipe::resource
