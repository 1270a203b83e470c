// SPDX-License-Identifier: MIT

#include "runtime/dp2/draws.h"

#include <cinttypes>

#include "base/log.h"
#include "runtime/dp2/uploads.h"
#include "topology/topology.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr uint32_t least_index_ring = 256 * 1024;
/// Of one draw's vertices or indices in the program's memory.
constexpr uint32_t most_user_bytes = 512 * 1024 * 1024;

/// The vertices, or indices, that a draw takes.
uint64_t element_count(uint32_t type, uint32_t primitives)
{
   if (type < uint32_t(d3d::PrimitiveType::pointlist) ||
       type > uint32_t(d3d::PrimitiveType::trianglefan)) [[unlikely]]
      reject("%u is no type of primitive", type);
   return vertex_count(topology::Topology(type), primitives);
}

void check_user_data(UserData user, uint64_t count, const char *name)
{
   if (!user.stride)
      reject("the %s have a stride of 0", name);
   if (count && !user.data)
      reject("the %s are NULL", name);
   if (count > most_user_bytes || count * user.stride > most_user_bytes)
      reject("%" PRIu64 " %s of %u bytes pass the limit of %u bytes", count, name, user.stride,
             most_user_bytes);
}

} // namespace

const Declaration &Draws::declaration()
{
   const Ref<Declaration> &bound = pipeline_.get<field::BoundDeclaration>();
   if (!bound) [[unlikely]]
      reject("there is no vertex declaration or FVF");
   if (context_.shader_is_unusable) [[unlikely]] {
      context_.shader_is_unusable = false;
      reject("the vertex shader needs software vertex processing, which is off");
   }
   return *bound;
}

/// As on Windows, a draw that fails for want of a declaration leaves the stride.
void Draws::unbind_first_stream()
{
   const bool declared = bool(pipeline_.get<field::BoundDeclaration>());
   const uint32_t stride = pipeline_.get<field::Stream>(0).stride;
   pipeline_.apply<field::Stream>(0, {nullptr, 0, declared ? 0 : stride});
   declaration();
}

void Draws::leave_user_stream()
{
   if (pipeline_.writer().user_stride) [[unlikely]]
      pipeline_.writer().write(field::Stream{}, 0, pipeline_.get<field::Stream>(0));
}

void Draws::draw(const d3dpipe_draw &draw)
{
   const uint64_t vertices = element_count(draw.type, draw.primitives);
   declaration();
   if (!draw.primitives)
      return;

   leave_user_stream();
   if (context_.uploads_pending)
      upload_for_draw(context_, pipeline_, {draw.start, int64_t(draw.start + vertices)});
   context_.connection.commands().add(D3DPIPE_OP_DRAWPRIMITIVE, draw);
   context_.connection.flush_if_full();
}

void Draws::draw_indexed(const d3dpipe_draw_indexed &draw)
{
   const uint64_t indices = element_count(draw.type, draw.primitives);
   declaration();
   if (!draw.primitives || !draw.vertex_count)
      return;
   if (!pipeline_.get<field::Indices>()) [[unlikely]]
      return log_once(LogLevel::warning, "an indexed draw has no indices, and draws nothing");

   leave_user_stream();
   if (context_.uploads_pending)
      upload_for_indexed_draw(context_, pipeline_, draw.base, draw.start, indices);
   context_.connection.commands().add(D3DPIPE_OP_DRAWINDEXEDPRIMITIVE, draw);
   context_.connection.flush_if_full();
}

void Draws::prepare_whole_streams()
{
   declaration();
   leave_user_stream();
   if (context_.uploads_pending)
      upload_for_draw(context_, pipeline_, VertexRange::all());
}

void Draws::process(uint32_t first, uint32_t count, Buffer &dest, uint32_t dest_index,
                    const Declaration *format, uint32_t flags)
{
   constexpr uint32_t do_not_copy_data = 1;
   const uint32_t fvf = dest.desc().fvf;
   if (!format && !fvf)
      reject("the destination has no FVF, and there is no declaration for it");
   const uint32_t stride =
      format ? format->vertex_size(0) : d3d::vertex_size(d3d::fvf_elements(fvf));
   if ((uint64_t{dest_index} + count) * stride > dest.desc().size)
      reject("%u vertices from number %u pass the destination's %u bytes", count, dest_index,
             dest.desc().size);

   prepare_whole_streams();
   dest.upload();
   const d3dpipe_process_vertices record{
      .first = first,
      .count = count,
      .format = format ? format->handle() : fvf,
      .buffer = dest.handle(),
      .offset = dest_index * stride,
      .flags = flags & do_not_copy_data ? D3DPIPE_PROCESS_CHANGES_ONLY : 0};
   context_.connection.run_checked(
      [&] { context_.connection.commands().add(D3DPIPE_OP_PROCESSVERTICES, record); });
   dest.fetch({record.offset, record.offset + count * stride});
}

