// SPDX-License-Identifier: MIT

// Stage states, which include those of the samplers, and state blocks.

#include "base/log.h"
#include "runtime/d3d8/device.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

using dp2::field::Stage;

/// DP2 has Direct3D 8's numbers.
bool exists(DWORD stage, D3DTEXTURESTAGESTATETYPE state)
{
   return stage < dp2::texture_stage_count && state >= D3DTSS_COLOROP &&
          state <= D3DTSS_RESULTARG && d3d::StageState(state) != d3d::StageState::address;
}

} // namespace

HRESULT Device::SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD value)
{
   return call([&] {
      // Windows checks neither number.
      if (exists(stage, state))
         pipeline_.set<Stage>(Stage::index(stage, d3d::StageState(state)), value);
      else
         log_once(LogLevel::info, "SetTextureStageState: there is no state %u of stage %lu",
                  unsigned(state), stage);
   });
}

HRESULT Device::GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state, DWORD *value)
{
   return call([&] {
      if (!exists(stage, state))
         reject("there is no state %u of stage %lu", unsigned(state), stage);
      store(value, pipeline_.get<Stage>(Stage::index(stage, d3d::StageState(state))));
   });
}

HRESULT Device::CreateStateBlock(D3DSTATEBLOCKTYPE type, DWORD *handle)
{
   return call([&] {
      DWORD &result = required(handle, "the pointer for the result");
      result = state_blocks_.add(make<dp2::StateBlock>(context_, pipeline_, dp2::BlockType(type)));
   });
}

HRESULT Device::EndStateBlock(DWORD *handle)
{
   return call([&] {
      DWORD &result = required(handle, "the pointer for the result");
      result =
         state_blocks_.add(make<dp2::StateBlock>(context_, pipeline_, pipeline_.end_recording()));
   });
}

HRESULT Device::ApplyStateBlock(DWORD handle)
{
   return call([&] {
      if (handle)
         state_blocks_.at(handle).apply();
   });
}

HRESULT Device::CaptureStateBlock(DWORD handle)
{
   return call([&] { state_blocks_.at(handle).capture(); });
}

HRESULT Device::DeleteStateBlock(DWORD handle)
{
   return call([&] { state_blocks_.erase(handle); });
}

} // namespace d3dpipe::runtime::d3d8
