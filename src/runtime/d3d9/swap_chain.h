// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/swap_chain.h"
#include "runtime/facade/surface.h"

namespace d3dpipe::runtime::d3d9 {

class SwapChain final
   : public ChildFacade<dp2::SwapChain, IDirect3DSwapChain9Ex, IDirect3DSwapChain9> {
public:
   using ChildFacade::ChildFacade;

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI Present(const RECT *source, const RECT *dest, HWND window, const RGNDATA *dirty,
                          DWORD flags) override;
   HRESULT WINAPI GetFrontBufferData(IDirect3DSurface9 *dest) override;
   HRESULT WINAPI GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE, IDirect3DSurface9 **out) override;
   HRESULT WINAPI GetRasterStatus(D3DRASTER_STATUS *status) override;
   HRESULT WINAPI GetDisplayMode(D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI GetPresentParameters(D3DPRESENT_PARAMETERS *out) override;

   HRESULT WINAPI GetLastPresentCount(UINT *count) override;
   HRESULT WINAPI GetPresentStats(D3DPRESENTSTATS *) override;
   HRESULT WINAPI GetDisplayModeEx(D3DDISPLAYMODEEX *mode, D3DDISPLAYROTATION *rotation) override;
};

} // namespace d3dpipe::runtime::d3d9
