// SPDX-License-Identifier: MIT

#include "client/device.h"

#include "wire/reader.h"
#include "wire/writer.h"

namespace d3dpipe::tools {
namespace {

void require(d3dpipe_result result)
{
   if (result < 0)
      throw Error(result, d3dpipe_last_error());
}

d3dpipe_device *open_device(d3dpipe_device_desc desc)
{
   desc.size = sizeof desc;
   d3dpipe_device *device = nullptr;
   require(d3dpipe_open_device(&desc, &device));
   return device;
}

void fill(Device &device, uint32_t handle, const d3dpipe_resource_desc &desc, Bytes data)
{
   const auto size = uint32_t(data.size());
   wire::Writer commands;
   if (desc.type == D3DPIPE_RESOURCE_BUFFER) {
      commands.add(D3DPIPE_OP_WRITEBUFFER, d3dpipe_write_buffer{handle, 0, 0, size}, data);
   } else {
      const d3dpipe_box all{.right = desc.width,
                            .bottom = std::max(desc.height, 1u),
                            .back = std::max(desc.depth, 1u)};
      commands.add(D3DPIPE_OP_WRITETEXTURE,
                   d3dpipe_write_texture{.texture = handle, .box = all, .size = size}, data);
   }
   device.submit(commands.bytes());
}

} // namespace

Device::Device(d3dpipe_device_desc desc) : device_(open_device(desc), d3dpipe_close_device) {}

d3dpipe_caps Device::caps() const
{
   d3dpipe_caps caps{.size = sizeof caps};
   require(d3dpipe_get_caps(device_.get(), &caps));
   return caps;
}

d3dpipe_counters Device::counters() const
{
   d3dpipe_counters counters{.size = sizeof counters};
   require(d3dpipe_get_counters(device_.get(), &counters));
   return counters;
}

void Device::check(d3dpipe_resource_desc desc) const
{
   desc.size = sizeof desc;
   require(d3dpipe_check_resource(device_.get(), &desc));
}

void Device::create(uint32_t handle, d3dpipe_resource_desc desc, Bytes data)
{
   desc.size = sizeof desc;
   require(d3dpipe_create_resource(device_.get(), handle, &desc));
   if (!data.empty())
      fill(*this, handle, desc, data);
}

void Device::submit(Bytes commands, const CallVertices &vertices, uint32_t offset)
{
   d3dpipe_submit_info info{.size = sizeof info,
                            .commands = commands.data(),
                            .vertices = vertices.data.data(),
                            .command_offset = offset,
                            .command_length = uint32_t(commands.size() - offset),
                            .vertex_buffer = vertices.buffer,
                            .vertex_offset = vertices.offset,
                            .vertex_count = vertices.count,
                            .vertex_size = vertices.size,
                            .fvf = vertices.fvf};
   const d3dpipe_result result = d3dpipe_submit(device_.get(), &info);
   if (result < 0)
      throw CommandError(Error(result, d3dpipe_last_error()), info.error_offset);
}

std::map<uint32_t, Blob> Device::query_results()
{
   std::map<uint32_t, Blob> results;
   std::array<std::byte, D3DPIPE_MIN_RESPONSE_CAPACITY> room;
   for (bool more = true; more;) {
      d3dpipe_submit_info info{.size = sizeof info,
                               .flags = D3DPIPE_SUBMIT_WAIT_FOR_QUERIES,
                               .responses = room.data(),
                               .response_capacity = room.size()};
      require(d3dpipe_submit(device_.get(), &info));
      more = false;
      for (size_t offset = 0; offset < info.response_size;) {
         const auto response = wire::read_command(Bytes(room).first(info.response_size), offset, 0);
         more = response.token->opcode == D3DPIPE_OP_RESPONSECONTINUE;
         for (wire::Cursor records(response.records); records.remaining();) {
            const auto record = records.read<d3dpipe_query_response>();
            const Bytes data = records.take(record.size);
            results[record.query].assign(data.begin(), data.end());
         }
         offset = response.end;
      }
   }
   return results;
}

void Device::read(d3dpipe_read_info info, std::span<std::byte> data)
{
   info.size = sizeof info;
   require(d3dpipe_read(device_.get(), &info, data.data(), data.size()));
}

// clang-format off
#define NUMBER(owner, field) {#field, double((owner).field)}
// clang-format on

std::vector<NamedNumber> list_numbers(const d3dpipe_caps &caps)
{
   return {
      NUMBER(caps, max_texture_size),   NUMBER(caps, max_cube_size),
      NUMBER(caps, max_volume_size),    NUMBER(caps, max_anisotropy),
      NUMBER(caps, max_render_targets), NUMBER(caps, max_streams),
      NUMBER(caps, max_texture_stages), NUMBER(caps, max_lights),
      NUMBER(caps, max_clip_planes),    NUMBER(caps, max_primitives),
      NUMBER(caps, max_point_size),     NUMBER(caps, max_patch_segments),
   };
}

std::vector<NamedNumber> list_numbers(const d3dpipe_counters &counters)
{
   return {
      NUMBER(counters, submits),       NUMBER(counters, draws_in), NUMBER(counters, draws_out),
      NUMBER(counters, state_changes), NUMBER(counters, shaders),  NUMBER(counters, patch_vertices),
      NUMBER(counters, mesh_bytes),    NUMBER(counters, frames),   NUMBER(counters, uploads),
      NUMBER(counters, upload_bytes),  NUMBER(counters, stalls),
   };
}

} // namespace d3dpipe::tools
