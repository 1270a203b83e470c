// SPDX-License-Identifier: MIT

#include "runtime/d3d10/layouts.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "base/error.h"
#include "runtime/d3d10/format_support.h"
#include "runtime/d3d10/shape.h"
#include "shader/sm4/program.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

constexpr uint32_t max_input_elements = D3D10_IA_VERTEX_INPUT_STRUCTURE_ELEMENT_COUNT;
constexpr uint32_t max_vertex_size = D3D10_REQ_MULTI_ELEMENT_STRUCTURE_SIZE_IN_BYTES;

struct InputSlot {
   uint32_t end = 0; ///< of its latest element
   std::optional<D3D10_INPUT_CLASSIFICATION> classification;
};

using InputSlots = std::array<InputSlot, D3D10_IA_VERTEX_INPUT_RESOURCE_SLOT_COUNT>;

/// Checks an element against the earlier ones of its slot, and gives its offset.
uint32_t place_element(const D3D10_INPUT_ELEMENT_DESC &element, uint32_t index, InputSlots &slots)
{
   if (!element.SemanticName)
      reject("element %u has no SemanticName", index);
   if (element.InputSlot >= slots.size())
      reject("element %u has InputSlot %u, and there are %u", index, element.InputSlot,
             unsigned(slots.size()));
   const d3d::DxgiFormatInfo &format = known_format(element.Format);
   if (!is_vertex_format(format))
      reject("element %u: %s is no format for vertices", index,
             d3d::dxgi_format_name(element.Format).c_str());

   InputSlot &slot = slots[element.InputSlot];
   if (uint32_t(element.InputSlotClass) > D3D10_INPUT_PER_INSTANCE_DATA ||
       slot.classification.value_or(element.InputSlotClass) != element.InputSlotClass)
      reject("element %u: InputSlotClass is unknown, or differs within the slot", index);
   if (element.InputSlotClass == D3D10_INPUT_PER_VERTEX_DATA && element.InstanceDataStepRate)
      reject("element %u is per vertex, so its InstanceDataStepRate must be 0", index);

   const uint32_t alignment = std::min<uint32_t>(format.block_size, 4);
   const uint32_t offset = element.AlignedByteOffset == D3D10_APPEND_ALIGNED_ELEMENT
                              ? (slot.end + alignment - 1) / alignment * alignment
                              : element.AlignedByteOffset;
   if (offset % alignment || offset > max_vertex_size - format.block_size)
      reject("element %u is at byte %u, and must be aligned to %u within %u", index, offset,
             alignment, max_vertex_size);

   slot = {offset + format.block_size, element.InputSlotClass};
   return offset;
}

bool is_generated(const sm4::SignatureElement &input)
{
   return input.system_value == sm4::SystemValue::vertex_id ||
          input.system_value == sm4::SystemValue::instance_id;
}

/// `taken` has the components of each register that earlier entries write.
d3dpipe_output_element output_element(const D3D10_SO_DECLARATION_ENTRY &entry, uint32_t index,
                                      const sm4::Signature &outputs,
                                      std::array<uint8_t, sm4::max_io_registers> &taken)
{
   if (entry.OutputSlot >= D3D10_SO_BUFFER_SLOT_COUNT || !entry.ComponentCount)
      reject("entry %u needs an OutputSlot below 4 and a ComponentCount above 0", index);
   if (!entry.SemanticName) {
      if (entry.SemanticIndex || entry.StartComponent)
         reject("entry %u is a gap, so its SemanticIndex and StartComponent must be 0", index);
      return {D3DPIPE_OUTPUT_GAP, 0, entry.ComponentCount, entry.OutputSlot};
   }

   const sm4::SignatureElement *output =
      sm4::find_element(outputs, entry.SemanticName, entry.SemanticIndex);
   if (!output || output->reg == sm4::no_register)
      reject("entry %u: the shader has no output %s%u", index, entry.SemanticName,
             entry.SemanticIndex);
   if (entry.StartComponent + entry.ComponentCount > std::popcount(output->mask))
      reject("entry %u: %s%u has only %d components", index, entry.SemanticName,
             entry.SemanticIndex, std::popcount(output->mask));

   const uint32_t first = std::countr_zero(output->mask) + entry.StartComponent;
   const uint32_t mask = ((1u << entry.ComponentCount) - 1) << first;
   if (taken[output->reg] & mask)
      reject("entry %u repeats components of %s%u", index, entry.SemanticName, entry.SemanticIndex);
   taken[output->reg] |= mask;
   return {output->reg, first, entry.ComponentCount, entry.OutputSlot};
}

/// Feature level 10.0 writes many elements to the first buffer, or one element to each buffer.
void check_slots(const std::vector<d3dpipe_output_element> &elements, uint32_t stride)
{
   uint32_t slots = 0, size = 0;
   bool has_gap = false;
   for (const d3dpipe_output_element &element : elements) {
      slots |= 1u << element.slot;
      size += element.components * 4;
      has_gap |= element.output == D3DPIPE_OUTPUT_GAP;
   }

   if (slots != 1) {
      if (stride || has_gap || size_t(std::popcount(slots)) != elements.size())
         reject("unless slot 0 alone is written, each slot takes one element and the stride is 0");
   } else if (stride < size || stride % 4 || stride > D3D10_SO_BUFFER_MAX_STRIDE_IN_BYTES) {
      reject("the stride is %u, and must be a multiple of 4 from %u to %u", stride, size,
             D3D10_SO_BUFFER_MAX_STRIDE_IN_BYTES);
   }
}

} // namespace

std::vector<d3dpipe_input_element> input_layout_of(std::span<const D3D10_INPUT_ELEMENT_DESC> given,
                                                   const sm4::Signature &inputs)
{
   if (given.size() > max_input_elements)
      reject("there are %u elements, and the most is %u", unsigned(given.size()),
             max_input_elements);

   InputSlots slots;
   std::array<uint32_t, max_input_elements> offsets{};
   for (uint32_t i = 0; i < given.size(); i++)
      offsets[i] = place_element(given[i], i, slots);

   std::vector<d3dpipe_input_element> elements;
   for (const sm4::SignatureElement &input : inputs) {
      if (is_generated(input))
         continue;
      const auto found = std::ranges::find_if(given, [&](const D3D10_INPUT_ELEMENT_DESC &element) {
         return element.SemanticIndex == input.semantic_index &&
                equal_ignoring_case(element.SemanticName, input.semantic);
      });
      if (found == given.end())
         reject("the layout lacks the shader's input %s%u", input.semantic.c_str(),
                input.semantic_index);
      elements.push_back({input.reg, found->Format, found->InputSlot,
                          offsets[found - given.begin()], found->InputSlotClass,
                          found->InstanceDataStepRate});
   }
   return elements;
}

OutputLayout output_layout_of(std::span<const D3D10_SO_DECLARATION_ENTRY> entries, uint32_t stride,
                              const sm4::Signature &outputs)
{
   if (entries.size() > D3D10_SO_SINGLE_BUFFER_COMPONENT_LIMIT)
      reject("there are %u entries, and the most is %u", unsigned(entries.size()),
             D3D10_SO_SINGLE_BUFFER_COMPONENT_LIMIT);

   OutputLayout layout{.head = {.elements = uint32_t(entries.size()), .strides = {stride}}};
   std::array<uint8_t, sm4::max_io_registers> taken{};
   for (uint32_t i = 0; i < entries.size(); i++)
      layout.elements.push_back(output_element(entries[i], i, outputs, taken));
   check_slots(layout.elements, stride);
   return layout;
}

} // namespace d3dpipe::runtime::d3d10
