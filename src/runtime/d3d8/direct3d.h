// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/facade/direct3d.h"

namespace d3dpipe::runtime::d3d8 {

class Direct3D final : public Direct3DFacade {
public:
   Direct3D() : Direct3DFacade(dp2::Api::d3d8) {}

   UINT WINAPI GetAdapterModeCount(UINT adapter) override;
   HRESULT WINAPI EnumAdapterModes(UINT adapter, UINT index, D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                  D3DFORMAT buffer_format, BOOL windowed) override;
   HRESULT WINAPI CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                    DWORD usage, D3DRESOURCETYPE resource,
                                    D3DFORMAT format) override;
   HRESULT WINAPI CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL,
                                             D3DMULTISAMPLE_TYPE multisample) override;
   HRESULT WINAPI GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS8 *caps) override;
   HRESULT WINAPI CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                               D3DPRESENT_PARAMETERS *parameters,
                               IDirect3DDevice8 **device) override;

private:
   /// Of every format, in one list.
   std::vector<dp2::AdapterMode> modes(UINT adapter) const;
};

} // namespace d3dpipe::runtime::d3d8
