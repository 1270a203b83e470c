// SPDX-License-Identifier: MIT

#include "runtime/dp2/uploads.h"

#include <limits>

namespace d3dpipe::runtime::dp2 {
namespace {

ByteRange clamped_range(int64_t begin, int64_t end)
{
   const auto clamp = [](int64_t at) { return uint32_t(std::clamp<int64_t>(at, 0, UINT32_MAX)); };
   return {clamp(begin), clamp(end)};
}

ByteRange bytes_read(const StreamValue &stream, VertexRange vertices, uint32_t vertex_size)
{
   // Bounded so that the products cannot overflow; no buffer reaches that far.
   const auto at = [&](int64_t vertex) {
      return stream.offset + std::clamp<int64_t>(vertex, INT32_MIN, INT32_MAX) * stream.stride;
   };
   return clamped_range(at(vertices.first), at(vertices.end - 1) + vertex_size);
}

template <class Index>
VertexRange referenced_vertices(Bytes indices, int32_t base)
{
   Index least = std::numeric_limits<Index>::max(), most = 0;
   for (size_t at = 0; at + sizeof(Index) <= indices.size(); at += sizeof(Index)) {
      const auto index = load<Index>(&indices[at]);
      least = std::min(least, index);
      most = std::max(most, index);
   }
   return {int64_t{base} + least, int64_t{base} + most + 1};
}

void upload_textures(Pipeline &pipeline)
{
   for (const Ref<Texture> &texture : pipeline.values<field::BoundTexture>()) {
      if (texture && texture->image().stale())
         texture->image().upload();
   }
}

/// `vertices()` is asked only if its answer can save something.
template <class Vertices>
void upload_streams(Pipeline &pipeline, Vertices &&vertices)
{
   const Declaration &declaration = *pipeline.get<field::BoundDeclaration>();
   for (uint32_t i = 0; declaration.streams() >> i; i++) {
      const StreamValue &stream = pipeline.get<field::Stream>(i);
      if (!declaration.vertex_size(i) || !stream.buffer || !stream.buffer->stale())
         continue;
      if (stream.buffer->uploads_in_parts() && pipeline.get<field::Frequency>(i) == 1)
         stream.buffer->upload(bytes_read(stream, vertices(), declaration.vertex_size(i)));
      else
         stream.buffer->upload();
   }
}

void note_what_is_left(Context &context, Pipeline &pipeline)
{
   const auto stale = [](const Ref<Buffer> &buffer) { return buffer && buffer->stale(); };
   context.uploads_pending =
      std::ranges::any_of(pipeline.values<field::Stream>(), stale, &StreamValue::buffer) ||
      stale(pipeline.get<field::Indices>());
}

} // namespace

void upload_for_draw(Context &context, Pipeline &pipeline, VertexRange vertices)
{
   upload_textures(pipeline);
   upload_streams(pipeline, [&] { return vertices; });
   note_what_is_left(context, pipeline);
}

void upload_for_indexed_draw(Context &context, Pipeline &pipeline, int32_t base, uint32_t start,
                             uint64_t index_count)
{
   Buffer &indices = *pipeline.get<field::Indices>();
   const int64_t size = indices.desc().index_size;
   const ByteRange wanted = clamped_range(start * size, int64_t(start + index_count) * size);
   if (indices.stale())
      indices.upload(wanted);

   upload_textures(pipeline);
   // The indices decide, because programs misstate the range that a draw uses.
   upload_streams(pipeline, [&] {
      if (wanted.end > indices.desc().size)
         return VertexRange::all();
      const Bytes used = indices.contents().subspan(wanted.begin, wanted.end - wanted.begin);
      return size == 2 ? referenced_vertices<uint16_t>(used, base)
                       : referenced_vertices<uint32_t>(used, base);
   });
   note_what_is_left(context, pipeline);
}

void upload_for_user_draw(Context &context, Pipeline &pipeline)
{
   upload_textures(pipeline);
   note_what_is_left(context, pipeline);
}

} // namespace d3dpipe::runtime::dp2
