// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/surface.h"
#include "runtime/facade/child.h"

namespace d3dpipe::runtime {
inline namespace facade {

#if DIRECT3D_API == 9
using SurfaceBase = ResourceFacade<D3DRTYPE_SURFACE, dp2::Surface, ISurface>;
#else
using SurfaceBase = PrivateDataFacade<dp2::Surface, ISurface>;
#endif

class Surface final : public SurfaceBase {
public:
   using SurfaceBase::SurfaceBase;

   HRESULT WINAPI GetContainer(REFIID iid, void **object) override;
   HRESULT WINAPI GetDesc(D3DSURFACE_DESC *out) override;
   HRESULT WINAPI LockRect(D3DLOCKED_RECT *locked, const RECT *rect, DWORD flags) override;
   HRESULT WINAPI UnlockRect() override;
#if DIRECT3D_API == 9
   void WINAPI PreLoad() override;
   HRESULT WINAPI GetDC(HDC *gdi) override;
   HRESULT WINAPI ReleaseDC(HDC gdi) override;
#endif
};

class Volume final : public PrivateDataFacade<dp2::Surface, IVolume> {
public:
   using PrivateDataFacade::PrivateDataFacade;

   HRESULT WINAPI GetContainer(REFIID iid, void **object) override;
   HRESULT WINAPI GetDesc(D3DVOLUME_DESC *out) override;
   HRESULT WINAPI LockBox(D3DLOCKED_BOX *locked, const D3DBOX *box, DWORD flags) override;
   HRESULT WINAPI UnlockBox() override;
};

} // namespace facade
} // namespace d3dpipe::runtime
