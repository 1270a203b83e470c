// SPDX-License-Identifier: MIT

#include "draw/upload.h"

#include <algorithm>

#include "util/u_upload_mgr.h"

namespace d3dpipe::draw {

Upload upload_vertices(gallium::Context &context, Bytes vertices, uint32_t stride)
{
   // u_upload_mgr aligns only to powers of two, and rounds sizes up in 32 bits.
   stride = std::max(stride, 1u);
   const uint64_t size = uint64_t{vertices.size()} + stride;
   if (size > 1u << 31)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "%zu bytes of vertices are too many", vertices.size());

   unsigned offset;
   pipe_resource *buffer = nullptr;
   void *memory;
   u_upload_alloc(context->stream_uploader, 0, size, 16, &offset, &buffer, &memory);
   Upload upload{gallium::ResourceRef::adopt(buffer), (offset + stride - 1) / stride * stride};
   std::ranges::copy(vertices, static_cast<std::byte *>(memory) + (upload.offset - offset));
   return upload;
}

} // namespace d3dpipe::draw
