// SPDX-License-Identifier: MIT

#include "dp2/call_draws.h"

namespace d3dpipe::dp2 {
namespace {

using draw::Topology;

struct Form {
   uint8_t opcode;
   Topology topology;
};

/// A start vertex, from which the vertices run upward.
constexpr Form sequential_forms[] = {
   {D3DPIPE_OP_LINELIST, Topology::line_list},
   {D3DPIPE_OP_LINESTRIP, Topology::line_strip},
   {D3DPIPE_OP_TRIANGLELIST, Topology::triangle_list},
   {D3DPIPE_OP_TRIANGLESTRIP, Topology::triangle_strip},
   {D3DPIPE_OP_TRIANGLEFAN, Topology::triangle_fan},
};

/// A start vertex, in all but the first, and then 16-bit indices that count from it.
constexpr Form indexed_forms[] = {
   {D3DPIPE_OP_INDEXEDLINELIST, Topology::line_list},
   {D3DPIPE_OP_INDEXEDLINELIST2, Topology::line_list},
   {D3DPIPE_OP_INDEXEDLINESTRIP, Topology::line_strip},
   {D3DPIPE_OP_INDEXEDTRIANGLELIST2, Topology::triangle_list},
   {D3DPIPE_OP_INDEXEDTRIANGLESTRIP, Topology::triangle_strip},
   {D3DPIPE_OP_INDEXEDTRIANGLEFAN, Topology::triangle_fan},
};

constexpr Form inline_forms[] = {
   {D3DPIPE_OP_LINELIST_IMM, Topology::line_list},
   {D3DPIPE_OP_TRIANGLEFAN_IMM, Topology::triangle_fan},
};

uint16_t start_vertex(const wire::Command &command)
{
   return command.head.empty() ? 0 : load<uint16_t>(command.head.data());
}

uint32_t vertices_of(const wire::Command &command, Topology topology)
{
   return vertex_count(topology, command.count);
}

} // namespace

CallDraws::CallDraws(wire::Dispatcher &commands, Drawer &drawer, Declarations &declarations)
   : drawer_(drawer), declarations_(declarations)
{
   commands.each<d3dpipe_points>(D3DPIPE_OP_POINTS, [this](const d3dpipe_points &run) {
      draw({Topology::point_list, run.start, run.count});
   });
   for (const Form form : sequential_forms) {
      commands.on(form.opcode, [this, form](const wire::Command &command) {
         draw({form.topology, start_vertex(command), vertices_of(command, form.topology)});
      });
   }
   for (const Form form : indexed_forms) {
      commands.on(form.opcode, [this, form](const wire::Command &command) {
         const draw::Indices indices{sizeof(uint16_t), command.records.data()};
         draw({form.topology, 0, vertices_of(command, form.topology), indices,
               start_vertex(command)});
      });
   }
   for (const Form form : inline_forms) {
      commands.on(form.opcode, [this, form](const wire::Command &command) {
         draw_inline(command, form.topology);
      });
   }
   commands.on(D3DPIPE_OP_INDEXEDTRIANGLELIST,
               [this](const wire::Command &command) { draw_flagged_triangles(command); });
}

void CallDraws::begin_call(uint32_t fvf)
{
   fvf_ = fvf;
   declaration_ = nullptr;
}

const DeclarationRef &CallDraws::declaration()
{
   if (!declaration_) {
      if (!fvf_)
         reject("the call has no FVF to describe its vertices");
      const DeclarationRef &found = declarations_.from_fvf(fvf_);
      const uint32_t size = drawer_.call_vertices().stride;
      if (size < found->vertex_sizes[0] || size > max_stride)
         reject("the call's vertex size is %u, but FVF 0x%x takes from %u to %u bytes", size, fvf_,
                found->vertex_sizes[0], max_stride);
      declaration_ = found;
   }
   return declaration_;
}

void CallDraws::draw(const draw::Draw &draw)
{
   VertexSource source = drawer_.call_vertices();
   DrawCall call{declaration(), {&source, 1}, draw};
   drawer_.draw(call);
}

void CallDraws::draw_flagged_triangles(const wire::Command &command)
{
   const auto triangle = [&](size_t i) {
      return load<d3dpipe_flagged_triangle>(&command.records[i * sizeof(d3dpipe_flagged_triangle)]);
   };
   std::vector<uint16_t> indices;
   indices.reserve(size_t{3} * command.count);
   for (uint32_t i = 0; i < command.count; i++) {
      for (const uint16_t index : triangle(i).vertices)
         indices.push_back(index);
   }

   VertexSource source = drawer_.call_vertices();
   const draw::Indices list{sizeof(uint16_t), std::as_bytes(std::span(indices)).data()};
   DrawCall call{
      declaration(), {&source, 1}, {Topology::triangle_list, 0, uint32_t(indices.size()), list}};
   drawer_.draw(call, [&](uint32_t i) { return triangle(i).flags / D3DPIPE_EDGE_1_2 & 7; });
}

void CallDraws::draw_inline(const wire::Command &command, Topology topology)
{
   VertexSource source{.memory = command.records.data(),
                       .size = uint32_t(command.records.size()),
                       .stride = drawer_.call_vertices().stride};
   DrawCall call{declaration(), {&source, 1}, {topology, 0, vertices_of(command, topology)}};
   if (topology != Topology::triangle_fan)
      return drawer_.draw(call);

   const auto rim = load<uint32_t>(command.head.data());
   drawer_.draw(call, [&](uint32_t i) { return topology::fan_edges(rim, i, command.count); });
}

} // namespace d3dpipe::dp2
