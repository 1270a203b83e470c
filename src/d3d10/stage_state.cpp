// SPDX-License-Identifier: MIT

#include "d3d10/stage_state.h"

#include <algorithm>

#include "gallium/cleared.h"
#include "util/bitscan.h"

namespace d3dpipe::d3d10 {
namespace {

/// Null unless the view is of the dimension that the shader declares.
pipe_sampler_view *usable_view(const StageState &stage, const Shader &shader, uint32_t slot)
{
   const ShaderView *view = stage.views[slot].get();
   const bool fits = view && view->dimension == shader.program().resources[slot].dimension;
   return fits ? view->pipe.get() : nullptr;
}

void bind_variant(draw::Pipeline &pipeline, const State &state, const StageState &stage,
                  Shader &shader, const Shader *previous)
{
   sm4::Key key = previous ? sm4::link(shader.program(), previous->program()) : sm4::Key{};
   for (const uint8_t slot : shader.interface().views) {
      if (!usable_view(stage, shader, slot))
         key.unbound_resources[slot / 32] |= 1u << slot % 32;
   }
   key.dual_source =
      shader.stage() == PIPE_SHADER_FRAGMENT && state.blend && state.blend->dual_source;

   const bool is_last = &shader == state.last_vertex_stage();
   pipeline.set_shader(shader.stage(),
                       shader.variant(key, is_last ? state.output_layout.get() : nullptr));
}

void bind_constants(draw::Pipeline &pipeline, const StageState &stage, const Shader &shader)
{
   for (unsigned slots = shader.interface().constant_buffers; slots;) {
      const uint32_t slot = u_bit_scan(&slots);
      pipe_resource *buffer = nullptr;
      if (slot == sm4::immediate_constants_slot)
         buffer = shader.immediate_constants();
      else if (stage.constants[slot])
         buffer = stage.constants[slot]->get();
      pipeline.set_constant_buffer(shader.stage(), slot, buffer);
   }
}

void bind_views(draw::Pipeline &pipeline, const StageState &stage, const Shader &shader)
{
   const std::vector<uint8_t> &slots = shader.interface().views;
   std::array<pipe_sampler_view *, sm4::max_resources> views;
   for (size_t unit = 0; unit < slots.size(); unit++)
      views[unit] = usable_view(stage, shader, slots[unit]);
   pipeline.set_views(shader.stage(), std::span(views).first(slots.size()));
}

void bind_samplers(draw::Pipeline &pipeline, const StageState &stage, const Shader &shader)
{
   static const Sampler default_sampler;
   const std::vector<uint8_t> &slots = shader.interface().samplers;
   std::array<pipe_sampler_state, PIPE_MAX_SAMPLERS> samplers;
   for (size_t unit = 0; unit < slots.size(); unit++) {
      const Sampler *bound =
         slots[unit] == sm4::any_sampler ? nullptr : stage.samplers[slots[unit]].get();
      samplers[unit] = (bound ? *bound : default_sampler).pipe;
   }
   pipeline.set_samplers(shader.stage(), std::span(samplers).first(slots.size()));
}

/// Gallium gets only the buffers that are read, in the order of their first use. A register that
/// the layout leaves out reads from no buffer, which gives zeros.
void bind_vertex_input(draw::Pipeline &pipeline, const State &state)
{
   static const BufferBinding no_buffer;
   static const InputLayout::Element no_element{.format = PIPE_FORMAT_R32G32B32A32_FLOAT};

   const auto &inputs = state.shader(D3DPIPE_STAGE_VERTEX)->interface().vertex_inputs;
   auto elements = gallium::cleared<std::array<pipe_vertex_element, sm4::max_io_registers>>();
   std::array<const BufferBinding *, max_vertex_buffers + 1> used;
   std::array<draw::VertexBuffer, max_vertex_buffers + 1> buffers;
   size_t used_count = 0;

   for (size_t i = 0; i < inputs.size(); i++) {
      const InputLayout::Element *found = element_for(state, inputs[i]);
      const InputLayout::Element &element = found ? *found : no_element;
      const BufferBinding &binding = found ? state.vertex_buffers[element.slot] : no_buffer;

      const size_t index = std::find(used.data(), used.data() + used_count, &binding) - used.data();
      if (index == used_count) {
         const bool has_data = binding.buffer && binding.offset < binding.buffer->desc().width;
         buffers[index] = has_data ? draw::VertexBuffer{binding.buffer->get(), binding.offset}
                                   : draw::VertexBuffer{};
         used[used_count++] = &binding;
      }
      elements[i].src_offset = element.offset;
      elements[i].vertex_buffer_index = index;
      elements[i].src_format = element.format;
      elements[i].src_stride = binding.stride;
      elements[i].instance_divisor = element.instance_divisor;
   }
   pipeline.set_vertex_input(std::span(elements).first(inputs.size()),
                             std::span(buffers).first(used_count));
}

} // namespace

const InputLayout::Element *element_for(const State &state, uint32_t input)
{
   if (!state.input_layout)
      return nullptr;
   const InputLayout::Element &element = state.input_layout->by_register[input];
   return element.format != PIPE_FORMAT_NONE ? &element : nullptr;
}

void bind_stages(draw::Pipeline &pipeline, const State &state, Shader &no_pixels)
{
   const auto needs = [&](uint32_t part) { return state.dirty & (part | dirty::programs); };

   const Shader *previous = nullptr;
   for (const uint32_t index :
        {D3DPIPE_STAGE_VERTEX, D3DPIPE_STAGE_GEOMETRY, D3DPIPE_STAGE_PIXEL}) {
      const StageState &stage = state.stages[index];
      if (!stage.shader && index == D3DPIPE_STAGE_GEOMETRY) {
         if (needs(dirty::programs))
            pipeline.set_shader(PIPE_SHADER_GEOMETRY, nullptr);
         continue;
      }

      Shader &shader = stage.shader ? *stage.shader : no_pixels;
      if (needs(dirty::programs))
         bind_variant(pipeline, state, stage, shader, previous);
      if (needs(dirty::constants))
         bind_constants(pipeline, stage, shader);
      if (needs(dirty::views))
         bind_views(pipeline, stage, shader);
      if (needs(dirty::samplers))
         bind_samplers(pipeline, stage, shader);
      previous = &shader;
   }
   if (needs(dirty::vertex_input))
      bind_vertex_input(pipeline, state);
}

} // namespace d3dpipe::d3d10
