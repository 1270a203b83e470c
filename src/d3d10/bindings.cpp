// SPDX-License-Identifier: MIT

#include "d3d10/bindings.h"

#include <algorithm>

namespace d3dpipe::d3d10 {
namespace {

using resource::ResourceRef;
using wire::Cursor;

void create_view(Backend &backend, Objects &objects, const d3dpipe_view &record)
{
   const auto viewed = [&](uint32_t usage) {
      const resource::Table &table = backend.resources;
      return table.at(record.resource).resource->is_buffer()
                ? table.buffer_for(record.resource, usage)
                : table.texture_for(record.resource, usage).resource;
   };
   switch (record.kind) {
   case D3DPIPE_VIEW_SHADER:
      return objects.create<ShaderView>(record.handle, backend.context,
                                        viewed(D3DPIPE_USAGE_SAMPLED), record);
   case D3DPIPE_VIEW_TARGET:
      return objects.create<TargetView>(record.handle, backend.context,
                                        viewed(D3DPIPE_USAGE_RENDER_TARGET), record);
   case D3DPIPE_VIEW_DEPTH:
      return objects.create<DepthView>(record.handle, backend.context,
                                       viewed(D3DPIPE_USAGE_DEPTH_STENCIL), record);
   default:
      reject("%u is no kind of view", record.kind);
   }
}

StageState &stage_of(State &state, uint32_t stage)
{
   return state.stages[checked(stage, stage_count, "stage")];
}

template <class Array>
auto &slot_of(Array &slots, uint32_t slot)
{
   return slots[checked(slot, slots.size(), "slot")];
}

template <class Record>
void replace_all(std::vector<Record> &records, const wire::Command &command)
{
   if (command.count > max_viewports)
      reject("there can be %u of these, not %u", max_viewports, command.count);
   records.resize(command.count);
   std::ranges::copy(command.records, std::as_writable_bytes(std::span(records)).begin());
}

uint32_t index_size(uint32_t format)
{
   if (format == uint32_t(d3d::DxgiFormat::r16_uint))
      return 2;
   if (format != uint32_t(d3d::DxgiFormat::r32_uint))
      reject("%s is no index format", d3d::dxgi_format_name(format).c_str());
   return 4;
}

void add_stage_commands(Backend &backend, const Objects &objects, State &state)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_stage_shader>(D3DPIPE_OP_SETSHADER, [&](const auto &record) {
      StageState &stage = stage_of(state, record.stage);
      Ref<Shader> shader = objects.at_or_null<Shader>(record.shader);
      if (shader && uint32_t(shader->program().stage) != record.stage)
         reject("shader %u is a %s shader, not a %s shader", record.shader,
                name_of(shader->program().stage), name_of(sm4::Stage(record.stage)));
      state.set(stage.shader, std::move(shader), dirty::programs);
   });
   commands.each<d3dpipe_stage_slot>(D3DPIPE_OP_SETCONSTANTBUFFER, [&](const auto &record) {
      state.set(slot_of(stage_of(state, record.stage).constants, record.slot),
                backend.resources.buffer_for(record.handle, D3DPIPE_USAGE_CONSTANTS),
                dirty::constants);
   });
   commands.each<d3dpipe_stage_slot>(D3DPIPE_OP_SETSHADERVIEW, [&](const auto &record) {
      Ref<ShaderView> &bound = slot_of(stage_of(state, record.stage).views, record.slot);
      Ref<ShaderView> view = objects.at_or_null<ShaderView>(record.handle);
      const bool same_variants = bound && view && bound->dimension == view->dimension;
      state.set(bound, std::move(view), same_variants ? dirty::views : dirty::programs);
   });
   commands.each<d3dpipe_stage_slot>(D3DPIPE_OP_SETSAMPLER, [&](const auto &record) {
      state.set(slot_of(stage_of(state, record.stage).samplers, record.slot),
                objects.at_or_null<Sampler>(record.handle), dirty::samplers);
   });
}

void add_vertex_commands(Backend &backend, const Objects &objects, State &state)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<uint32_t>(D3DPIPE_OP_SETINPUTLAYOUT, [&](uint32_t handle) {
      state.set(state.input_layout, objects.at_or_null<InputLayout>(handle), dirty::vertex_input);
   });
   commands.each<d3dpipe_vertex_buffer>(D3DPIPE_OP_SETVERTEXBUFFER, [&](const auto &record) {
      if (record.stride > max_vertex_size)
         reject("a stride can be %u bytes, not %u", max_vertex_size, record.stride);
      state.set(slot_of(state.vertex_buffers, record.slot),
                {backend.resources.buffer_for(record.buffer, D3DPIPE_USAGE_VERTICES), record.offset,
                 record.stride},
                dirty::vertex_input);
   });
   commands.each<d3dpipe_index_buffer>(D3DPIPE_OP_SETINDEXBUFFER, [&](const auto &record) {
      state.index_buffer = {backend.resources.buffer_for(record.buffer, D3DPIPE_USAGE_INDICES),
                            record.offset, record.buffer ? index_size(record.format) : 2};
   });
   commands.each<uint32_t>(D3DPIPE_OP_SETOUTPUTLAYOUT, [&](uint32_t handle) {
      state.set(state.output_layout, objects.at_or_null<OutputLayout>(handle), dirty::programs);
   });
   commands.each<d3dpipe_output_buffer>(D3DPIPE_OP_SETOUTPUTBUFFER, [&](const auto &record) {
      ResourceRef &bound = slot_of(state.output_buffers, record.slot);
      ResourceRef buffer = backend.resources.buffer_for(record.buffer, D3DPIPE_USAGE_STREAM_OUTPUT);
      if (buffer && record.offset != D3DPIPE_OUTPUT_APPEND) {
         if (record.offset % 4)
            reject("the offset, %u, is no multiple of 4", record.offset);
         buffer->output_cursor().seek(record.offset);
      }
      bound = std::move(buffer);
   });
}

