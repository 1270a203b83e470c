// SPDX-License-Identifier: MIT

#include "runtime/d3d10/state.h"

#include <algorithm>

#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

constexpr uint32_t max_targets = D3D10_SIMULTANEOUS_RENDER_TARGET_COUNT;
constexpr uint32_t anisotropic_filter_bit = 0x40, comparison_filter_bit = 0x80;

constexpr D3D10_RENDER_TARGET_BLEND_DESC1 no_blending{
   FALSE,           D3D10_BLEND_ONE,  D3D10_BLEND_ZERO,  D3D10_BLEND_OP_ADD,
   D3D10_BLEND_ONE, D3D10_BLEND_ZERO, D3D10_BLEND_OP_ADD};

/// The record that is a handle and then the API's description.
template <class Record, class Desc>
Record record_of(const Desc &desc)
{
   static_assert(sizeof(Record) == sizeof(uint32_t) + sizeof desc);
   Record record{};
   std::memcpy(reinterpret_cast<std::byte *>(&record) + sizeof record.handle, &desc, sizeof desc);
   return record;
}

bool is_color_factor(D3D10_BLEND factor)
{
   constexpr D3D10_BLEND colors[] = {D3D10_BLEND_SRC_COLOR,  D3D10_BLEND_INV_SRC_COLOR,
                                     D3D10_BLEND_DEST_COLOR, D3D10_BLEND_INV_DEST_COLOR,
                                     D3D10_BLEND_SRC1_COLOR, D3D10_BLEND_INV_SRC1_COLOR};
   return std::ranges::count(colors, factor);
}

D3D10_RENDER_TARGET_BLEND_DESC1 normalized(const D3D10_RENDER_TARGET_BLEND_DESC1 &given)
{
   D3D10_RENDER_TARGET_BLEND_DESC1 target = given.BlendEnable ? given : no_blending;
   target.BlendEnable = given.BlendEnable != 0;
   target.RenderTargetWriteMask = given.RenderTargetWriteMask;
   if (target.RenderTargetWriteMask > D3D10_COLOR_WRITE_ENABLE_ALL)
      reject("RenderTargetWriteMask is %#x, and has only 4 bits", target.RenderTargetWriteMask);
   if (is_color_factor(target.SrcBlendAlpha) || is_color_factor(target.DestBlendAlpha))
      reject("SrcBlendAlpha and DestBlendAlpha cannot be a colour");
   return target;
}

d3dpipe_stencil_face face_of(const D3D10_DEPTH_STENCILOP_DESC &face)
{
   return {face.StencilFailOp, face.StencilDepthFailOp, face.StencilPassOp, face.StencilFunc};
}

} // namespace

template <class Object, class Desc, class Record>
Ref<Object> State::find_or_make(Device &device, const Desc &desc, uint8_t opcode,
                                const Record &record, Bytes tail)
{
   std::string key(1, char(opcode));
   for (const Bytes part : {bytes_of(record), tail})
      key.append(reinterpret_cast<const char *>(part.data()), part.size());

   StateTable &table = device.states();
   if (const auto found = table.find(key); found != table.end())
      return static_cast<Object *>(found->second);

   // The driver refuses values that are not in their enumerations.
   Ref<Object> object = make<Object>(device, desc);
   State &state = *object;
   state.handle_ = device.channel().create(opcode, record, tail);
   state.key_ = key;
   table.emplace(std::move(key), &state);
   return object;
}

State::~State()
{
   device().states().erase(key_);
}

Sampler::~Sampler()
{
   guarded([&] { device().pipeline().unbind(*this); }, "Release");
}

void BlendState::GetDesc(D3D10_BLEND_DESC *desc)
{
   const auto &targets = desc_.RenderTarget;
   const auto *enabled =
      std::ranges::find(targets, TRUE, &D3D10_RENDER_TARGET_BLEND_DESC1::BlendEnable);
   const auto &shared = enabled != std::end(targets) ? *enabled : no_blending;

   *desc = {.AlphaToCoverageEnable = desc_.AlphaToCoverageEnable,
            .SrcBlend = shared.SrcBlend,
            .DestBlend = shared.DestBlend,
            .BlendOp = shared.BlendOp,
            .SrcBlendAlpha = shared.SrcBlendAlpha,
            .DestBlendAlpha = shared.DestBlendAlpha,
            .BlendOpAlpha = shared.BlendOpAlpha};
   for (uint32_t i = 0; i < max_targets; i++) {
      desc->BlendEnable[i] = targets[i].BlendEnable;
      desc->RenderTargetWriteMask[i] = targets[i].RenderTargetWriteMask;
   }
}

Ref<BlendState> make_state(Device &device, const D3D10_BLEND_DESC &desc)
{
   D3D10_BLEND_DESC1 wide{desc.AlphaToCoverageEnable, TRUE};
   for (uint32_t i = 0; i < max_targets; i++)
      wide.RenderTarget[i] = {desc.BlendEnable[i], desc.SrcBlend,
                              desc.DestBlend,      desc.BlendOp,
                              desc.SrcBlendAlpha,  desc.DestBlendAlpha,
                              desc.BlendOpAlpha,   desc.RenderTargetWriteMask[i]};
   return make_state(device, wide);
}

