// SPDX-License-Identifier: MIT

#include "shader/sm4/interface.h"

#include <algorithm>
#include <bit>
#include <set>

namespace d3dpipe::sm4 {
namespace {

static_assert(std::has_unique_object_representations_v<Key>);

/// PIPE_MAX_SAMPLERS
constexpr size_t max_paired_units = 32;

uint8_t position_register(const Program &program)
{
   for (uint8_t i = 0; i < max_io_registers; i++) {
      if (program.outputs[i].mask_of(SystemValue::position) == 0xf)
         return i;
   }
   return absent;
}

unsigned count_outputs(const Program &program, SystemValue value)
{
   unsigned count = 0;
   for (const IoRegister &reg : program.outputs)
      count += std::popcount(reg.mask_of(value));
   return count;
}

/// Outputs are numbered in the order of their varying slots, on which all drivers agree.
void describe_varyings(const Program &program, Interface &layout)
{
   layout.position_register = position_register(program);
   layout.clip_distances = count_outputs(program, SystemValue::clip_distance);
   layout.cull_distances = count_outputs(program, SystemValue::cull_distance);
   if (program.stage == Stage::geometry) {
      layout.writes_layer = count_outputs(program, SystemValue::render_target_array_index);
      layout.writes_viewport = count_outputs(program, SystemValue::viewport_array_index);
   }

   unsigned next = 1 + (layout.clip_distances + layout.cull_distances + 3) / 4 +
                   layout.writes_layer + layout.writes_viewport;
   for (uint8_t i = 0; i < max_io_registers; i++) {
      if (program.outputs[i].mask)
         layout.output_index[i] = i == layout.position_register ? 0 : next++;
   }
}

void describe_units(const Program &program, Interface &layout)
{
   std::set<std::pair<uint8_t, uint8_t>> pairs;
   std::set<uint8_t> views;
   std::set<uint8_t> samplers;
   for (const Instruction &instruction : program.instructions) {
      const std::vector<Operand> &operands = instruction.operands;
      if (operands.size() < 3 || operands[2].file != File::resource)
         continue;
      views.insert(operands[2].number());
      if (operands.size() > 3 && operands[3].file == File::sampler) {
         samplers.insert(operands[3].number());
         pairs.emplace(operands[2].number(), operands[3].number());
      }
   }
   for (const uint8_t view : views) {
      const auto sampled = pairs.lower_bound({view, 0});
      if (sampled == pairs.end() || sampled->first != view)
         pairs.emplace(view, any_sampler);
   }

   layout.paired = pairs.size() <= max_paired_units;
   if (!layout.paired) {
      layout.views.assign(views.begin(), views.end());
      layout.samplers.assign(samplers.begin(), samplers.end());
      return;
   }
   for (const auto &[view, sampler] : pairs) {
      layout.views.push_back(view);
      layout.samplers.push_back(sampler);
   }
}

uint16_t constant_buffers_read(const Program &program)
{
   uint16_t slots = 0;
   const auto note = [&](const Operand &operand) {
      if (operand.file == File::constant_buffer)
         slots |= 1 << operand.number();
      else if (operand.file == File::immediate_constants && operand.last_index().is_relative())
         slots |= 1 << immediate_constants_slot;
   };
   for (const Instruction &instruction : program.instructions)
      std::ranges::for_each(instruction.operands, note);
   std::ranges::for_each(program.index_operands, note);
   return slots;
}

} // namespace

Interface describe(const Program &program)
{
   Interface layout;
   layout.output_index.fill(absent);
   layout.constant_buffers = constant_buffers_read(program);
   describe_units(program, layout);
   if (program.stage != Stage::pixel)
      describe_varyings(program, layout);

   for (uint8_t i = 0; i < max_io_registers; i++) {
      const IoRegister &input = program.inputs[i];
      const uint8_t generated =
         input.mask_of(SystemValue::vertex_id) | input.mask_of(SystemValue::instance_id);
      if (program.stage == Stage::vertex && input.mask != generated)
         layout.vertex_inputs.push_back(i);
      if (program.stage == Stage::pixel && program.outputs[i].mask)
         layout.render_targets |= 1 << i;
   }
   return layout;
}

Key link(const Program &program, const Program &previous)
{
   Key key;
   const uint8_t position = position_register(previous);
   for (uint8_t i = 0; i < max_io_registers; i++) {
      const IoRegister &input = program.inputs[i];
      uint8_t linked = input.mask;
      if (program.stage == Stage::pixel) {
         const uint8_t id = input.mask_of(SystemValue::primitive_id);
         key.primitive_id_is_input |= id && previous.stage == Stage::geometry;
         linked &=
            ~(input.mask_of(SystemValue::position) | input.mask_of(SystemValue::is_front_face) |
              (key.primitive_id_is_input ? 0 : id));
      }
      if (linked && i == position)
         key.position_register = i;
      else if (linked && !previous.outputs[i].mask)
         key.missing_inputs |= 1u << i;
   }
   return key;
}

} // namespace d3dpipe::sm4
