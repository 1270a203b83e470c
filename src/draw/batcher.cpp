// SPDX-License-Identifier: MIT

#include "draw/batcher.h"

#include <utility>
#include <vector>

#include "cso_cache/cso_context.h"
#include "topology/assembly.h"
#include "util/u_upload_mgr.h"

namespace d3dpipe::draw {
namespace {

/// Few enough indices to be still in the cache when the driver reads them.
constexpr uint32_t list_capacity = 1 << 13;

/// How much llvmpipe sets up before it is told to draw, and what a call counts as.
constexpr uint32_t scene_vertices = 8000;
constexpr uint32_t draw_weight = 4;
/// llvmpipe copies its whole table of textures, some 20 KiB, into the scene at each change.
constexpr uint32_t texture_weight = 120;

template <class Index>
uint32_t *write_indexed(const Draw &draw, uint32_t primitives, uint32_t *out)
{
   const std::byte *indices = draw.indices.data + size_t{draw.first} * sizeof(Index);
   const auto vertex = [indices, base = uint32_t(draw.base)](uint32_t n) {
      return load<Index>(indices + n * sizeof(Index)) + base;
   };
   return topology::write_list(draw.topology, primitives, vertex, out);
}

} // namespace

mesa_prim gallium_mode(Topology topology)
{
   constexpr mesa_prim modes[] = {
      MESA_PRIM_POINTS,
      MESA_PRIM_LINES,
      MESA_PRIM_LINE_STRIP,
      MESA_PRIM_TRIANGLES,
      MESA_PRIM_TRIANGLE_STRIP,
      MESA_PRIM_TRIANGLE_FAN,
      MESA_PRIM_UNKNOWN,
      MESA_PRIM_UNKNOWN,
      MESA_PRIM_UNKNOWN,
      MESA_PRIM_LINES_ADJACENCY,
      MESA_PRIM_LINE_STRIP_ADJACENCY,
      MESA_PRIM_TRIANGLES_ADJACENCY,
      MESA_PRIM_TRIANGLE_STRIP_ADJACENCY,
   };
   return modes[uint8_t(topology) - 1];
}

Batcher::Batcher(gallium::Context &context, const Options &options)
   : context_(context), merge_(options.merge),
     flushes_early_(options.early_flush && context.screen().traits().idle_until_flush),
     list_(std::make_unique<uint32_t[]>(list_capacity))
{
}

bool Batcher::can_merge(const Draw &draw) const
{
   return merge_ && draw.count <= small_draw && draw.instances == 1 && draw.first_instance == 0 &&
          !has_adjacency(draw.topology) && !draw.cuts && !draw.counter &&
          (!draw.indices.size || draw.indices.data);
}

void Batcher::add(const Draw &draw)
{
   if (!can_merge(draw))
      return draw_alone(draw);

   context_.counters.draws_in++;
   const uint32_t primitives = primitive_count(draw.topology, draw.count);
   if (!primitives || extend_held(draw))
      return;

   const Topology list = shape_of(draw.topology).list;
   if (list != list_topology_ || held_.count > small_draw ||
       list_size_ > list_capacity - 3 * small_draw)
      flush();
   list_topology_ = list;

   if (!held_.count && !list_size_ && !draw.indices.size) {
      held_ = draw;
      held_.count = vertex_count(draw.topology, primitives);
      return;
   }
   if (held_.count) {
      append(held_, primitive_count(held_.topology, held_.count));
      held_.count = 0;
   }
   append(draw, primitives);
}

/// Lists that follow each other in the vertex buffer join with no indices at all.
bool Batcher::extend_held(const Draw &draw)
{
   if (!held_.count || draw.indices.size || draw.topology != held_.topology ||
       draw.topology != list_topology_ || draw.first != uint64_t{held_.first} + held_.count ||
       held_.count > list_capacity)
      return false;
   held_.count += draw.count - draw.count % shape_of(draw.topology).size;
   return true;
}

void Batcher::append(const Draw &draw, uint32_t primitives)
{
   uint32_t *end = list_.get() + list_size_;
   if (draw.indices.size == 2) {
      end = write_indexed<uint16_t>(draw, primitives, end);
   } else if (draw.indices.size == 4) {
      end = write_indexed<uint32_t>(draw, primitives, end);
   } else {
      const auto vertex = [first = draw.first](uint32_t n) { return first + n; };
      end = topology::write_list(draw.topology, primitives, vertex, end);
   }
   list_size_ = end - list_.get();
}

void Batcher::draw_alone(const Draw &draw)
{
   context_.counters.draws_in++;
   if (!(primitive_count(draw.topology, draw.count) || draw.counter) || !draw.instances)
      return;
   flush();

   const Indices &indices = draw.indices;
   if (!indices.size || indices.buffer || uintptr_t(indices.data) % indices.size == 0)
      return emit(draw);

   // Gallium takes only aligned indices.
   std::vector<uint32_t> aligned(draw.count);
   for (uint32_t i = 0; i < draw.count; i++)
      aligned[i] = indices[draw.first + i];
   Draw copy = draw;
   copy.first = 0;
   copy.indices = {4, std::as_bytes(std::span(aligned)).data()};
   emit(copy);
}

void Batcher::emit_waiting()
{
   if (held_.count) {
      emit(held_);
      held_.count = 0;
   } else {
      const Indices list{4, reinterpret_cast<const std::byte *>(list_.get())};
      emit({list_topology_, 0, std::exchange(list_size_, 0), list});
   }
}

void Batcher::emit(Draw draw)
{
   if (fetch_bounds_ && !fetch_bounds_->cut(draw))
      return;
   pipe_draw_info info{
      .mode = gallium_mode(draw.topology),
      .index_size = uint16_t(draw.indices.size),
      .primitive_restart = draw.cuts,
      .has_user_indices = draw.indices.size && !draw.indices.buffer,
      .start_instance = draw.first_instance,
      .instance_count = draw.instances,
      .restart_index = topology::cut_index(draw.indices.size),
      .max_index = ~0u,
   };
   if (info.has_user_indices)
      info.index.user = draw.indices.data;
   else
      info.index.resource = draw.indices.buffer;

   const pipe_draw_start_count_bias range{draw.first, draw.count, draw.base};
   const pipe_draw_indirect_info indirect{.count_from_stream_output = draw.counter};
   u_upload_unmap(context_->stream_uploader);
   const uint32_t first_vertex = draw.indices.size ? draw.base : draw.first;
   const uint32_t id = context_.screen().traits().first_vertex_as_draw_id ? first_vertex : 0;
   cso_draw_vbo(context_.cso(), &info, id, draw.counter ? &indirect : nullptr, &range, 1);
   context_.counters.draws_out++;
   if (flushes_early_)
      pace(draw);
}

void Batcher::note_new_textures()
{
   if (flushes_early_)
      unflushed_vertices_ += texture_weight;
}

/// llvmpipe's threads are idle until a flush. With several in a frame they draw one part while the
/// next is set up, and each part is still in the cache.
void Batcher::pace(const Draw &draw)
{
   unflushed_vertices_ +=
      std::min<uint64_t>(uint64_t{draw.count} * draw.instances + draw_weight, scene_vertices);
   if (unflushed_vertices_ >= scene_vertices) {
      unflushed_vertices_ = 0;
      context_->flush(context_.get(), nullptr, PIPE_FLUSH_ASYNC);
   }
}

} // namespace d3dpipe::draw
