// SPDX-License-Identifier: MIT

// The functions that d3d9.dll exports.

#include "runtime/common/arguments.h"
#include "runtime/d3d9/direct3d.h"
#include "runtime/d3d9/shader_validator.h"

using namespace d3dpipe::runtime;

namespace {

/// The events of a profiler nest, and the functions return the level.
std::atomic<int> event_level;

} // namespace

extern "C" {

IDirect3D9 *WINAPI Direct3DCreate9(UINT)
{
   IDirect3D9 *result = nullptr;
   guarded([&] { result = hand_out(make<d3d9::Direct3D>(dp2::Api::d3d9)); });
   return result;
}

HRESULT WINAPI Direct3DCreate9Ex(UINT, IDirect3D9Ex **out)
{
   return guarded([&] {
      IDirect3D9Ex *&result = cleared(out);
      result = hand_out(make<d3d9::Direct3D>(dp2::Api::d3d9ex));
   });
}

IUnknown *WINAPI Direct3DShaderValidatorCreate9()
{
   IUnknown *result = nullptr;
   guarded([&] { result = hand_out(make<d3d9::ShaderValidator>()); });
   return result;
}

// These speak to PIX, and do as on Windows when it is not attached.

int WINAPI D3DPERF_BeginEvent(D3DCOLOR, const WCHAR *)
{
   return event_level++;
}

int WINAPI D3DPERF_EndEvent()
{
   return --event_level;
}

DWORD WINAPI D3DPERF_GetStatus()
{
   return 0;
}

BOOL WINAPI D3DPERF_QueryRepeatFrame()
{
   return FALSE;
}

void WINAPI D3DPERF_SetMarker(D3DCOLOR, const WCHAR *) {}
void WINAPI D3DPERF_SetRegion(D3DCOLOR, const WCHAR *) {}
void WINAPI D3DPERF_SetOptions(DWORD) {}

/// D3DX calls it to quieten the debug runtime.
void WINAPI DebugSetMute() {}
}
