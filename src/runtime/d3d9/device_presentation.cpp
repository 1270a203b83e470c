// SPDX-License-Identifier: MIT

// The device's swap chains, gamma and cursor.

#include "base/log.h"
#include "runtime/d3d9/device.h"

namespace d3dpipe::runtime::d3d9 {

SwapChain &Device::swap_chain(UINT index)
{
   if (index != 0)
      reject("there is no swap chain %u; the device has one", index);
   return *swap_chain_;
}

HRESULT Device::CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS *parameters,
                                          IDirect3DSwapChain9 **out)
{
   return call([&] {
      IDirect3DSwapChain9 *&result = cleared(out);
      if (!required(parameters, "the parameters").Windowed || full_screen_)
         reject("additional swap chains exist only in windows");
      complete(*parameters, focus_window(), display_);
      const Ref<SwapChain> created = make<SwapChain>(*this, *parameters);
      created->make_losable();
      result = hand_out(created);
   });
}

HRESULT Device::GetSwapChain(UINT index, IDirect3DSwapChain9 **out)
{
   return call([&] {
      IDirect3DSwapChain9 *&result = cleared(out);
      result = hand_out(&swap_chain(index));
   });
}

HRESULT Device::Present(const RECT *source, const RECT *dest, HWND window, const RGNDATA *dirty)
{
   return swap_chain_->Present(source, dest, window, dirty, 0);
}

HRESULT Device::GetBackBuffer(UINT chain, UINT index, D3DBACKBUFFER_TYPE type,
                              IDirect3DSurface9 **out)
{
   return call([&] {
      cleared(out);
      return swap_chain(chain).GetBackBuffer(index, type, out);
   });
}

HRESULT Device::GetFrontBufferData(UINT chain, IDirect3DSurface9 *dest)
{
   return call([&] { return swap_chain(chain).GetFrontBufferData(dest); });
}

HRESULT Device::GetDisplayMode(UINT chain, D3DDISPLAYMODE *mode)
{
   return call([&] { return swap_chain(chain).GetDisplayMode(mode); });
}

HRESULT Device::GetRasterStatus(UINT chain, D3DRASTER_STATUS *status)
{
   return call([&] { return swap_chain(chain).GetRasterStatus(status); });
}

/// Frames are drawn with GDI, so dialogs always show.
HRESULT Device::SetDialogBoxMode(BOOL)
{
   return D3D_OK;
}

void Device::SetGammaRamp(UINT chain, DWORD, const D3DGAMMARAMP *ramp)
{
   call([&] {
      swap_chain(chain);
      gamma_ = required(ramp, "the ramp");
      // In a window, Windows ignores it too.
      if (full_screen_)
         log_once(LogLevel::warning, "SetGammaRamp: not implemented");
   });
}

void Device::GetGammaRamp(UINT chain, D3DGAMMARAMP *ramp)
{
   call([&] {
      swap_chain(chain);
      required(ramp, "the ramp") = gamma_;
   });
}

HRESULT Device::SetCursorProperties(UINT x, UINT y, IDirect3DSurface9 *image)
{
   return call([&] {
      cursor_.set_image(own<Surface>(image, "the image"), {LONG(x), LONG(y)}, display_);
   });
}

void Device::SetCursorPosition(int x, int y, DWORD)
{
   // Programs call this on every mouse move, and a warp would cause another.
   POINT at{};
   if (!GetCursorPos(&at) || at.x != x || at.y != y)
      SetCursorPos(x, y);
}

BOOL Device::ShowCursor(BOOL visible)
{
   const Lock held = context_.connection.lock();
   return cursor_.show(visible);
}

} // namespace d3dpipe::runtime::d3d9
