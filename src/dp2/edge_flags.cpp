// SPDX-License-Identifier: MIT

#include "dp2/edge_flags.h"

namespace d3dpipe::dp2 {

void FlaggedTriangles::draw(const DrawCall &call, std::span<const uint8_t> edges)
{
   const uint32_t vertex_size = call.declaration->vertex_sizes[0];
   if (call.declaration->streams != 1 || vertex_size > max_stride)
      reject("edge flags need vertices of up to %u bytes in stream 0 alone", max_stride);
   if (call.declaration != plain_) {
      auto flagged = std::make_shared<Declaration>(*call.declaration);
      flagged->add({.offset = uint16_t(vertex_size),
                    .type = uint8_t(d3d::ElementType::float1),
                    .usage = uint8_t(edge_flag_usage)});
      flagged_ = std::move(flagged);
      plain_ = call.declaration;
   }

   std::vector<uint32_t> corners(3 * edges.size());
   const auto vertex = [&](uint32_t n) { return call.draw.vertex(n); };
   topology::write_list(call.draw.topology, edges.size(), vertex, corners.data());

   const uint32_t stride = vertex_size + sizeof(float);
   std::vector<std::byte> vertices(corners.size() * stride);
   {
      const SourceBytes source(context_, call.sources[0]);
      for (size_t i = 0; i < corners.size(); i++) {
         const float shown = edges[i / 3] >> i % 3 & 1;
         std::memcpy(&vertices[i * stride], source.vertex(corners[i]), vertex_size);
         std::memcpy(&vertices[i * stride + vertex_size], &shown, sizeof shown);
      }
   }

   VertexSource copy{
      .memory = vertices.data(), .size = uint32_t(vertices.size()), .stride = stride};
   renderer_.draw(
      {flagged_, {&copy, 1}, {draw::Topology::triangle_list, 0, uint32_t(corners.size())}});
}

} // namespace d3dpipe::dp2
