// SPDX-License-Identifier: MIT

#include "d3d10/renderer.h"

#include <algorithm>
#include <cinttypes>

#include "base/log.h"
#include "d3d10/hazards.h"
#include "d3d10/output_state.h"
#include "d3d10/stage_state.h"
#include "shader/sm4/assembler.h"
#include "topology/assembly.h"

namespace d3dpipe::d3d10 {
namespace {

using draw::Topology;

// More than these in one draw would look like a hang.
constexpr uint32_t max_instances = 1 << 24;
constexpr uint64_t max_work = 1 << 30; ///< vertices in all instances together

Topology checked_topology(uint32_t value)
{
   using enum Topology;
   const auto within = [&](Topology first, Topology last) {
      return value >= uint32_t(first) && value <= uint32_t(last);
   };
   if (!within(point_list, triangle_strip) &&
       !within(line_list_adjacency, triangle_strip_adjacency))
      reject("%u is no topology of Direct3D 10", value);
   return Topology(value);
}

/// What stream output receives.
Topology output_list(const Shader *geometry, Topology input)
{
   return plain_list(geometry ? Topology(geometry->program().output_topology) : input);
}

bool skip(const std::string &cause)
{
   log_once(LogLevel::warning, "skipping a draw: %s", cause.c_str());
   return false;
}

} // namespace

Renderer::Renderer(Backend &backend, State &state)
   : backend_(backend), state_(state), assembler_(backend.screen, backend.batcher, backend.options),
     no_pixels_(backend.context, sm4::assemble("ps_4_0\nret\n"))
{
}

/// Returns whether to go on with the draw.
bool Renderer::prepare(Topology topology)
{
   if (const Shader *geometry = state_.shader(D3DPIPE_STAGE_GEOMETRY)) {
      // No two kinds of primitive have the same number of vertices.
      const uint32_t wanted = vertex_count(geometry->program().input_primitive);
      if (wanted != shape_of(topology).size) {
         const std::string name(d3d::names<d3d::Topology>.name_of(uint32_t(topology)));
         return skip(
            format("the topology is %s, but the geometry shader takes primitives of size %u",
                   name.c_str(), wanted));
      }
   }
   if (!state_.dirty)
      return true;

   if (!state_.shader(D3DPIPE_STAGE_VERTEX))
      return skip("no vertex shader is bound");
   if ((state_.dirty & dirty::framebuffer) && !samples_agree(state_))
      return skip("the bound views have different numbers of samples");

   bind_stages(backend_.pipeline, state_, no_pixels_);
   bind_output_state(backend_.pipeline, backend_.screen, state_);
   shaders_read_numbering_ = std::ranges::any_of(state_.stages, [](const StageState &stage) {
      return stage.shader && stage.shader->reads_numbering();
   });
   if (state_.dirty & dirty::framebuffer) {
      draws_to_buffer_ = std::ranges::any_of(state_.targets, [](const Ref<TargetView> &target) {
         return target && target->resource->is_buffer();
      });
   }
   state_.dirty = 0;
   return true;
}

draw::Observers Renderer::observers() const
{
   return {.geometry_shader = state_.shader(D3DPIPE_STAGE_GEOMETRY) != nullptr,
           .stream_output = state_.output_layout != nullptr,
           .numbering = shaders_read_numbering_ || backend_.queries.counts_vertices()};
}

std::array<draw::OutputStream, max_output_buffers> Renderer::output_streams() const
{
   std::array<draw::OutputStream, max_output_buffers> streams;
   for (uint32_t slot = 0; slot < streams.size(); slot++) {
      const uint32_t stride = state_.output_layout->strides[slot];
      if (stride && state_.output_buffers[slot])
         streams[slot] = {&state_.output_buffers[slot]->output_cursor(), stride};
   }
   return streams;
}

void Renderer::submit(const draw::Draw &draw, const draw::IndexSource &indices)
{
   if (draw.instances > max_instances)
      reject("a draw can have %u instances, not %u", max_instances, draw.instances);
   if (uint64_t{draw.count} * draw.instances > max_work)
      reject("%u instances of %u vertices are more than %" PRIu64 " vertices", draw.instances,
             draw.count, max_work);

   if (state_.output_layout)
      stream_out(draw, indices);
   else
      assembler_.draw(draw, indices, observers());

   if (!draws_to_buffer_)
      return;
   for (const Ref<TargetView> &target : state_.targets) {
      if (target)
         after_rendering(backend_, state_, *target->resource);
   }
}

void Renderer::stream_out(const draw::Draw &draw, const draw::IndexSource &indices)
{
   for (const resource::ResourceRef &buffer : state_.output_buffers) {
      if (buffer) {
         before_streaming(backend_, *buffer);
         buffer->note_gpu_write();
      }
   }
   const draw::Capture capture(backend_.context, backend_.batcher, backend_.options,
                               output_streams(),
                               output_list(state_.shader(D3DPIPE_STAGE_GEOMETRY), draw.topology));
   backend_.queries.note_streaming(capture.statistics());
   assembler_.draw(draw, indices, observers());
}

void Renderer::draw(const d3dpipe_instanced_draw &record)
{
   const Topology topology = checked_topology(record.topology);
   if (!prepare(topology))
      return;
   submit({.topology = topology,
           .first = record.start,
           .count = record.count,
           .instances = record.instances,
           .first_instance = record.start_instance},
          {});
}

void Renderer::draw_indexed(const d3dpipe_instanced_draw_indexed &record)
{
   const Topology topology = checked_topology(record.topology);
   if (!prepare(topology))
      return;

   const auto &[buffer, offset, size] = state_.index_buffer;
   draw::IndexSource indices{.size = size};
   if (buffer) {
      buffer->refresh_shadow();
      indices = {size, buffer->shadow(), offset, buffer->get(), buffer->version()};
   }
   submit({.topology = topology,
           .first = record.start,
           .count = record.count,
           .base = record.base,
           .instances = record.instances,
           .first_instance = record.start_instance},
          indices);
}

/// The target from which the GPU can count the vertices itself, if there is one.
pipe_stream_output_target *Renderer::native_counter(Topology topology) const
{
   // Mesa's draw module divides by the stride of the first vertex element.
   const auto &inputs = state_.shader(D3DPIPE_STAGE_VERTEX)->interface().vertex_inputs;
   const InputLayout::Element *first = inputs.empty() ? nullptr : element_for(state_, inputs[0]);
   if (!backend_.options.native_draw_auto || !first || first->slot != 0 ||
       !assembler_.is_native(topology, observers()))
      return nullptr;
   const auto &[buffer, offset, stride] = state_.vertex_buffers[0];
   return buffer->output_cursor().counter_for(offset, stride);
}

void Renderer::draw_auto(uint32_t topology_value)
{
   const Topology topology = checked_topology(topology_value);
   const auto &[buffer, offset, stride] = state_.vertex_buffers[0];
   if (!buffer || !(buffer->desc().usage & D3DPIPE_USAGE_STREAM_OUTPUT) || !stride) {
      skip("DRAWAUTO needs a stream-output buffer, with a stride, in vertex buffer slot 0");
      return;
   }
   if (!prepare(topology))
      return;

   draw::Draw draw{.topology = topology, .counter = native_counter(topology)};
   if (!draw.counter) {
      const uint32_t filled = buffer->output_cursor().position();
      draw.count = (filled - std::min(filled, offset)) / stride;
   }
   submit(draw, {});
}

} // namespace d3dpipe::d3d10
