// SPDX-License-Identifier: MIT

// The device's swap chains, gamma and cursor.

#include "runtime/d3d9/device.h"
#include "runtime/d3d9/presentation.h"

namespace d3dpipe::runtime::d3d9 {

HRESULT Device::CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS *parameters,
                                          IDirect3DSwapChain9 **out)
{
   return call([&] {
      IDirect3DSwapChain9 *&result = cleared(out);
      const Ref<dp2::SwapChain> added = add_swap_chain(BorrowedParameters(parameters).get());
      result = hand_out(static_cast<SwapChain *>(added.get()));
   });
}

HRESULT Device::GetSwapChain(UINT index, IDirect3DSwapChain9 **out)
{
   return call([&] {
      IDirect3DSwapChain9 *&result = cleared(out);
      result = hand_out(&chain(index));
   });
}

HRESULT Device::GetBackBuffer(UINT index, UINT buffer, D3DBACKBUFFER_TYPE type,
                              IDirect3DSurface9 **out)
{
   return call([&] {
      cleared(out);
      return chain(index).GetBackBuffer(buffer, type, out);
   });
}

HRESULT Device::GetFrontBufferData(UINT index, IDirect3DSurface9 *dest)
{
   return call([&] { return chain(index).GetFrontBufferData(dest); });
}

HRESULT Device::GetDisplayMode(UINT index, D3DDISPLAYMODE *mode)
{
   return call([&] { return chain(index).GetDisplayMode(mode); });
}

HRESULT Device::GetRasterStatus(UINT index, D3DRASTER_STATUS *status)
{
   return call([&] { return chain(index).GetRasterStatus(status); });
}

/// Frames are drawn into the window, so dialogs always show.
HRESULT Device::SetDialogBoxMode(BOOL)
{
   return D3D_OK;
}

void Device::SetGammaRamp(UINT index, DWORD, const D3DGAMMARAMP *ramp)
{
   call([&] { swap_chain(index).set_gamma(converted<dp2::GammaRamp>(ramp)); });
}

void Device::GetGammaRamp(UINT index, D3DGAMMARAMP *ramp)
{
   call([&] { store(ramp, swap_chain(index).gamma()); });
}

void Device::SetCursorPosition(int x, int y, DWORD)
{
   dp2::Cursor::move(x, y);
}

} // namespace d3dpipe::runtime::d3d9
