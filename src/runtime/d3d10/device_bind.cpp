// SPDX-License-Identifier: MIT

#include <algorithm>

#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

void check_slots(UINT first, UINT count, size_t available)
{
   if (first > available || count > available - first)
      reject("%u slots from %u were named, and there are %u", count, first, unsigned(available));
}

/// A null array stands for as many nulls, or zeros.
template <class T>
T entry(const T *array, UINT index)
{
   return array ? array[index] : T{};
}

/// Getters take null for any result that the program does not want.
template <class Out, class Value>
void give(Out *array, UINT index, const Value &value)
{
   if (array)
      array[index] = value;
}

template <class Interface, class Object>
void give_object(Interface **array, UINT index, const Object &object)
{
   if (array)
      array[index] = hand_out(object);
}

template <class Slots, class Object, class Interface>
void set_slots(Device &device, uint32_t stage, Slots StageBindings::*,
               void (Pipeline::*set)(uint32_t, uint32_t, Object *), UINT first, UINT count,
               Interface *const *objects, const char *method = __builtin_FUNCTION())
{
   device.locked(
      [&] {
         check_slots(first, count, std::tuple_size_v<Slots>);
         for (UINT i = 0; i < count; i++)
            (device.pipeline().*set)(stage, first + i, static_cast<Object *>(entry(objects, i)));
      },
      method);
}

template <class Slots, class Interface>
void get_slots(Device &device, uint32_t stage, Slots StageBindings::*member, UINT first, UINT count,
               Interface **objects, const char *method = __builtin_FUNCTION())
{
   device.locked(
      [&] {
         const Slots &slots = device.pipeline().bound().stages[stage].*member;
         check_slots(first, count, slots.size());
         for (UINT i = 0; i < count; i++)
            give_object(objects, i, slots[first + i]);
      },
      method);
}

template <class Element>
std::span<const Element> per_viewport(UINT count, const Element *elements)
{
   check_slots(0, count, max_viewports);
   return {count ? &required(elements, "the array") : nullptr, count};
}

template <class Element>
void get_per_viewport(const std::vector<Element> &bound, UINT *count, Element *elements)
{
   const UINT room = required(count, "the pointer for the count");
   for (UINT i = 0; elements && i < room; i++)
      elements[i] = i < bound.size() ? bound[i] : Element{};
   *count = elements ? std::min<UINT>(room, bound.size()) : bound.size();
}

} // namespace

