// SPDX-License-Identifier: MIT

#include "dp2/draw_call.h"

#include <algorithm>
#include <bit>
#include <cinttypes>

namespace d3dpipe::dp2 {
namespace {

/// Vertex numbers, which a base can take below zero.
struct Range {
   int64_t first, last;
};

template <class Index>
Range scan(const std::byte *indices, uint32_t count)
{
   Index low = ~Index{}, high = 0;
   for (size_t i = 0; i < count; i++) {
      const auto index = load<Index>(indices + i * sizeof(Index));
      low = std::min(low, index);
      high = std::max(high, index);
   }
   return {low, high};
}

Range vertices_read(const draw::Draw &draw)
{
   if (!draw.indices.size)
      return {draw.first, int64_t{draw.first} + draw.count - 1};
   const std::byte *indices = draw.indices.data + size_t{draw.first} * draw.indices.size;
   const Range range = draw.indices.size == 2 ? scan<uint16_t>(indices, draw.count)
                                              : scan<uint32_t>(indices, draw.count);
   return {range.first + draw.base, range.last + draw.base};
}

bool holds(const VertexSource &source, uint32_t vertex_size, const Range &range)
{
   return range.first >= 0 &&
          uint64_t{source.offset} + uint64_t(range.last) * source.stride + vertex_size <=
             source.size;
}

uint32_t vertices_in(const VertexSource &source, uint32_t vertex_size)
{
   if (!holds(source, vertex_size, {0, 0}))
      return 0;
   return (source.size - source.offset - vertex_size) / std::max(source.stride, 1u) + 1;
}

[[noreturn]] void reject_overrun(int stream, const VertexSource &source, uint32_t vertex_size,
                                 const Range &range)
{
   if (!source.buffer && !source.memory)
      reject("stream %d has no vertices", stream);
   reject("vertex %" PRId64 " is out of range: stream %d holds %u vertices",
          range.first < 0 ? range.first : range.last, stream, vertices_in(source, vertex_size));
}

/// A vertex counts if its first byte is there: a declaration can be longer than the stride, and
/// name elements that nothing reads.
void shorten(DrawCall &call)
{
   draw::Draw &draw = call.draw;
   uint32_t longest = 0;
   for (uint32_t rest = call.declaration->streams; rest; rest &= rest - 1) {
      VertexSource &source = call.sources[std::countr_zero(rest)];
      const uint32_t begun = vertices_in(source, 1);
      if (!begun)
         source = {};
      else if (!source.stride)
         continue;
      else if (source.divisor)
         draw.instances = std::min<uint64_t>(draw.instances, uint64_t{begun} * source.divisor);
      else
         longest = std::max(longest, begun);
   }
   if (!draw.indices.size)
      draw.count = std::min(draw.count, longest - std::min(longest, draw.first));
   else if (longest && draw.base >= int64_t{longest})
      draw.count = 0;
}

} // namespace

SourceBytes::SourceBytes(const gallium::Context &context, const VertexSource &source)
   : first_(source.memory), stride_(source.stride)
{
   if (source.buffer) {
      pipe_box box;
      u_box_1d(0, source.buffer->desc().width, &box);
      first_ = mapping_.emplace(context, source.buffer->get(), 0, box, PIPE_MAP_READ).data();
   }
   if (first_)
      first_ += source.offset;
}

void fit_to_sources(DrawCall &call, bool forgive)
{
   // Drivers compute addresses in 32 bits, where a vertex far outside could wrap to the inside.
   if (forgive && call.draw.indices.size == 2 && call.draw.base < -UINT16_MAX) {
      call.draw.count = 0;
      return;
   }

   std::optional<Range> per_vertex;
   bool overruns = false;
   for (uint32_t rest = call.declaration->streams; rest; rest &= rest - 1) {
      const int stream = std::countr_zero(rest);
      VertexSource &source = call.sources[stream];
      const uint32_t vertex_size = call.declaration->vertex_sizes[stream];
      const bool forgiven = forgive && !source.memory;

      Range range{0, 0};
      if (source.divisor) {
         range.last = (call.draw.instances - 1) / source.divisor;
      } else if (!forgiven || !call.draw.indices.size) {
         if (!per_vertex)
            per_vertex = vertices_read(call.draw);
         range = *per_vertex;
      } else {
         range.first = range.last = std::max(call.draw.base, 0);
      }

      if (holds(source, vertex_size, range))
         continue;
      if (!forgiven)
         reject_overrun(stream, source, vertex_size, range);
      overruns = true;
   }
   if (overruns)
      shorten(call);
}

} // namespace d3dpipe::dp2
