// SPDX-License-Identifier: MIT

#pragma once

#include "base/handle_table.h"
#include "d3dpipe/dp2.h"
#include "draw/batcher.h"
#include "resource/resource.h"
#include "wire/dispatcher.h"

namespace d3dpipe::resource {

/// A device's resources by handle, with the calls and commands that make, fill and read them.
class Table {
public:
   Table(gallium::Context &context, draw::Batcher &batcher, wire::Dispatcher &commands);

   void create(uint32_t handle, const d3dpipe_resource_desc &desc);
   void read(const d3dpipe_read_info &info, std::span<std::byte> out);

   // These reject a handle that is stale, or names the other kind of resource.
   const Surface &at(uint32_t handle) const { return handles_.at(handle); }
   const ResourceRef &buffer(uint32_t handle) const;
   const Surface &texture(uint32_t handle) const;

   // To bind: these also reject a resource that lacks the D3DPIPE_USAGE_* flag. Handle 0 is none.
   const ResourceRef &buffer_for(uint32_t handle, uint32_t usage) const;
   const Surface &texture_for(uint32_t handle, uint32_t usage) const;

   /// With D3DPIPE_WRITE_* flags. Rejects a range outside the buffer.
   void write_buffer(Resource &buffer, uint32_t offset, Bytes data, uint32_t flags);

private:
   void write_texture(const d3dpipe_write_texture &write, Bytes data);
   void count_upload(Bytes data);
   void read_buffer(const Resource &buffer, const d3dpipe_read_info &info,
                    std::span<std::byte> out);
   void create_surface(const d3dpipe_surface &surface);

   gallium::Context &context_;
   draw::Batcher &batcher_;
   HandleTable<Surface> handles_{"resource"};
};

} // namespace d3dpipe::resource
