// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/swap_chain.h"
#include "runtime/facade/surface.h"

namespace d3dpipe::runtime::d3d8 {

class SwapChain final : public ComFacade<dp2::SwapChain, IDirect3DSwapChain8> {
public:
   using ComFacade::ComFacade;

   HRESULT WINAPI Present(const RECT *source, const RECT *dest, HWND window,
                          const RGNDATA *) override
   {
      const Lock held = connection().lock();
      return guarded([&] { return present(source, dest, window); });
   }

   HRESULT WINAPI GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE, IDirect3DSurface8 **out) override
   {
      const Lock held = connection().lock();
      return guarded([&] {
         IDirect3DSurface8 *&result = required(out, "the pointer for the result");
         result = hand_out(static_cast<Surface *>(&back_buffer(index)));
      });
   }
};

} // namespace d3dpipe::runtime::d3d8