// The eight methods that each stage has.
#define D3DPIPE_STAGE_METHODS(XS, Kind, stage)                                                     \
   void Device::XS##SetShader(ID3D10##Kind *shader)                                                \
   {                                                                                               \
      locked([&] { pipeline_.set_shader(stage, static_cast<ShaderOf<ID3D10##Kind> *>(shader)); }); \
   }                                                                                               \
   void Device::XS##GetShader(ID3D10##Kind **out)                                                  \
   {                                                                                               \
      locked([&] {                                                                                 \
         Shader *shader = pipeline_.bound().stages[stage].shader.get();                            \
         give_object(out, 0, static_cast<ShaderOf<ID3D10##Kind> *>(shader));                       \
      });                                                                                          \
   }                                                                                               \
   void Device::XS##SetConstantBuffers(UINT first, UINT count, ID3D10Buffer *const *buffers)       \
   {                                                                                               \
      set_slots(*this, stage, &StageBindings::constants, &Pipeline::set_constants, first, count,   \
                buffers);                                                                          \
   }                                                                                               \
   void Device::XS##GetConstantBuffers(UINT first, UINT count, ID3D10Buffer **buffers)             \
   {                                                                                               \
      get_slots(*this, stage, &StageBindings::constants, first, count, buffers);                   \
   }                                                                                               \
   void Device::XS##SetShaderResources(UINT first, UINT count,                                     \
                                       ID3D10ShaderResourceView *const *views)                     \
   {                                                                                               \
      set_slots(*this, stage, &StageBindings::views, &Pipeline::set_view, first, count, views);    \
   }                                                                                               \
   void Device::XS##GetShaderResources(UINT first, UINT count, ID3D10ShaderResourceView **views)   \
   {                                                                                               \
      get_slots(*this, stage, &StageBindings::views, first, count, views);                         \
   }                                                                                               \
   void Device::XS##SetSamplers(UINT first, UINT count, ID3D10SamplerState *const *samplers)       \
   {                                                                                               \
      set_slots(*this, stage, &StageBindings::samplers, &Pipeline::set_sampler, first, count,      \
                samplers);                                                                         \
   }                                                                                               \
   void Device::XS##GetSamplers(UINT first, UINT count, ID3D10SamplerState **samplers)             \
   {                                                                                               \
      get_slots(*this, stage, &StageBindings::samplers, first, count, samplers);                   \
   }

D3DPIPE_STAGE_METHODS(VS, VertexShader, D3DPIPE_STAGE_VERTEX)
D3DPIPE_STAGE_METHODS(GS, GeometryShader, D3DPIPE_STAGE_GEOMETRY)
D3DPIPE_STAGE_METHODS(PS, PixelShader, D3DPIPE_STAGE_PIXEL)

void Device::IASetInputLayout(ID3D10InputLayout *layout)
{
   locked([&] { pipeline_.set_input_layout(static_cast<InputLayout *>(layout)); });
}

void Device::IAGetInputLayout(ID3D10InputLayout **layout)
{
   locked([&] { give_object(layout, 0, pipeline_.bound().input_layout); });
}

void Device::IASetVertexBuffers(UINT first, UINT count, ID3D10Buffer *const *buffers,
                                const UINT *strides, const UINT *offsets)
{
   locked([&] {
      check_slots(first, count, pipeline_.bound().vertices.size());
      for (UINT i = 0; i < count; i++)
         pipeline_.set_vertices(first + i, static_cast<Buffer *>(entry(buffers, i)),
                                entry(strides, i), entry(offsets, i));
   });
}

void Device::IAGetVertexBuffers(UINT first, UINT count, ID3D10Buffer **buffers, UINT *strides,
                                UINT *offsets)
{
   locked([&] {
      check_slots(first, count, pipeline_.bound().vertices.size());
      for (UINT i = 0; i < count; i++) {
         const VertexBinding &bound = pipeline_.bound().vertices[first + i];
         give_object(buffers, i, bound.buffer);
         give(strides, i, bound.stride);
         give(offsets, i, bound.offset);
      }
   });
}

void Device::IASetIndexBuffer(ID3D10Buffer *buffer, DXGI_FORMAT format, UINT offset)
{
   locked([&] { pipeline_.set_indices(static_cast<Buffer *>(buffer), format, offset); });
}

void Device::IAGetIndexBuffer(ID3D10Buffer **buffer, DXGI_FORMAT *format, UINT *offset)
{
   locked([&] {
      const IndexBinding &bound = pipeline_.bound().indices;
      give_object(buffer, 0, bound.buffer);
      give(format, 0, bound.format);
      give(offset, 0, bound.offset);
   });
}

void Device::IASetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY topology)
{
   locked([&] { pipeline_.set_topology(topology); });
}

void Device::IAGetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY *topology)
{
   locked([&] { give(topology, 0, pipeline_.bound().topology); });
}

void Device::SOSetTargets(UINT count, ID3D10Buffer *const *buffers, const UINT *offsets)
{
   locked([&] {
      check_slots(0, count, D3D10_SO_BUFFER_SLOT_COUNT);
      for (UINT i = 0; i < count; i++)
         pipeline_.set_stream_output(i, static_cast<Buffer *>(entry(buffers, i)),
                                     entry(offsets, i));
      for (UINT i = count; i < D3D10_SO_BUFFER_SLOT_COUNT; i++)
         pipeline_.set_stream_output(i, nullptr, 0);
   });
}

void Device::SOGetTargets(UINT count, ID3D10Buffer **buffers, UINT *offsets)
{
   locked([&] {
      check_slots(0, count, D3D10_SO_BUFFER_SLOT_COUNT);
      for (UINT i = 0; i < count; i++) {
         const Ref<Buffer> &buffer = pipeline_.bound().stream_outputs[i];
         give_object(buffers, i, buffer);
         give(offsets, i, buffer ? D3DPIPE_OUTPUT_APPEND : 0);
      }
   });
}

void Device::RSSetState(ID3D10RasterizerState *state)
{
   locked([&] { pipeline_.set_rasterizer(static_cast<RasterizerState *>(state)); });
}

void Device::RSGetState(ID3D10RasterizerState **state)
{
   locked([&] { give_object(state, 0, pipeline_.bound().rasterizer); });
}

void Device::RSSetViewports(UINT count, const D3D10_VIEWPORT *viewports)
{
   locked([&] { pipeline_.set_viewports(per_viewport(count, viewports)); });
}

void Device::RSGetViewports(UINT *count, D3D10_VIEWPORT *viewports)
{
   locked([&] { get_per_viewport(pipeline_.bound().viewports, count, viewports); });
}

void Device::RSSetScissorRects(UINT count, const D3D10_RECT *rects)
{
   locked([&] { pipeline_.set_scissors(per_viewport(count, rects)); });
}

void Device::RSGetScissorRects(UINT *count, D3D10_RECT *rects)
{
   locked([&] { get_per_viewport(pipeline_.bound().scissors, count, rects); });
}

void Device::OMSetRenderTargets(UINT count, ID3D10RenderTargetView *const *views,
                                ID3D10DepthStencilView *depth)
{
   locked([&] {
      TargetViews targets{};
      check_slots(0, count, targets.size());
      for (UINT i = 0; i < count; i++)
         targets[i] = static_cast<TargetView *>(entry(views, i));
      pipeline_.set_targets(targets, static_cast<DepthView *>(depth));
   });
}

void Device::OMGetRenderTargets(UINT count, ID3D10RenderTargetView **views,
                                ID3D10DepthStencilView **depth)
{
   locked([&] {
      const TargetViews &targets = pipeline_.bound().targets;
      for (UINT i = 0; i < count; i++)
         give_object(views, i, i < targets.size() ? targets[i] : nullptr);
      give_object(depth, 0, pipeline_.bound().depth);
   });
}

void Device::OMSetBlendState(ID3D10BlendState *state, const FLOAT factor[4], UINT mask)
{
   locked([&] {
      pipeline_.set_blend(static_cast<BlendState *>(state),
                          factor ? load<std::array<float, 4>>(factor) : BlendBinding{}.factor,
                          mask);
   });
}

void Device::OMGetBlendState(ID3D10BlendState **state, FLOAT factor[4], UINT *mask)
{
   locked([&] {
      const BlendBinding &bound = pipeline_.bound().blend;
      give_object(state, 0, bound.state);
      if (factor)
         std::ranges::copy(bound.factor, factor);
      give(mask, 0, bound.sample_mask);
   });
}

void Device::OMSetDepthStencilState(ID3D10DepthStencilState *state, UINT stencil_ref)
{
   locked(
      [&] { pipeline_.set_depth_stencil(static_cast<DepthStencilState *>(state), stencil_ref); });
}

void Device::OMGetDepthStencilState(ID3D10DepthStencilState **state, UINT *stencil_ref)
{
   locked([&] {
      give_object(state, 0, pipeline_.bound().depth_stencil);
      give(stencil_ref, 0, pipeline_.bound().stencil_ref);
   });
}

void Device::SetPredication(ID3D10Predicate *predicate, BOOL value)
{
   locked([&] { pipeline_.set_predicate(static_cast<Query *>(predicate), value); });
}

void Device::GetPredication(ID3D10Predicate **predicate, BOOL *value)
{
   locked([&] {
      give_object(predicate, 0, pipeline_.bound().predicate);
      give(value, 0, pipeline_.bound().predicate_value);
   });
}

void Device::ClearState()
{
   locked([&] { pipeline_.clear(); });
}

} // namespace d3dpipe::runtime::d3d10
