// SPDX-License-Identifier: MIT

// Stages, samplers, the scissor and state blocks.

#include "runtime/d3d9/device.h"

namespace d3dpipe::runtime::d3d9 {

namespace field = dp2::field;

HRESULT Device::SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD value)
{
   return call([&] { pipeline_.set<field::Stage>(stage_state_index(stage, state), value); });
}

HRESULT Device::GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD *value)
{
   return call([&] { store(value, pipeline_.get<field::Stage>(stage_state_index(stage, state))); });
}

HRESULT Device::SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD value)
{
   return call([&] { pipeline_.set<field::Stage>(sampler_state_index(sampler, state), value); });
}

HRESULT Device::GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD *value)
{
   return call(
      [&] { store(value, pipeline_.get<field::Stage>(sampler_state_index(sampler, state))); });
}

HRESULT Device::SetScissorRect(const RECT *rect)
{
   return call([&] { pipeline_.set<field::Scissor>(0, converted<d3dpipe_rect>(rect)); });
}

HRESULT Device::GetScissorRect(RECT *rect)
{
   return call([&] { store(rect, pipeline_.get<field::Scissor>()); });
}

HRESULT Device::CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9 **out)
{
   return call([&] { create<StateBlock>(out, pipeline_, dp2::BlockType(type)); });
}

HRESULT Device::EndStateBlock(IDirect3DStateBlock9 **out)
{
   return call([&] {
      required(out, "the pointer for the result");
      create<StateBlock>(out, pipeline_, pipeline_.end_recording());
   });
}

} // namespace d3dpipe::runtime::d3d9
