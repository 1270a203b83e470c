// SPDX-License-Identifier: MIT

#include "d3d10/layouts.h"

#include "d3d/dxgi_format.h"
#include "gallium/cleared.h"
#include "gallium/dxgi_formats.h"

namespace d3dpipe::d3d10 {
namespace {

pipe_format vertex_format(uint32_t format)
{
   using enum d3d::DxgiKind;
   const d3d::DxgiFormatInfo *info = d3d::find_dxgi_format(format);
   const gallium::Format *row = gallium::find_dxgi_format(D3DPIPE_FORMAT_DXGI(format));
   if (!info || !row || info->block_width > 1 ||
       (info->kind != real && info->kind != d3d::DxgiKind::uint && info->kind != sint))
      reject("%s is no vertex format", d3d::dxgi_format_name(format).c_str());
   return row->layout;
}

/// A step rate of 0 gives every instance the first one's data.
uint32_t instance_divisor(const d3dpipe_input_element &element)
{
   if (!element.per_instance)
      return 0;
   return element.step_rate ? element.step_rate : UINT32_MAX;
}

} // namespace

InputLayout::InputLayout(const d3dpipe_input_layout &record, wire::Cursor &tail)
{
   for (uint32_t i = 0; i < record.elements; i++) {
      const auto element = tail.read<d3dpipe_input_element>();
      Element &entry = by_register[checked(element.input, by_register.size(), "input register")];
      if (entry.format != PIPE_FORMAT_NONE)
         reject("two elements feed input register %u", element.input);
      entry = {vertex_format(element.format),
               checked(element.slot, max_vertex_buffers, "vertex buffer slot"),
               checked(element.offset, max_vertex_size, "element offset"),
               instance_divisor(element)};
   }
}

OutputLayout::OutputLayout(const d3dpipe_output_layout &record, wire::Cursor &tail)
{
   if (record.elements > PIPE_MAX_SO_OUTPUTS)
      reject("an output layout has up to %u elements, not %u", PIPE_MAX_SO_OUTPUTS,
             record.elements);

   for (uint32_t i = 0; i < record.elements; i++) {
      const auto element = tail.read<d3dpipe_output_element>();
      uint32_t &size = strides[checked(element.slot, strides.size(), "output buffer slot")];
      const bool is_gap = element.output == D3DPIPE_OUTPUT_GAP;
      const uint32_t room = is_gap ? max_vertex_size / 4 : 4;
      if (!element.components ||
          uint64_t{element.first_component} + element.components > uint64_t{room})
         reject("element %u cannot have %u components from component %u on", i, element.components,
                element.first_component);
      if (!is_gap) {
         outputs.push_back(
            {.register_index = checked(element.output, sm4::max_io_registers, "output register"),
             .start_component = element.first_component,
             .num_components = element.components,
             .output_buffer = element.slot,
             .dst_offset = size / 4});
      }
      size += 4 * element.components;
   }

   for (uint32_t slot = 0; slot < strides.size(); slot++) {
      const uint32_t size = strides[slot];
      const uint32_t stride = size && record.strides[slot] ? record.strides[slot] : size;
      if (stride < size || stride > max_vertex_size || stride % 4)
         reject("the stride of slot %u is %u, but must be a multiple of 4 from %u to %u", slot,
                stride, size, max_vertex_size);
      strides[slot] = stride;
   }
}

pipe_stream_output_info OutputLayout::link(const sm4::Interface &shader) const
{
   auto info = gallium::cleared<pipe_stream_output_info>();
   for (uint32_t slot = 0; slot < strides.size(); slot++)
      info.stride[slot] = strides[slot] / 4;
   for (pipe_stream_output output : outputs) {
      const uint8_t index = shader.output_index[output.register_index];
      if (index == sm4::absent)
         continue;
      output.register_index = index;
      info.output[info.num_outputs++] = output;
   }
   return info;
}

} // namespace d3dpipe::d3d10
