// SPDX-License-Identifier: MIT

#include "runtime/d3d10/pipeline.h"

#include <algorithm>

#include "base/log.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

bool shows(const View *view, const Resource &resource, const ViewRange *range)
{
   return view && &view->resource() == &resource &&
          (!range || share_subresource(view->range(), *range));
}

void warn_of_hazard()
{
   log_once(LogLevel::info, "a resource is an output, so it is not bound as an input");
}

void check_distinct(const TargetViews &targets)
{
   for (uint32_t i = 1; i < targets.size(); i++) {
      for (uint32_t j = 0; targets[i] && j < i; j++) {
         if (targets[j] && &targets[i]->resource() == &targets[j]->resource() &&
             overlap(targets[i]->range(), targets[j]->range()))
            reject("render targets %u and %u overlap", j, i);
      }
   }
}

} // namespace

template <class Object>
uint32_t Pipeline::handle_of(Object *object)
{
   if (!object)
      return 0;
   if (&object->channel() == &channel_) [[likely]]
      return object->handle();
   keep_foreign(*object);
   return 0;
}

/// Windows binds another device's object and gives it back. Its own device would not tell us of
/// its end, so it is kept until ClearState.
void Pipeline::keep_foreign(Child &object)
{
   log_once(LogLevel::warning, "an object of another device was bound, and acts as null");
   if (std::ranges::none_of(foreign_objects_, [&](auto &kept) { return kept.get() == &object; }))
      foreign_objects_.emplace_back(hand_out(&object));
}

void Pipeline::PublicReleaser::operator()(Child *object) const
{
   object->release_locked();
}

void Pipeline::set_shader(uint32_t stage, Shader *shader)
{
   if (bound_.stages[stage].shader == shader)
      return;
   channel_.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{stage, handle_of(shader)});
   if (stage == D3DPIPE_STAGE_GEOMETRY)
      channel_.add(D3DPIPE_OP_SETOUTPUTLAYOUT,
                   shader && &shader->channel() == &channel_ ? shader->output_layout() : 0);
   bound_.stages[stage].shader = shader;
}

void Pipeline::set_constants(uint32_t stage, uint32_t slot, Buffer *buffer)
{
   Ref<Buffer> &bound = bound_.stages[stage].constants[slot];
   buffer = usable_input(buffer, D3D10_BIND_CONSTANT_BUFFER);
   if (bound == buffer)
      return;
   channel_.add(D3DPIPE_OP_SETCONSTANTBUFFER, d3dpipe_stage_slot{stage, slot, handle_of(buffer)});
   bound = buffer;
}

void Pipeline::set_view(uint32_t stage, uint32_t slot, ShaderView *view)
{
   StageBindings &bound = bound_.stages[stage];
   if (view && is_output(view->resource(), &view->range())) {
      warn_of_hazard();
      view = nullptr;
   }
   if (bound.views[slot] == view)
      return;
   channel_.add(D3DPIPE_OP_SETSHADERVIEW, d3dpipe_stage_slot{stage, slot, handle_of(view)});
   bound.views[slot] = view;
   bound.view_end = std::max(bound.view_end, slot + 1);
}

void Pipeline::set_sampler(uint32_t stage, uint32_t slot, Sampler *sampler)
{
   Sampler *&bound = bound_.stages[stage].samplers[slot];
   if (bound == sampler)
      return;
   channel_.add(D3DPIPE_OP_SETSAMPLER, d3dpipe_stage_slot{stage, slot, handle_of(sampler)});
   bound = sampler;
}

void Pipeline::set_input_layout(InputLayout *layout)
{
   if (bound_.input_layout == layout)
      return;
   channel_.add(D3DPIPE_OP_SETINPUTLAYOUT, handle_of(layout));
   bound_.input_layout = layout;
}

void Pipeline::set_vertices(uint32_t slot, Buffer *buffer, uint32_t stride, uint32_t offset)
{
   VertexBinding &bound = bound_.vertices[slot];
   buffer = usable_input(buffer, D3D10_BIND_VERTEX_BUFFER);
   if (bound.buffer == buffer && bound.stride == stride && bound.offset == offset)
      return;
   channel_.add(D3DPIPE_OP_SETVERTEXBUFFER,
                d3dpipe_vertex_buffer{slot, handle_of(buffer), offset, stride});
   bound = {buffer, stride, offset};
}

