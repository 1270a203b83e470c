// SPDX-License-Identifier: MIT

#include "draw/fetch_bounds.h"

#include <algorithm>

#include "util/format/u_format.h"

namespace d3dpipe::draw {
namespace {

uint32_t values_in(const pipe_vertex_buffer &binding, const pipe_vertex_element &element)
{
   const uint64_t first_end = uint64_t{binding.buffer_offset} + element.src_offset +
                              util_format_get_blocksize(pipe_format(element.src_format));
   const pipe_resource *buffer = binding.buffer.resource;
   if (!buffer || first_end > buffer->width0)
      return 0;
   return element.src_stride ? (buffer->width0 - first_end) / element.src_stride + 1 : UINT32_MAX;
}

} // namespace

FetchBounds::FetchBounds(std::span<const pipe_vertex_element> elements,
                         std::span<const pipe_vertex_buffer> buffers)
{
   for (const pipe_vertex_element &element : elements)
      bounds_.push_back(
         {values_in(buffers[element.vertex_buffer_index], element), element.instance_divisor});
}

bool FetchBounds::cut(Draw &draw) const
{
   for (const auto [values, divisor] : bounds_) {
      const uint32_t first = divisor ? draw.first_instance : draw.indices.size ? 0 : draw.first;
      if (first >= values)
         return false;
      if (divisor)
         draw.instances = std::min<uint64_t>(draw.instances, uint64_t{values - first} * divisor);
      else if (!draw.indices.size)
         draw.count = std::min(draw.count, values - first);
   }
   return true;
}

} // namespace d3dpipe::draw