Ref<BlendState> make_state(Device &device, const D3D10_BLEND_DESC1 &given)
{
   D3D10_BLEND_DESC1 desc{given.AlphaToCoverageEnable != 0};
   d3dpipe_target_blend targets[max_targets];
   for (uint32_t i = 0; i < max_targets; i++) {
      const auto &target = desc.RenderTarget[i] =
         normalized(given.RenderTarget[given.IndependentBlendEnable ? i : 0]);
      targets[i] = {uint32_t(target.BlendEnable),
                    target.SrcBlend,
                    target.DestBlend,
                    target.BlendOp,
                    target.SrcBlendAlpha,
                    target.DestBlendAlpha,
                    target.BlendOpAlpha,
                    target.RenderTargetWriteMask};
      desc.IndependentBlendEnable |= !same_bytes(targets[i], targets[0]);
   }

   const uint32_t count = desc.IndependentBlendEnable ? max_targets : 1;
   return State::find_or_make<BlendState>(
      device, desc, D3DPIPE_OP_CREATEBLENDSTATE,
      d3dpipe_blend_state{0, count, uint32_t(desc.AlphaToCoverageEnable)},
      std::as_bytes(std::span(targets, count)));
}

Ref<DepthStencilState> make_state(Device &device, D3D10_DEPTH_STENCIL_DESC desc)
{
   desc.DepthEnable = desc.DepthEnable != 0;
   desc.StencilEnable = desc.StencilEnable != 0;
   if (!desc.DepthEnable) {
      desc.DepthWriteMask = D3D10_DEPTH_WRITE_MASK_ALL;
      desc.DepthFunc = D3D10_COMPARISON_LESS;
   }
   if (!desc.StencilEnable) {
      desc.StencilReadMask = D3D10_DEFAULT_STENCIL_READ_MASK;
      desc.StencilWriteMask = D3D10_DEFAULT_STENCIL_WRITE_MASK;
      desc.FrontFace = desc.BackFace = {D3D10_STENCIL_OP_KEEP, D3D10_STENCIL_OP_KEEP,
                                        D3D10_STENCIL_OP_KEEP, D3D10_COMPARISON_ALWAYS};
   }
   if (uint32_t(desc.DepthWriteMask) > D3D10_DEPTH_WRITE_MASK_ALL)
      reject("DepthWriteMask is %u, and must be 0 or 1", desc.DepthWriteMask);

   return State::find_or_make<DepthStencilState>(
      device, desc, D3DPIPE_OP_CREATEDEPTHSTENCILSTATE,
      d3dpipe_depth_stencil_state{.depth_enable = uint32_t(desc.DepthEnable),
                                  .depth_write = desc.DepthWriteMask,
                                  .depth_func = desc.DepthFunc,
                                  .stencil_enable = uint32_t(desc.StencilEnable),
                                  .read_mask = desc.StencilReadMask,
                                  .write_mask = desc.StencilWriteMask,
                                  .front = face_of(desc.FrontFace),
                                  .back = face_of(desc.BackFace)});
}

Ref<RasterizerState> make_state(Device &device, D3D10_RASTERIZER_DESC desc)
{
   for (BOOL *flag : {&desc.FrontCounterClockwise, &desc.DepthClipEnable, &desc.ScissorEnable,
                      &desc.MultisampleEnable, &desc.AntialiasedLineEnable})
      *flag = *flag != 0;
   return State::find_or_make<RasterizerState>(device, desc, D3DPIPE_OP_CREATERASTERIZERSTATE,
                                               record_of<d3dpipe_rasterizer_state>(desc));
}

Ref<Sampler> make_state(Device &device, D3D10_SAMPLER_DESC desc)
{
   if (!(desc.Filter & anisotropic_filter_bit))
      desc.MaxAnisotropy = 0;
   if (!(desc.Filter & comparison_filter_bit))
      desc.ComparisonFunc = D3D10_COMPARISON_NEVER;
   if (desc.AddressU != D3D10_TEXTURE_ADDRESS_BORDER &&
       desc.AddressV != D3D10_TEXTURE_ADDRESS_BORDER &&
       desc.AddressW != D3D10_TEXTURE_ADDRESS_BORDER)
      std::ranges::fill(desc.BorderColor, 0.0f);
   if (desc.MaxAnisotropy > D3D10_MAX_MAXANISOTROPY)
      reject("MaxAnisotropy is %u, and the most is %u", desc.MaxAnisotropy,
             D3D10_MAX_MAXANISOTROPY);

   return State::find_or_make<Sampler>(device, desc, D3DPIPE_OP_CREATESAMPLER,
                                       record_of<d3dpipe_sampler>(desc));
}

} // namespace d3dpipe::runtime::d3d10
