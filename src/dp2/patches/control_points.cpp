// SPDX-License-Identifier: MIT

#include "dp2/patches/control_points.h"

#include <algorithm>
#include <cinttypes>

#include "dp2/vertex_input.h"
#include "util/bitscan.h"
#include "util/format/u_format.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::ElementType;

void decode(const Layout::Field &field, const std::byte *stored, float *floats)
{
   const auto type = ElementType(field.element.type);
   if (field.bytes) {
      std::transform(stored, stored + 4, floats, [](std::byte bone) { return uint8_t(bone); });
   } else if (type <= ElementType::float4) {
      for (uint32_t i = 0; i < field.count; i++)
         floats[i] = load<float>(&stored[i * sizeof(float)]);
   } else {
      std::array<float, 4> unpacked{};
      util_format_unpack_rgba(element_format(type), unpacked.data(), stored, 1);
      std::copy_n(unpacked.begin(), field.count, floats);
   }
}

} // namespace

ControlPointReader::ControlPointReader(const gallium::Context &context, const Layout &layout,
                                       std::span<const VertexSource> sources)
   : layout_(layout), sources_(sources)
{
   u_foreach_bit(stream, layout.source_streams()) bytes_[stream].emplace(context, sources[stream]);
}

bool ControlPointReader::holds(const Layout::Field &field, uint64_t vertex) const
{
   const VertexSource &source = sources_[field.element.stream];
   return vertex <= UINT32_MAX && vertex * source.stride <= source.size &&
          vertex * source.stride + source.offset + field.end <= source.size;
}

void ControlPointReader::require(uint64_t vertex) const
{
   for (const Layout::Field &field : layout_.fields()) {
      if (!holds(field, vertex)) {
         reject("the control point at vertex %" PRIu64 " lies outside the %u bytes of stream %u",
                vertex, sources_[field.element.stream].size, field.element.stream);
      }
   }
}

void ControlPointReader::read(uint64_t vertex, patch::Vec4 *point) const
{
   std::fill_n(point, layout_.format().columns(), patch::Vec4{});
   for (const Layout::Field &field : layout_.fields()) {
      if (holds(field, vertex)) {
         decode(field, bytes_[field.element.stream]->vertex(vertex) + field.element.offset,
                reinterpret_cast<float *>(point) + field.first);
      }
   }
}

} // namespace d3dpipe::dp2
