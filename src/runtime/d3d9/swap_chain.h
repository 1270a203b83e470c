// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/common/display.h"
#include "runtime/common/presenter.h"
#include "runtime/d3d9/surface.h"

namespace d3dpipe::runtime::d3d9 {

class Device;

/// The bits a pixel of a format that a display can have; 0 for any other.
uint32_t display_depth(D3DFORMAT format);
D3DDISPLAYMODE display_mode(const Display &display);

/// Rejects wrong parameters, and fills in the sizes, format and count that were left 0.
void complete(D3DPRESENT_PARAMETERS &parameters, HWND focus_window, const Display &display);

class SwapChain final : public ChildFacade<dp2::Child, IDirect3DSwapChain9> {
public:
   /// `parameters` are complete.
   SwapChain(Device &device, const D3DPRESENT_PARAMETERS &parameters);
   ~SwapChain() override;

   /// Replaces the buffers.
   void reset(const D3DPRESENT_PARAMETERS &parameters);

   const D3DPRESENT_PARAMETERS &parameters() const { return parameters_; }
   Surface &back_buffer() { return *buffers_[0]; }

   /// An additional swap chain must be released before the device is reset.
   void make_losable() { losable_.emplace(*this, 0); }

   HRESULT WINAPI Present(const RECT *source, const RECT *dest, HWND window, const RGNDATA *dirty,
                          DWORD flags) override;
   HRESULT WINAPI GetFrontBufferData(IDirect3DSurface9 *dest) override;
   HRESULT WINAPI GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE, IDirect3DSurface9 **out) override;
   HRESULT WINAPI GetRasterStatus(D3DRASTER_STATUS *status) override;
   HRESULT WINAPI GetDisplayMode(D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI GetPresentParameters(D3DPRESENT_PARAMETERS *out) override;

private:
   void release_buffers();
   uint32_t resolved_back_buffer();
   void flip();

   Device &device_;
   D3DPRESENT_PARAMETERS parameters_{};
   std::vector<Ref<Surface>> buffers_;
   Ref<Surface> front_;    ///< takes its turn among the buffers when they flip
   Ref<Surface> resolved_; ///< if the buffers are multisampled
   Presenter presenter_;
   std::optional<dp2::Losable> losable_;
};

} // namespace d3dpipe::runtime::d3d9