void Pipeline::set_indices(Buffer *buffer, DXGI_FORMAT format, uint32_t offset)
{
   IndexBinding &bound = bound_.indices;
   if (buffer && format != DXGI_FORMAT_R16_UINT && format != DXGI_FORMAT_R32_UINT)
      reject("indices cannot be %s", d3d::dxgi_format_name(format).c_str());
   buffer = usable_input(buffer, D3D10_BIND_INDEX_BUFFER);
   if (bound.buffer == buffer && bound.format == format && bound.offset == offset)
      return;
   channel_.add(D3DPIPE_OP_SETINDEXBUFFER, d3dpipe_index_buffer{handle_of(buffer), format, offset});
   bound = {buffer, format, offset};
}

void Pipeline::set_stream_output(uint32_t slot, Buffer *buffer, uint32_t offset)
{
   if (buffer && !(buffer->shape().bind & D3D10_BIND_STREAM_OUTPUT)) {
      log_once(LogLevel::warning, "a buffer without the BindFlag STREAM_OUTPUT is bound as null");
      buffer = nullptr;
   }
   if (!buffer && !bound_.stream_outputs[slot])
      return;

   if (buffer)
      unbind_inputs(*buffer, nullptr);
   channel_.add(D3DPIPE_OP_SETOUTPUTBUFFER,
                d3dpipe_output_buffer{slot, handle_of(buffer), buffer ? offset : 0});
   bound_.stream_outputs[slot] = buffer;
}

void Pipeline::set_rasterizer(RasterizerState *state)
{
   if (bound_.rasterizer == state)
      return;
   channel_.add(D3DPIPE_OP_SETRASTERIZERSTATE, handle_of(state));
   bound_.rasterizer = state;
}

void Pipeline::set_viewports(std::span<const D3D10_VIEWPORT> viewports)
{
   if (std::ranges::equal(viewports, bound_.viewports, same_bytes<D3D10_VIEWPORT>))
      return;

   std::array<d3dpipe_float_viewport, max_viewports> records;
   std::ranges::transform(viewports, records.begin(), [](const D3D10_VIEWPORT &given) {
      return d3dpipe_float_viewport{float(given.TopLeftX), float(given.TopLeftY),
                                    float(given.Width),    float(given.Height),
                                    given.MinDepth,        given.MaxDepth};
   });
   channel_.commands().add(D3DPIPE_OP_SETVIEWPORTS, viewports.size(), {},
                           std::as_bytes(std::span(records).first(viewports.size())));
   bound_.viewports.assign(viewports.begin(), viewports.end());
}

void Pipeline::set_scissors(std::span<const D3D10_RECT> scissors)
{
   if (std::ranges::equal(scissors, bound_.scissors, same_bytes<D3D10_RECT>))
      return;
   channel_.commands().add(D3DPIPE_OP_SETSCISSORS, scissors.size(), {}, std::as_bytes(scissors));
   bound_.scissors.assign(scissors.begin(), scissors.end());
}

void Pipeline::set_blend(BlendState *state, const std::array<float, 4> &factor,
                         uint32_t sample_mask)
{
   BlendBinding &bound = bound_.blend;
   if (bound.state == state && same_bytes(bound.factor, factor) && bound.sample_mask == sample_mask)
      return;
   channel_.add(D3DPIPE_OP_SETBLENDSTATE,
                d3dpipe_blend_binding{
                   handle_of(state), {factor[0], factor[1], factor[2], factor[3]}, sample_mask});
   bound = {state, factor, sample_mask};
}

void Pipeline::set_depth_stencil(DepthStencilState *state, uint32_t stencil_ref)
{
   if (bound_.depth_stencil == state && bound_.stencil_ref == stencil_ref)
      return;
   channel_.add(D3DPIPE_OP_SETDEPTHSTENCILSTATE,
                d3dpipe_depth_stencil_binding{handle_of(state), stencil_ref & 0xff});
   bound_.depth_stencil = state;
   bound_.stencil_ref = stencil_ref;
}

void Pipeline::set_targets(const TargetViews &targets, DepthView *depth)
{
   check_distinct(targets);
   for (uint32_t slot = 0; slot < targets.size(); slot++)
      set_target(slot, targets[slot]);
   set_depth(depth);
}

void Pipeline::set_target(uint32_t slot, TargetView *view)
{
   if (bound_.targets[slot] == view)
      return;
   if (view)
      unbind_inputs(view->resource(), &view->range());
   channel_.add(D3DPIPE_OP_SETTARGETVIEW, d3dpipe_target_slot{slot, handle_of(view)});
   bound_.targets[slot] = view;
}

void Pipeline::set_depth(DepthView *view)
{
   if (bound_.depth == view)
      return;
   if (view)
      unbind_inputs(view->resource(), &view->range());
   channel_.add(D3DPIPE_OP_SETDEPTHVIEW, handle_of(view));
   bound_.depth = view;
}

void Pipeline::set_predicate(Query *predicate, BOOL value)
{
   channel_.set_predicate({handle_of(predicate), value != 0});
   bound_.predicate = predicate;
   bound_.predicate_value = value;
}

