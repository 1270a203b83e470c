// SPDX-License-Identifier: MIT

#include "bridge/wow64.h"

#include <algorithm>
#include <cstddef>
#include <cstring>

namespace d3dpipe::bridge {
namespace {

template <class T>
T *pointer(uint32_t address)
{
   return reinterpret_cast<T *>(uintptr_t{address});
}

/// Fields past the caller's `size` are zero, which is their default.
template <class Narrow>
Narrow read_sized(const Narrow *source)
{
   Narrow copy{};
   std::memcpy(&copy, source, std::min<size_t>(source->size, sizeof copy));
   return copy;
}

/// A size that is too small stays too small, for the driver to refuse.
template <class Wide, class Narrow>
uint32_t wide_size(const Narrow &narrow, size_t first_size = sizeof(Narrow))
{
   return narrow.size < first_size ? narrow.size : sizeof(Wide);
}

} // namespace

d3dpipe_result open_device32(const DeviceDesc32 *desc, d3dpipe_device **device)
{
   if (!desc)
      return d3dpipe_open_device(nullptr, device);

   const DeviceDesc32 narrow = read_sized(desc);
   const d3dpipe_device_desc wide{
      .size = wide_size<d3dpipe_device_desc>(narrow, offsetof(DeviceDesc32, adapter)),
      .flags = narrow.flags,
      .driver = pointer<char>(narrow.driver),
      .disable = pointer<char>(narrow.disable),
      .api = narrow.api,
      .reserved = narrow.reserved,
      .adapter = narrow.adapter,
      .padding = narrow.padding,
   };
   return d3dpipe_open_device(&wide, device);
}

d3dpipe_result submit32(d3dpipe_device *device, SubmitInfo32 *info)
{
   if (!info)
      return d3dpipe_submit(device, nullptr);

   const SubmitInfo32 narrow = read_sized(info);
   d3dpipe_submit_info wide{
      .size = wide_size<d3dpipe_submit_info>(narrow),
      .flags = narrow.flags,
      .commands = pointer<void>(narrow.commands),
      .vertices = pointer<void>(narrow.vertices),
      .command_offset = narrow.command_offset,
      .command_length = narrow.command_length,
      .vertex_buffer = narrow.vertex_buffer,
      .vertex_offset = narrow.vertex_offset,
      .vertex_count = narrow.vertex_count,
      .vertex_size = narrow.vertex_size,
      .fvf = narrow.fvf,
      .error_offset = narrow.error_offset,
      .responses = pointer<void>(narrow.responses),
      .response_capacity = narrow.response_capacity,
   };
   const d3dpipe_result result = d3dpipe_submit(device, &wide);
   if (narrow.size >= sizeof narrow) {
      info->error_offset = wide.error_offset;
      info->response_size = wide.response_size;
   }
   return result;
}

} // namespace d3dpipe::bridge
