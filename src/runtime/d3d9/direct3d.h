// SPDX-License-Identifier: MIT

#pragma once

#include <d3d9.h>

#include "runtime/dp2/adapters.h"

namespace d3dpipe::runtime::d3d9 {

class Direct3D final : public ComObject<IDirect3D9Ex, IDirect3D9> {
public:
   explicit Direct3D(dp2::Api api) : adapters_(api) {}

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI RegisterSoftwareDevice(void *) override;
   UINT WINAPI GetAdapterCount() override { return adapters_.count(); }
   HRESULT WINAPI GetAdapterIdentifier(UINT adapter, DWORD flags,
                                       D3DADAPTER_IDENTIFIER9 *identifier) override;
   UINT WINAPI GetAdapterModeCount(UINT adapter, D3DFORMAT format) override;
   HRESULT WINAPI EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index,
                                   D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE *mode) override;
   HMONITOR WINAPI GetAdapterMonitor(UINT adapter) override;

   HRESULT WINAPI CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                  D3DFORMAT buffer_format, BOOL windowed) override;
   HRESULT WINAPI CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                    DWORD usage, D3DRESOURCETYPE resource,
                                    D3DFORMAT format) override;
   HRESULT WINAPI CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format,
                                             BOOL windowed, D3DMULTISAMPLE_TYPE multisample,
                                             DWORD *quality_levels) override;
   HRESULT WINAPI CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                         D3DFORMAT target_format, D3DFORMAT depth_format) override;
   HRESULT WINAPI CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                              D3DFORMAT dest) override;
   HRESULT WINAPI GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS9 *caps) override;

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

   dp2::Adapters adapters_;
};

} // namespace d3dpipe::runtime::d3d9