void add_pixel_commands(Backend &backend, const Objects &objects, State &state)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<uint32_t>(D3DPIPE_OP_SETRASTERIZERSTATE, [&](uint32_t handle) {
      state.set(state.rasterizer, objects.at_or_null<RasterizerState>(handle), dirty::rasterizer);
   });
   commands.on(D3DPIPE_OP_SETVIEWPORTS, [&](const wire::Command &command) {
      replace_all(state.viewports, command);
      state.dirty |= dirty::viewports | dirty::rasterizer;
   });
   commands.on(D3DPIPE_OP_SETSCISSORS, [&](const wire::Command &command) {
      replace_all(state.scissors, command);
      state.dirty |= dirty::viewports;
   });
   commands.each<d3dpipe_blend_binding>(D3DPIPE_OP_SETBLENDSTATE, [&](const auto &record) {
      Ref<BlendState> blend = objects.at_or_null<BlendState>(record.state);
      const bool same_variants =
         (blend && blend->dual_source) == (state.blend && state.blend->dual_source);
      state.blend = std::move(blend);
      std::ranges::copy(record.factor, state.blend_factor.color);
      if ((state.sample_mask ^ record.sample_mask) & 1)
         state.dirty |= dirty::rasterizer;
      state.sample_mask = record.sample_mask;
      state.dirty |= same_variants ? dirty::blend : dirty::programs;
   });
   commands.each<d3dpipe_depth_stencil_binding>(
      D3DPIPE_OP_SETDEPTHSTENCILSTATE, [&](const auto &record) {
         state.set(state.depth_stencil, objects.at_or_null<DepthStencilState>(record.state),
                   dirty::depth_stencil);
         state.set(state.stencil_ref, record.stencil_ref, dirty::depth_stencil);
      });
   commands.each<d3dpipe_target_slot>(D3DPIPE_OP_SETTARGETVIEW, [&](const auto &record) {
      state.set(slot_of(state.targets, record.slot), objects.at_or_null<TargetView>(record.target),
                dirty::framebuffer);
   });
   commands.each<uint32_t>(D3DPIPE_OP_SETDEPTHVIEW, [&](uint32_t handle) {
      state.set(state.depth, objects.at_or_null<DepthView>(handle), dirty::framebuffer);
   });
}

} // namespace

void add_object_commands(Backend &backend, Objects &objects)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_dxbc_shader>(
      D3DPIPE_OP_CREATESHADER, [&](const d3dpipe_dxbc_shader &record, Cursor &tail) {
         objects.create<Shader>(record.handle, backend.context, tail.take(record.code_size));
      });
   commands.each<d3dpipe_input_layout>(D3DPIPE_OP_CREATEINPUTLAYOUT,
                                       [&](const d3dpipe_input_layout &record, Cursor &tail) {
                                          objects.create<InputLayout>(record.handle, record, tail);
                                       });
   commands.each<d3dpipe_output_layout>(
      D3DPIPE_OP_CREATEOUTPUTLAYOUT, [&](const d3dpipe_output_layout &record, Cursor &tail) {
         objects.create<OutputLayout>(record.handle, record, tail);
      });
   commands.each<d3dpipe_blend_state>(D3DPIPE_OP_CREATEBLENDSTATE,
                                      [&](const d3dpipe_blend_state &record, Cursor &tail) {
                                         objects.create<BlendState>(record.handle, record, tail);
                                      });
   commands.each<d3dpipe_depth_stencil_state>(
      D3DPIPE_OP_CREATEDEPTHSTENCILSTATE,
      [&](const auto &record) { objects.create<DepthStencilState>(record.handle, record); });
   commands.each<d3dpipe_rasterizer_state>(
      D3DPIPE_OP_CREATERASTERIZERSTATE,
      [&](const auto &record) { objects.create<RasterizerState>(record.handle, record); });
   commands.each<d3dpipe_sampler>(D3DPIPE_OP_CREATESAMPLER, [&](const auto &record) {
      objects.create<Sampler>(record.handle, record);
   });
   commands.each<d3dpipe_view>(D3DPIPE_OP_CREATEVIEW,
                               [&](const auto &record) { create_view(backend, objects, record); });
   commands.each<uint32_t>(D3DPIPE_OP_DESTROYOBJECT,
                           [&](uint32_t handle) { objects.destroy(handle); });
}

void add_binding_commands(Backend &backend, const Objects &objects, State &state)
{
   add_stage_commands(backend, objects, state);
   add_vertex_commands(backend, objects, state);
   add_pixel_commands(backend, objects, state);
}

} // namespace d3dpipe::d3d10
