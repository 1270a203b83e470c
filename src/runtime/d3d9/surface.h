// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/d3d9/child.h"
#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::d3d9 {

class Surface final : public ResourceFacade<D3DRTYPE_SURFACE, dp2::Surface, IDirect3DSurface9> {
public:
   using ResourceFacade::ResourceFacade;

   void WINAPI PreLoad() override;
   HRESULT WINAPI GetContainer(REFIID iid, void **object) override;
   HRESULT WINAPI GetDesc(D3DSURFACE_DESC *out) override;
   HRESULT WINAPI LockRect(D3DLOCKED_RECT *locked, const RECT *rect, DWORD flags) override;
   HRESULT WINAPI UnlockRect() override;
   HRESULT WINAPI GetDC(HDC *gdi) override;
   HRESULT WINAPI ReleaseDC(HDC gdi) override;
};

class Volume final : public PrivateDataFacade<dp2::Surface, IDirect3DVolume9> {
public:
   using PrivateDataFacade::PrivateDataFacade;

   HRESULT WINAPI GetContainer(REFIID iid, void **object) override;
   HRESULT WINAPI GetDesc(D3DVOLUME_DESC *out) override;
   HRESULT WINAPI LockBox(D3DLOCKED_BOX *locked, const D3DBOX *box, DWORD flags) override;
   HRESULT WINAPI UnlockBox() override;
};

} // namespace d3dpipe::runtime::d3d9
