// SPDX-License-Identifier: MIT

#pragma once

#include <d3d9.h>

#include "runtime/common/com.h"
#include "runtime/common/connection.h"
#include "runtime/common/display.h"

namespace d3dpipe::runtime::d3d9 {

/// Each display is an adapter, and one driver serves them all.
class Direct3D final : public ComObject<IDirect3D9> {
public:
   HRESULT WINAPI RegisterSoftwareDevice(void *) override;
   UINT WINAPI GetAdapterCount() override { return displays_.size(); }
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

private:
   const Display &display(UINT adapter) const;
   std::vector<DisplayMode> modes(UINT adapter, D3DFORMAT format) const;
   bool supports_surface(D3DFORMAT format, DWORD usage) const;

   /// Answers a Check method: `available()` decides, if the adapter and the type of device exist.
   template <class Available>
   HRESULT answer(UINT adapter, D3DDEVTYPE type, Available &&available,
                  const char *method = __builtin_FUNCTION());

   /// Only answers questions; each device has a connection of its own.
   Connection connection_{9, true};
   std::vector<Display> displays_ = Display::all();
};

} // namespace d3dpipe::runtime::d3d9
