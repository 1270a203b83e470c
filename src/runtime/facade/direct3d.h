// SPDX-License-Identifier: MIT

// The methods that are the same in IDirect3D8 and IDirect3D9.

#pragma once

#include "runtime/dp2/adapters.h"
#include "runtime/facade/api.h"

namespace d3dpipe::runtime {
inline namespace facade {

class Direct3DFacade : public ComObject<ILatestDirect3D, IDirect3D> {
public:
   UINT WINAPI GetAdapterCount() override { return adapters_.count(); }
   HRESULT WINAPI RegisterSoftwareDevice(void *) override;
   HRESULT WINAPI GetAdapterIdentifier(UINT adapter, DWORD flags,
                                       AdapterIdentifier *identifier) override;
   HMONITOR WINAPI GetAdapterMonitor(UINT adapter) override;
   HRESULT WINAPI GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                  D3DFORMAT buffer_format, BOOL windowed) override;
   HRESULT WINAPI CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                    DWORD usage, D3DRESOURCETYPE resource,
                                    D3DFORMAT format) override;
   HRESULT WINAPI CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                         D3DFORMAT target_format, D3DFORMAT depth_format) override;
   HRESULT WINAPI GetDeviceCaps(UINT adapter, D3DDEVTYPE type, Caps *caps) override;

protected:
   explicit Direct3DFacade(dp2::Api api) : adapters_(api) {}

   dp2::Adapters adapters_;
};

} // namespace facade
} // namespace d3dpipe::runtime
