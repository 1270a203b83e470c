// SPDX-License-Identifier: MIT

// The structures of the C ABI that hold pointers, as a 32-bit caller lays them out.

#pragma once

#include "d3dpipe/d3dpipe.h"

namespace d3dpipe::bridge {

struct DeviceDesc32 {
   uint32_t size, flags, driver, disable, api, reserved, adapter, padding;
};

struct SubmitInfo32 {
   uint32_t size, flags, commands, vertices, command_offset, command_length;
   uint32_t vertex_buffer, vertex_offset, vertex_count, vertex_size, fvf, error_offset;
   uint32_t responses, response_capacity, response_size;
};

// A field that the C ABI gains must be added here too.
static_assert(sizeof(DeviceDesc32) + 2 * (sizeof(void *) - 4) == sizeof(d3dpipe_device_desc));
static_assert(sizeof(SubmitInfo32) + 3 * (sizeof(void *) - 4) == sizeof(d3dpipe_submit_info));

d3dpipe_result open_device32(const DeviceDesc32 *desc, d3dpipe_device **device);
d3dpipe_result submit32(d3dpipe_device *device, SubmitInfo32 *info);

} // namespace d3dpipe::bridge
