// SPDX-License-Identifier: MIT

// Blend, depth-stencil, rasterizer and sampler states. Equal descriptions give one object, after
// the fields that have no effect are set to their defaults.

#pragma once

#include <string>

#include "runtime/d3d10/child.h"

namespace d3dpipe::runtime::d3d10 {

class State;

/// A device's living states, by the command that created each.
using StateTable = std::unordered_map<std::string, State *>;

class State : public Child {
public:
   using Child::Child;
   ~State() override;

   /// The state that `opcode` would create, which is made from `desc` if the device lacks it.
   template <class Object, class Desc, class Record>
   static Ref<Object> find_or_make(Device &device, const Desc &desc, uint8_t opcode,
                                   const Record &record, Bytes tail = {});

private:
   std::string key_;
};

template <class Desc, class Interface>
class StateObject : public ChildObject<State, Interface> {
public:
   StateObject(Device &device, const Desc &desc)
      : ChildObject<State, Interface>(device), desc_(desc)
   {
   }

   void WINAPI GetDesc(Desc *desc) final { *desc = desc_; }

private:
   Desc desc_;
};

using DepthStencilState = StateObject<D3D10_DEPTH_STENCIL_DESC, ID3D10DepthStencilState>;
using RasterizerState = StateObject<D3D10_RASTERIZER_DESC, ID3D10RasterizerState>;

class Sampler final : public StateObject<D3D10_SAMPLER_DESC, ID3D10SamplerState> {
public:
   using StateObject::StateObject;
   ~Sampler() override;
};

class BlendState final : public ChildObject<State, ID3D10BlendState1, ID3D10BlendState> {
public:
   BlendState(Device &device, const D3D10_BLEND_DESC1 &desc) : WithPrivateData(device), desc_(desc)
   {
   }

   void WINAPI GetDesc(D3D10_BLEND_DESC *desc) override;
   void WINAPI GetDesc1(D3D10_BLEND_DESC1 *desc) override { *desc = desc_; }

private:
   D3D10_BLEND_DESC1 desc_;
};

Ref<BlendState> make_state(Device &device, const D3D10_BLEND_DESC &desc);
Ref<BlendState> make_state(Device &device, const D3D10_BLEND_DESC1 &desc);
Ref<DepthStencilState> make_state(Device &device, D3D10_DEPTH_STENCIL_DESC desc);
Ref<RasterizerState> make_state(Device &device, D3D10_RASTERIZER_DESC desc);
Ref<Sampler> make_state(Device &device, D3D10_SAMPLER_DESC desc);

} // namespace d3dpipe::runtime::d3d10
