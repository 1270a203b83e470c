// SPDX-License-Identifier: MIT

#include "dp2/vertex_input.h"

#include <algorithm>
#include <bit>

#include "gallium/cleared.h"

namespace d3dpipe::dp2 {
namespace {

// By d3d::ElementType.
constexpr pipe_format element_formats[] = {
   PIPE_FORMAT_R32_FLOAT,          PIPE_FORMAT_R32G32_FLOAT,         PIPE_FORMAT_R32G32B32_FLOAT,
   PIPE_FORMAT_R32G32B32A32_FLOAT, PIPE_FORMAT_B8G8R8A8_UNORM,       PIPE_FORMAT_R8G8B8A8_USCALED,
   PIPE_FORMAT_R16G16_SSCALED,     PIPE_FORMAT_R16G16B16A16_SSCALED, PIPE_FORMAT_R8G8B8A8_UNORM,
   PIPE_FORMAT_R16G16_SNORM,       PIPE_FORMAT_R16G16B16A16_SNORM,   PIPE_FORMAT_R16G16_UNORM,
   PIPE_FORMAT_R16G16B16A16_UNORM, PIPE_FORMAT_R10G10B10X2_USCALED,  PIPE_FORMAT_R10G10B10X2_SNORM,
   PIPE_FORMAT_R16G16_FLOAT,       PIPE_FORMAT_R16G16B16A16_FLOAT,   PIPE_FORMAT_NONE,
};

} // namespace

pipe_format element_format(d3d::ElementType type)
{
   return element_formats[size_t(type)];
}

void VertexInput::begin_call(const std::byte *vertices)
{
   call_vertices_ = vertices;
   call_upload_ = {};
}

void VertexInput::set_inputs(std::span<const d3d::VertexElement> inputs)
{
   if (std::ranges::equal(inputs, inputs_, same_bytes<d3d::VertexElement>))
      return;
   inputs_.assign(inputs.begin(), inputs.end());
   inputs_changed_ = true;
   streams_ = 0;
   for (const d3d::VertexElement &input : inputs) {
      if (d3d::ElementType(input.type) != d3d::ElementType::unused)
         streams_ |= 1u << input.stream;
   }
}

VertexInput::Binding VertexInput::locate(const VertexSource &source, draw::Upload &upload)
{
   if (source.buffer)
      return {source.buffer->get(), source.offset, source.stride, source.divisor};
   if (!source.memory)
      return {};

   const bool of_call = source.memory == call_vertices_;
   draw::Upload &place = of_call ? call_upload_ : upload;
   if (!of_call || !place.buffer)
      place = draw::upload_vertices(backend_.context, {source.memory, source.size}, source.stride);
   return {place.buffer.get(), place.offset + source.offset, source.stride, source.divisor};
}

uint32_t VertexInput::bind(std::span<const VertexSource> sources)
{
   uint32_t first_vertex = 0;
   for (uint32_t rest = streams_; rest; rest &= rest - 1) {
      const int stream = std::countr_zero(rest);
      Binding binding = locate(sources[stream], uploads_[stream]);
      if (std::has_single_bit(streams_) && binding.stride && !binding.divisor &&
          binding.offset >= binding.stride) {
         first_vertex = binding.offset / binding.stride;
         binding.offset %= binding.stride;
      }
      if (binding != bound_[stream]) {
         bound_[stream] = binding;
         inputs_changed_ = true;
      }
   }
   if (inputs_changed_)
      emit();
   return first_vertex;
}

void VertexInput::emit()
{
   std::array<pipe_vertex_element, PIPE_MAX_ATTRIBS> elements;
   std::array<draw::VertexBuffer, max_streams + 1> buffers;
   std::array<Binding, max_streams + 1> in_slot;
   size_t buffer_count = 0;
   // A GPU has one stride and one divisor for all the elements of a slot.
   const auto slot_of = [&](const Binding &binding) {
      size_t slot = 0;
      while (slot < buffer_count && in_slot[slot] != binding)
         slot++;
      in_slot[slot] = binding;
      buffers[slot] = {binding.buffer, binding.offset};
      buffer_count = std::max(buffer_count, slot + 1);
      return slot;
   };

   for (size_t i = 0; i < inputs_.size(); i++) {
      const Binding &binding = bound_[inputs_[i].stream];
      const pipe_format format = element_format(d3d::ElementType(inputs_[i].type));
      pipe_vertex_element &element = elements[i] = gallium::cleared<pipe_vertex_element>();
      if (binding.buffer && format != PIPE_FORMAT_NONE) {
         element.vertex_buffer_index = slot_of(binding);
         element.src_offset = inputs_[i].offset;
         element.src_stride = binding.stride;
         element.instance_divisor = binding.divisor;
      } else {
         if (!zeros_.buffer)
            zeros_ = draw::upload_vertices(backend_.context, bytes_of(std::array<float, 4>{}), 0);
         element.vertex_buffer_index = slot_of({zeros_.buffer.get(), zeros_.offset});
      }
      element.src_format = format != PIPE_FORMAT_NONE ? format : PIPE_FORMAT_R32G32B32A32_FLOAT;
   }
   backend_.pipeline.set_vertex_input(std::span(elements).first(inputs_.size()),
                                      std::span(buffers).first(buffer_count));
   inputs_changed_ = false;
}

} // namespace d3dpipe::dp2
