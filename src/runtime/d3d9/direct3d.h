// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/facade/direct3d.h"

namespace d3dpipe::runtime::d3d9 {

class Direct3D final : public Direct3DFacade {
public:
   explicit Direct3D(dp2::Api api) : Direct3DFacade(api) {}

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   UINT WINAPI GetAdapterModeCount(UINT adapter, D3DFORMAT format) override;
   HRESULT WINAPI EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index,
                                   D3DDISPLAYMODE *mode) override;

   HRESULT WINAPI CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format,
                                             BOOL windowed, D3DMULTISAMPLE_TYPE multisample,
                                             DWORD *quality_levels) override;
   HRESULT WINAPI CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                              D3DFORMAT dest) override;

   HRESULT WINAPI CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                               D3DPRESENT_PARAMETERS *parameters,
                               IDirect3DDevice9 **device) override;

   UINT WINAPI GetAdapterModeCountEx(UINT adapter, const D3DDISPLAYMODEFILTER *filter) override;
   HRESULT WINAPI EnumAdapterModesEx(UINT adapter, const D3DDISPLAYMODEFILTER *filter, UINT index,
                                     D3DDISPLAYMODEEX *mode) override;
   HRESULT WINAPI GetAdapterDisplayModeEx(UINT adapter, D3DDISPLAYMODEEX *mode,
                                          D3DDISPLAYROTATION *rotation) override;
   HRESULT WINAPI GetAdapterLUID(UINT adapter, LUID *luid) override;
   HRESULT WINAPI CreateDeviceEx(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                 D3DPRESENT_PARAMETERS *parameters, D3DDISPLAYMODEEX *mode,
                                 IDirect3DDevice9Ex **device) override;

private:
   std::vector<dp2::AdapterMode> modes(UINT adapter, const D3DDISPLAYMODEFILTER *filter) const;
};

} // namespace d3dpipe::runtime::d3d9
