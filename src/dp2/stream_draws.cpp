// SPDX-License-Identifier: MIT

#include "dp2/stream_draws.h"

#include <algorithm>
#include <cinttypes>

namespace d3dpipe::dp2 {
namespace {

/// In all instances of a draw. It keeps a wild count from occupying the device for hours.
constexpr uint64_t max_instanced_vertices = 1 << 28;

/// Moves stream 0 on by a number of bytes, and returns the whole vertices in the move. Those go
/// into the vertex number, since the move can lead to before the buffer's start.
int32_t move_first_stream(DrawCall &call, int64_t bytes)
{
   if (call.declaration->streams > 1)
      reject("this command draws from stream 0 alone, but the declaration has others");
   VertexSource &source = call.sources[0];
   if (!source.stride)
      reject("stream 0 has no stride");

   const int64_t stride = source.stride;
   const int64_t remainder = (bytes % stride + stride) % stride;
   const int64_t vertices = (bytes - remainder) / stride;
   if (vertices > INT32_MAX || source.offset + remainder > UINT32_MAX)
      reject("an offset of %" PRId64 " bytes is out of range", bytes);
   source.offset += remainder;
   return vertices;
}

} // namespace

StreamDraws::StreamDraws(Backend &backend, const State &state, Drawer &drawer)
   : state_(state), drawer_(drawer), forgive_(backend.options.forgive_overruns)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_draw>(D3DPIPE_OP_DRAWPRIMITIVE, [this](const d3dpipe_draw &record) {
      DrawCall call = begin(record.type, record.start, record.primitives);
      drawer_.draw(call);
   });
   commands.each<d3dpipe_draw>(D3DPIPE_OP_DRAWPRIMITIVE2, [this](const d3dpipe_draw &record) {
      DrawCall call = begin(record.type, 0, record.primitives);
      call.draw.first = move_first_stream(call, record.start);
      drawer_.draw(call);
   });
   commands.each<d3dpipe_draw_indexed>(
      D3DPIPE_OP_DRAWINDEXEDPRIMITIVE, [this](const d3dpipe_draw_indexed &record) {
         DrawCall call = begin(record.type, record.start, record.primitives);
         call.draw.base = record.base;
         draw_indexed(call);
      });
   commands.each<d3dpipe_draw_indexed>(
      D3DPIPE_OP_DRAWINDEXEDPRIMITIVE2, [this](const d3dpipe_draw_indexed &record) {
         if (record.start % state_.index_size)
            reject("an index offset of %u bytes lies within an index", record.start);
         DrawCall call = begin(record.type, record.start / state_.index_size, record.primitives);
         call.draw.base = move_first_stream(call, record.base);
         draw_indexed(call);
      });
   commands.each<d3dpipe_clipped_fan>(
      D3DPIPE_OP_CLIPPEDTRIANGLEFAN, [this](const d3dpipe_clipped_fan &fan) {
         DrawCall call = begin(uint32_t(d3d::PrimitiveType::trianglefan), 0, fan.primitives);
         call.draw.first = move_first_stream(call, fan.offset);
         drawer_.draw(call, [&](uint32_t i) {
            return topology::fan_edges(fan.edge_flags, i, fan.primitives);
         });
      });
}

DrawCall StreamDraws::begin(uint32_t type, uint32_t first, uint32_t primitives)
{
   if (type < uint32_t(d3d::PrimitiveType::pointlist) ||
       type > uint32_t(d3d::PrimitiveType::trianglefan))
      reject("%u is no primitive type", type);
   if (primitives > max_primitives && !forgive_)
      reject("%u primitives are above the limit of %u", primitives, max_primitives);

   const auto topology = draw::Topology(type);
   const uint32_t count = vertex_count(topology, std::min(primitives, max_primitives));
   return {state_.declaration, drawer_.stream_sources(), {topology, first, count}};
}

void StreamDraws::draw_indexed(DrawCall &call)
{
   const resource::Resource *buffer = call.index_buffer = state_.index_buffer.get();
   if (!buffer)
      reject("no index buffer is set");

   draw::Draw &draw = call.draw;
   draw.indices = {state_.index_size, buffer->shadow().data(), buffer->get()};
   const uint32_t available = buffer->desc().width >> (state_.index_size / 2);
   if (draw.count && uint64_t{draw.first} + draw.count > available) {
      if (!forgive_)
         reject("%u indices from index %u are out of range: the buffer holds %u", draw.count,
                draw.first, available);
      draw.count = available - std::min(available, draw.first);
   }

   // Only indexed draws have instances, and only if some stream tells them apart.
   const uint32_t frequency = state_.streams[0].frequency;
   if ((frequency & D3DPIPE_FREQUENCY_INSTANCES) &&
       std::ranges::any_of(call.sources, &VertexSource::divisor)) {
      draw.instances = std::max(frequency & frequency_mask, 1u);
      if (uint64_t{draw.instances} * draw.count > max_instanced_vertices)
         reject("%u instances of %u vertices are above the limit of %" PRIu64 " in all",
                draw.instances, draw.count, max_instanced_vertices);
   }
   drawer_.draw(call);
}

} // namespace d3dpipe::dp2