void Draws::draw_user(uint32_t type, uint32_t primitives, UserData vertices)
{
   const uint64_t count = element_count(type, primitives);
   if (!vertices.stride && context_.api == Api::d3d8)
      return unbind_first_stream();
   check_user_data(vertices, primitives ? count : 0, "vertices");
   unbind_first_stream();
   if (!primitives)
      return;

   // Uploads may flush, so they come before the vertices, which last for one batch.
   if (context_.uploads_pending)
      upload_for_user_draw(context_, pipeline_);
   const uint32_t start = append_vertices(vertices, 0, count);
   context_.connection.commands().add(D3DPIPE_OP_DRAWPRIMITIVE,
                                      d3dpipe_draw{type, start, primitives});
   context_.connection.flush_if_full();
}

void Draws::draw_indexed_user(d3dpipe_draw_indexed draw, UserData indices, UserData vertices)
{
   const uint64_t count = element_count(draw.type, draw.primitives);
   const bool forgiven = !vertices.stride && context_.api == Api::d3d8;
   const bool empty = !draw.primitives || !draw.vertex_count || forgiven;
   if (!forgiven)
      check_user_data(vertices, empty ? 0 : uint64_t{draw.min_index} + draw.vertex_count,
                      "vertices");
   check_user_data(indices, empty ? 0 : count, "indices");
   pipeline_.apply<field::Indices>(0, {});
   pipeline_.apply<field::BaseVertex>(0, 0);
   unbind_first_stream();
   if (empty)
      return;

   if (context_.uploads_pending)
      upload_for_user_draw(context_, pipeline_);
   draw.start = append_indices(indices, count);
   draw.base =
      int32_t(append_vertices(vertices, draw.min_index, draw.vertex_count) - draw.min_index);
   context_.connection.commands().add(D3DPIPE_OP_DRAWINDEXEDPRIMITIVE, draw);
   context_.connection.flush_if_full();
}

uint32_t Draws::append_vertices(UserData vertices, uint32_t first, uint64_t count)
{
   const uint32_t stride = vertices.stride;
   if (std::exchange(pipeline_.writer().user_stride, stride) != stride)
      context_.connection.commands().add(D3DPIPE_OP_SETSTREAMSOURCEUM,
                                         d3dpipe_user_stream{0, stride});

   // Starting at a multiple of the stride lets neighbouring draws share one binding.
   wire::Writer &batch = context_.connection.vertices();
   const uint32_t start = (uint32_t(batch.size()) + stride - 1) / stride;
   const size_t padding = size_t{start} * stride - batch.size();
   // The program's memory may end at the last byte that the declaration reads.
   const size_t unread = stride - std::min(stride, declaration().vertex_size(0));
   const size_t size = count * stride - unread;

   std::byte *out = std::fill_n(batch.append(padding + size + unread), padding, std::byte{});
   out = std::copy_n(static_cast<const std::byte *>(vertices.data) + size_t{first} * stride, size,
                     out);
   std::fill_n(out, unread, std::byte{});
   return start;
}

uint32_t Draws::append_indices(UserData indices, uint64_t count)
{
   Connection &connection = context_.connection;
   const auto size = uint32_t(count * indices.stride);
   if (size > index_ring_size_) {
      const uint32_t ring_size = std::max(least_index_ring, size + size / 2);
      index_ring_ =
         connection.create_resource({.type = D3DPIPE_RESOURCE_BUFFER,
                                     .usage = D3DPIPE_USAGE_INDICES | D3DPIPE_USAGE_DYNAMIC,
                                     .width = ring_size});
      index_ring_size_ = ring_size;
      index_ring_used_ = 0;
      pipeline_.writer().user_index_size = 0;
   }
   if (std::exchange(pipeline_.writer().user_index_size, indices.stride) != indices.stride)
      connection.commands().add(D3DPIPE_OP_SETINDICES,
                                d3dpipe_indices{index_ring_.value(), indices.stride});

   uint32_t offset = index_ring_used_ + -index_ring_used_ % indices.stride;
   uint32_t flags = D3DPIPE_WRITE_NO_OVERWRITE;
   if (offset + size > index_ring_size_) {
      offset = 0;
      flags = D3DPIPE_WRITE_DISCARD;
   }
   connection.commands().add(D3DPIPE_OP_WRITEBUFFER,
                             d3dpipe_write_buffer{index_ring_.value(), offset, flags, size},
                             {static_cast<const std::byte *>(indices.data), size});
   index_ring_used_ = offset + size;
   return offset / indices.stride;
}

} // namespace d3dpipe::runtime::dp2
