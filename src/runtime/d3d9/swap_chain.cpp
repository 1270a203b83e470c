// SPDX-License-Identifier: MIT

#include "runtime/d3d9/swap_chain.h"

#include "runtime/common/raster.h"
#include "runtime/d3d9/presentation.h"
#include "runtime/dp2/device.h"

namespace d3dpipe::runtime::d3d9 {

HRESULT SwapChain::QueryInterface(REFIID iid, void **object)
{
   return ChildFacade::QueryInterface(unless_ex<IDirect3DSwapChain9Ex>(iid, context().api), object);
}

HRESULT SwapChain::Present(const RECT *source, const RECT *dest, HWND window, const RGNDATA *,
                           DWORD flags)
{
   return call([&] { return present(source, dest, window, flags); });
}

HRESULT SwapChain::GetFrontBufferData(IDirect3DSurface9 *dest)
{
   return call([&] { read_front_buffer(device().own<Surface>(dest, "the destination")); });
}

HRESULT SwapChain::GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE, IDirect3DSurface9 **out)
{
   return call([&] {
      IDirect3DSurface9 *&result = required(out, "the pointer for the result");
      result = hand_out(static_cast<Surface *>(&back_buffer(index)));
   });
}

HRESULT SwapChain::GetRasterStatus(D3DRASTER_STATUS *status)
{
   return call([&] { store(status, raster_position(device().display())); });
}

HRESULT SwapChain::GetDisplayMode(D3DDISPLAYMODE *mode)
{
   return call([&] { store(mode, dp2::current_mode(device().display())); });
}

HRESULT SwapChain::GetPresentParameters(D3DPRESENT_PARAMETERS *out)
{
   return call([&] { store(out, parameters()); });
}

HRESULT SwapChain::GetLastPresentCount(UINT *count)
{
   return call([&] { store(count, present_count()); });
}

/// Nothing tells when a frame reached the display.
HRESULT SwapChain::GetPresentStats(D3DPRESENTSTATS *)
{
   return not_implemented();
}

HRESULT SwapChain::GetDisplayModeEx(D3DDISPLAYMODEEX *mode, D3DDISPLAYROTATION *rotation)
{
   return call([&] { get_display_mode(device().display(), mode, rotation); });
}

} // namespace d3dpipe::runtime::d3d9
