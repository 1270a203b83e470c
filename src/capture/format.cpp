// SPDX-License-Identifier: MIT

#include "capture/format.h"

#include <zlib.h>

#include "base/error.h"
#include "d3d/vertex_format.h"

namespace d3dpipe::capture {

uint32_t checksum(Bytes bytes, uint32_t before)
{
   // zlib takes a null pointer as a request to start over.
   return bytes.empty()
             ? before
             : crc32_z(before, reinterpret_cast<const Bytef *>(bytes.data()), bytes.size());
}

uint32_t frame_checksum(std::span<std::byte> pixels)
{
   std::byte *data = pixels.data();
   for (size_t i = 3, size = pixels.size(); i < size; i += 4)
      data[i] = {};
   return checksum(pixels);
}

size_t frame_size(const d3dpipe_read_info &frame)
{
   const uint64_t pixels = uint64_t{frame.width} * frame.height;
   return pixels <= max_read_size / 4 ? pixels * 4 : 0;
}

uint32_t vertex_stride(const d3dpipe_submit_info &call)
try {
   return call.vertex_size ? call.vertex_size : d3d::vertex_size(d3d::fvf_elements(call.fvf));
} catch (const Error &) {
   return 0;
}

} // namespace d3dpipe::capture
