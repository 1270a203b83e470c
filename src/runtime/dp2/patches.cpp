// SPDX-License-Identifier: MIT

#include "runtime/dp2/patches.h"

#include <cinttypes>

#include "d3d/patch_info.h"
#include "runtime/dp2/uploads.h"

namespace d3dpipe::runtime::dp2 {

void Patches::check_vertex_input(uint64_t last_vertex)
{
   const Declaration &declaration = *pipeline_.get<field::BoundDeclaration>();
   for (const d3d::VertexElement &element : declaration.elements()) {
      if (d3d::ElementMethod(element.method) >= d3d::ElementMethod::lookup)
         reject("a triangle or rectangle patch cannot have a displacement map");
   }
   for (uint32_t i = 0; i < Declaration::stream_count; i++) {
      const StreamValue &stream = pipeline_.get<field::Stream>(i);
      const uint32_t size = declaration.vertex_size(i);
      if (!size)
         continue;
      if (!stream.buffer || last_vertex > INT32_MAX ||
          stream.offset + last_vertex * stream.stride + size > stream.buffer->desc().size)
         reject("control point %" PRIu64 " is outside the buffer of stream %u", last_vertex, i);
   }
}

template <class Info>
void Patches::draw(uint8_t opcode, uint32_t handle, std::span<const float> segments,
                   const Info *info)
{
   const auto cached = cached_.find(handle);
   if (!info && (cached == cached_.end() || cached->second != opcode))
      reject("there is no patch info, and no such patch is cached under handle %u", handle);

   if (info) {
      const uint64_t last_vertex = d3d::control_net(*info).last();
      draws_.prepare_whole_streams();
      check_vertex_input(last_vertex);
   } else if (context_.uploads_pending) {
      // A cached patch reads no stream, and needs no declaration.
      upload_for_user_draw(context_, pipeline_);
   }
   if (info && handle)
      cached_[handle] = opcode;

   const d3dpipe_patch head{handle, (segments.empty() ? 0 : D3DPIPE_PATCH_HAS_SEGMENTS) |
                                       (info ? D3DPIPE_PATCH_HAS_INFO : 0)};
   wire::Writer &commands = context_.connection.commands();
   commands.add(opcode, head, std::as_bytes(segments));
   if (info)
      std::memcpy(commands.append(sizeof *info), info, sizeof *info);
   context_.connection.flush_if_full();
}

void Patches::draw(uint32_t handle, const float *segments, const d3dpipe_triangle_patch *info)
{
   draw(D3DPIPE_OP_DRAWTRIPATCH, handle, {segments, segments ? 3u : 0}, info);
}

void Patches::draw(uint32_t handle, const float *segments, const d3dpipe_rectangle_patch *info)
{
   draw(D3DPIPE_OP_DRAWRECTPATCH, handle, {segments, segments ? 4u : 0}, info);
}

void Patches::erase(uint32_t handle)
{
   if (!cached_.erase(handle))
      reject("no patch is cached under handle %u", handle);
   // An action, so it bypasses the pipeline, which would drop a repeat.
   pipeline_.writer().write(field::Render{}, uint32_t(d3d::RenderState::deletertpatch), handle);
}

void Patches::erase_all()
{
   while (!cached_.empty())
      erase(cached_.begin()->first);
}

} // namespace d3dpipe::runtime::dp2