void Pipeline::clear()
{
   for (uint32_t stage = 0; stage < stage_count; stage++) {
      StageBindings &bound = bound_.stages[stage];
      set_shader(stage, nullptr);
      for (uint32_t slot = 0; slot < bound.constants.size(); slot++)
         set_constants(stage, slot, nullptr);
      for (uint32_t slot = 0; slot < bound.view_end; slot++)
         set_view(stage, slot, nullptr);
      for (uint32_t slot = 0; slot < bound.samplers.size(); slot++)
         set_sampler(stage, slot, nullptr);
      bound.view_end = 0;
   }
   for (uint32_t slot = 0; slot < bound_.vertices.size(); slot++)
      set_vertices(slot, nullptr, 0, 0);
   for (uint32_t slot = 0; slot < bound_.stream_outputs.size(); slot++)
      set_stream_output(slot, nullptr, 0);

   set_input_layout(nullptr);
   set_indices(nullptr, DXGI_FORMAT_UNKNOWN, 0);
   set_topology(D3D10_PRIMITIVE_TOPOLOGY_UNDEFINED);
   set_rasterizer(nullptr);
   set_viewports({});
   set_scissors({});
   const BlendBinding blend;
   set_blend(nullptr, blend.factor, blend.sample_mask);
   set_depth_stencil(nullptr, 0);
   set_targets({}, nullptr);
   set_predicate(nullptr, FALSE);
   foreign_objects_.clear();
}

void Pipeline::unbind(const View &view)
{
   for (uint32_t stage = 0; stage < stage_count; stage++) {
      for (uint32_t slot = 0; slot < bound_.stages[stage].view_end; slot++) {
         if (bound_.stages[stage].views[slot] == &view)
            set_view(stage, slot, nullptr);
      }
   }
   for (uint32_t slot = 0; slot < bound_.targets.size(); slot++) {
      if (bound_.targets[slot] == &view)
         set_target(slot, nullptr);
   }
   if (bound_.depth == &view)
      set_depth(nullptr);
}

void Pipeline::unbind(const Sampler &sampler)
{
   for (uint32_t stage = 0; stage < stage_count; stage++) {
      for (uint32_t slot = 0; slot < bound_.stages[stage].samplers.size(); slot++) {
         if (bound_.stages[stage].samplers[slot] == &sampler)
            set_sampler(stage, slot, nullptr);
      }
   }
}

void Pipeline::unbind(const Query &query)
{
   if (bound_.predicate == &query)
      set_predicate(nullptr, bound_.predicate_value);
}

void Pipeline::unbind_targets(const Resource &resource)
{
   for (uint32_t slot = 0; slot < bound_.targets.size(); slot++) {
      if (shows(bound_.targets[slot], resource, nullptr))
         set_target(slot, nullptr);
   }
}

bool Pipeline::is_output(const Resource &resource, const ViewRange *range) const
{
   if (!(resource.shape().bind & output_binds))
      return false;
   return shows(bound_.depth, resource, range) ||
          std::ranges::any_of(bound_.targets,
                              [&](const View *view) { return shows(view, resource, range); }) ||
          std::ranges::any_of(bound_.stream_outputs,
                              [&](const Ref<Buffer> &buffer) { return buffer.get() == &resource; });
}

Buffer *Pipeline::usable_input(Buffer *buffer, uint32_t bind) const
{
   if (buffer && !(buffer->shape().bind & bind)) [[unlikely]] {
      log_once(LogLevel::warning, "a buffer without the BindFlag %#x is bound as null", bind);
      return nullptr;
   }
   if (buffer && is_output(*buffer, nullptr)) [[unlikely]] {
      warn_of_hazard();
      return nullptr;
   }
   return buffer;
}

void Pipeline::unbind_inputs(const Resource &resource, const ViewRange *range)
{
   for (uint32_t stage = 0; stage < stage_count; stage++) {
      for (uint32_t slot = 0; slot < bound_.stages[stage].view_end; slot++) {
         if (shows(bound_.stages[stage].views[slot], resource, range))
            set_view(stage, slot, nullptr);
      }
   }
   if (!resource.shape().is_buffer())
      return;

   for (uint32_t slot = 0; slot < bound_.vertices.size(); slot++) {
      const VertexBinding &bound = bound_.vertices[slot];
      if (bound.buffer.get() == &resource)
         set_vertices(slot, nullptr, bound.stride, bound.offset);
   }
   if (bound_.indices.buffer.get() == &resource)
      set_indices(nullptr, bound_.indices.format, bound_.indices.offset);
}

} // namespace d3dpipe::runtime::d3d10
