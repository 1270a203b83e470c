// SPDX-License-Identifier: MIT

#include "draw/assembler.h"

#include "base/error.h"
#include "topology/assembly.h"

namespace d3dpipe::draw {
namespace {

/// All kept lists are dropped once they have more indices than this.
constexpr size_t kept_indices_limit = 1 << 24;
/// What a kept list costs beside its indices, which may be none.
constexpr size_t list_overhead = 32;

/// Strips up to this long are faster as a list on llvmpipe, which sets each run up as a draw.
constexpr uint32_t short_run = 32;

/// The part of the draw's indices that lies within their buffer.
Bytes index_bytes(const Draw &draw, const IndexSource &source)
{
   const uint64_t start = source.offset + uint64_t{draw.first} * source.size;
   const Bytes rest = source.contents.subspan(std::min<uint64_t>(start, source.contents.size()));
   return rest.first(std::min<uint64_t>(rest.size(), uint64_t{draw.count} * source.size));
}

template <class Index>
uint32_t count_cuts(Bytes indices)
{
   uint32_t cuts = 0;
   for (size_t at = 0; at < indices.size(); at += sizeof(Index))
      cuts += load<Index>(indices.data() + at) == topology::cut_index(sizeof(Index));
   return cuts;
}

template <class Index>
void assemble_indexed(const Draw &draw, Bytes indices, Topology list, std::vector<uint32_t> &out)
{
   const auto index = [data = indices.data(), end = indices.size() / sizeof(Index)](size_t n) {
      return n < end ? uint32_t{load<Index>(data + n * sizeof(Index))} : 0;
   };
   append_assembled(draw.topology, list, draw.count, index, topology::cut_index(sizeof(Index)),
                    out);
}

void assemble(const Draw &draw, const IndexSource &source, Topology list,
              std::vector<uint32_t> &out)
{
   out.clear();
   out.reserve(size_t{primitive_count(draw.topology, draw.count)} * shape_of(list).size);
   if (source.size == 2)
      assemble_indexed<uint16_t>(draw, index_bytes(draw, source), list, out);
   else if (source.size == 4)
      assemble_indexed<uint32_t>(draw, index_bytes(draw, source), list, out);
   else
      append_assembled(draw.topology, list, draw.count, std::identity{}, std::nullopt, out);
}

} // namespace

Assembler::Assembler(const gallium::Screen &screen, Batcher &batcher, const Options &options)
   : batcher_(batcher), options_(options), caps_(screen->caps), traits_(screen.traits())
{
}

bool Assembler::is_native(Topology topology, Observers observers) const
{
   if (!(caps_.supported_prim_modes & BITFIELD_BIT(gallium_mode(topology))))
      return false;
   if (has_adjacency(topology) && !observers.geometry_shader && !options_.native_adjacency)
      return false;
   if (topology == shape_of(topology).list ||
       !(observers.geometry_shader || observers.stream_output))
      return true;

   // Mesa's draw module splits a long strip, and takes the triangles at each seam for ends.
   if (topology == Topology::triangle_strip_adjacency && observers.geometry_shader)
      return false;
   // No cap says where an odd triangle begins, and OpenGL allows any rotation. The draw module,
   // which is behind the software drivers, begins at the leading vertex.
   const bool has_odd_triangles = plain_list(topology) == Topology::triangle_list;
   return options_.native_strips && (!has_odd_triangles || traits_.software);
}

bool Assembler::cuts_natively(Topology topology) const
{
   return options_.native_cuts && caps_.primitive_restart_fixed_index &&
          (caps_.supported_prim_modes_with_restart & BITFIELD_BIT(gallium_mode(topology)));
}

/// Whether a list can be faster than a draw that the driver could take as it is: a small one can
/// then merge, and a software driver has fewer runs to set up and no adjacent vertices to shade.
bool Assembler::prefers_lists(const Draw &draw, Observers observers) const
{
   return options_.merge && !draw.counter && !observers.stream_output && !observers.numbering &&
          (draw.count <= Batcher::small_draw || traits_.software);
}

void Assembler::draw(Draw draw, const IndexSource &source, Observers observers)
{
   if (draw.count > max_count)
      reject("a draw can have %u vertices, not %u", max_count, draw.count);
   const bool tunes = prefers_lists(draw, observers);
   if (!is_native(draw.topology, observers) ||
       (tunes && has_adjacency(draw.topology) && !observers.geometry_shader))
      return draw_as_list(draw, source, observers);
   if (!source.size)
      return send(draw, observers);

   const Bytes indices = index_bytes(draw, source);
   if (indices.size() < size_t{draw.count} * source.size || source.offset % source.size)
      return draw_as_list(draw, source, observers);

   draw.cuts = cuts_natively(draw.topology);
   if (!draw.cuts || tunes) {
      const uint32_t cuts =
         source.size == 2 ? count_cuts<uint16_t>(indices) : count_cuts<uint32_t>(indices);
      if (cuts &&
          (!draw.cuts || draw.count <= Batcher::small_draw || draw.count / cuts <= short_run))
         return draw_as_list(draw, source, observers);
      draw.cuts = cuts > 0;
   }

   draw.indices = {source.size, source.contents.data(), source.buffer};
   draw.first += source.offset / source.size;
   send(draw, observers);
}

void Assembler::draw_as_list(const Draw &draw, const IndexSource &source, Observers observers)
{
   const Topology topology =
      observers.geometry_shader ? shape_of(draw.topology).list : plain_list(draw.topology);
   const List &list = list_for(draw, source, topology);

   // The start vertex becomes the base, which a vertex id leaves out as well.
   send({.topology = topology,
         .first = 0,
         .count = uint32_t(list.size()),
         .indices = {sizeof(uint32_t), std::as_bytes(std::span(list)).data()},
         .base = source.size ? draw.base : int32_t(draw.first),
         .instances = draw.instances,
         .first_instance = draw.first_instance},
        observers);
}

const Assembler::List &Assembler::list_for(const Draw &draw, const IndexSource &source,
                                           Topology list)
{
   if (draw.count <= Batcher::small_draw) {
      assemble(draw, source, list, small_list_);
      return small_list_;
   }

   const ListKey key{source.version, source.size,   source.offset, source.size ? draw.first : 0,
                     draw.count,     draw.topology, list};
   if (const auto kept = kept_lists_.find(key); kept != kept_lists_.end())
      return kept->second;

   if (kept_indices_ > kept_indices_limit) {
      kept_lists_.clear();
      kept_indices_ = 0;
   }
   List fresh;
   assemble(draw, source, list, fresh);
   kept_indices_ += fresh.capacity() + list_overhead;
   return kept_lists_.emplace(key, std::move(fresh)).first->second;
}

void Assembler::send(const Draw &draw, Observers observers)
{
   if (observers.stream_output || observers.numbering)
      batcher_.draw_alone(draw);
   else
      batcher_.add(draw);
}

} // namespace d3dpipe::draw
