// SPDX-License-Identifier: MIT

// NIR can stream a component to one place only, and zink streams only whole variables. So an
// element that is part of an output, or takes one a second time, gets an output of its own.

#include <array>
#include <span>
#include <vector>

#include "base/error.h"
#include "gallium/lowering/passes.h"
#include "nir_xfb_info.h"

namespace d3dpipe::gallium {
namespace {

struct Copy {
   const nir_variable *from;
   nir_variable *to;
   nir_component_mask_t components;
};

nir_variable *output_at(nir_shader *nir, unsigned index)
{
   nir_foreach_shader_out_variable(output, nir)
   {
      if (output->data.driver_location == index && !output->data.compact)
         return output;
   }
   return nullptr;
}

/// Hands out the components of the generic slots that the shader leaves free.
class SpareOutputs {
public:
   explicit SpareOutputs(nir_shader *nir) : nir_(nir) {}

   nir_variable *take(unsigned components)
   {
      if (next_component_ + components > 4) {
         next_component_ = 0;
         while (nir_find_variable_with_location(nir_, nir_var_shader_out, slot_))
            slot_++;
      }
      if (slot_ > VARYING_SLOT_VAR31)
         fail(D3DPIPE_ERROR_NOT_AVAILABLE,
              "a shader's outputs and the parts of them that it streams need over 32 registers");

      nir_variable *output = nir_create_variable_with_location(nir_, nir_var_shader_out, slot_,
                                                               glsl_vec_type(components));
      output->data.location_frac = next_component_;
      next_component_ += components;
      return output;
   }

private:
   nir_shader *nir_;
   unsigned slot_ = VARYING_SLOT_VAR0, next_component_ = 4;
};

bool store_copies(nir_builder *b, nir_intrinsic_instr *store, void *all_copies)
{
   if (store->intrinsic != nir_intrinsic_store_deref)
      return false;
   b->cursor = nir_before_instr(&store->instr);
   bool stored = false;
   for (const auto &[from, to, components] : *static_cast<std::vector<Copy> *>(all_copies)) {
      if (from != nir_intrinsic_get_var(store, 0))
         continue;
      nir_def *part = nir_channels(b, store->src[1].ssa, components);
      nir_store_var(b, to, part, nir_component_mask(part->num_components));
      stored = true;
   }
   return stored;
}

} // namespace

void number_outputs_by_slot(nir_shader *nir, pipe_stream_output_info &info)
{
   nir_sort_variables_by_location(nir, nir_var_shader_out);
   std::array<unsigned, PIPE_MAX_SHADER_OUTPUTS> renumbered{};
   unsigned next = 0;
   nir_foreach_shader_out_variable(output, nir)
   {
      renumbered.at(output->data.driver_location) = next;
      output->data.driver_location = next;
      next += nir_variable_count_slots(output, output->type);
   }
   for (pipe_stream_output &element : std::span(info.output, info.num_outputs))
      element.register_index = renumbered.at(element.register_index);
}

void describe_stream_output(nir_shader *nir, const pipe_stream_output_info &info)
{
   auto *xfb = static_cast<nir_xfb_info *>(rzalloc_size(nir, nir_xfb_info_size(info.num_outputs)));
   SpareOutputs spare(nir);
   std::vector<Copy> copies;
   for (const pipe_stream_output &element : std::span(info.output, info.num_outputs)) {
      nir_variable *output = output_at(nir, element.register_index);
      if (element.num_components < 4 || output->data.is_xfb) {
         copies.push_back({output, spare.take(element.num_components),
                           nir_component_mask_t(
                              BITFIELD_RANGE(element.start_component, element.num_components))});
         output = copies.back().to;
      }
      output->data.is_xfb = true;

      const unsigned first = output->data.location_frac, buffer = element.output_buffer;
      xfb->outputs[xfb->output_count++] = {
         .buffer = uint8_t(buffer),
         .offset = uint16_t(4 * element.dst_offset),
         .location = uint8_t(output->data.location),
         .component_mask = uint8_t(BITFIELD_RANGE(first, element.num_components)),
         .component_offset = uint8_t(first)};
      xfb->buffers[buffer].stride = 4 * info.stride[buffer];
      xfb->buffers[buffer].varying_count++;
      xfb->buffers_written |= 1 << buffer;
      xfb->streams_written = 1;
   }
   nir_shader_intrinsics_pass(nir, store_copies, nir_metadata_control_flow, &copies);
   nir->xfb_info = xfb;
   nir->info.has_transform_feedback_varyings = xfb->output_count;
}

} // namespace d3dpipe::gallium
