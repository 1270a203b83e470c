// SPDX-License-Identifier: MIT

// The methods that are the same in IDirect3DDevice8 and IDirect3DDevice9.

#pragma once

#include <unordered_map>

#include "runtime/dp2/device.h"
#include "runtime/facade/api.h"

namespace d3dpipe::runtime {
inline namespace facade {

class DeviceFacade : public ComFacade<dp2::Device, ILatestDevice, IDevice> {
public:
   // device.cpp
   HRESULT WINAPI TestCooperativeLevel() override;
   UINT WINAPI GetAvailableTextureMem() override;
   HRESULT WINAPI GetDirect3D(IDirect3D **direct3d) override;
   HRESULT WINAPI GetDeviceCaps(Caps *caps) override;
   HRESULT WINAPI GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS *parameters) override;
   HRESULT WINAPI Present(const RECT *source, const RECT *dest, HWND window,
                          const RGNDATA *dirty) override;
   HRESULT WINAPI SetCursorProperties(UINT x, UINT y, ISurface *image) override;
   BOOL WINAPI ShowCursor(BOOL visible) override;

   // device_drawing.cpp
   HRESULT WINAPI GetDepthStencilSurface(ISurface **out) override;
   HRESULT WINAPI BeginScene() override;
   HRESULT WINAPI EndScene() override;
   HRESULT WINAPI Clear(DWORD count, const D3DRECT *rects, DWORD flags, D3DCOLOR color, float depth,
                        DWORD stencil) override;
   HRESULT WINAPI DrawPrimitive(D3DPRIMITIVETYPE type, UINT start, UINT primitives) override;
   HRESULT WINAPI DrawPrimitiveUP(D3DPRIMITIVETYPE type, UINT primitives, const void *vertices,
                                  UINT stride) override;
   HRESULT WINAPI DrawIndexedPrimitiveUP(D3DPRIMITIVETYPE type, UINT min_index, UINT vertex_count,
                                         UINT primitives, const void *indices,
                                         D3DFORMAT index_format, const void *vertices,
                                         UINT stride) override;
   HRESULT WINAPI DrawRectPatch(UINT handle, const float *segments,
                                const D3DRECTPATCH_INFO *info) override;
   HRESULT WINAPI DrawTriPatch(UINT handle, const float *segments,
                               const D3DTRIPATCH_INFO *info) override;
   HRESULT WINAPI DeletePatch(UINT handle) override;
   HRESULT WINAPI UpdateTexture(IBaseTexture *source, IBaseTexture *dest) override;

   // device_state.cpp
   HRESULT WINAPI SetRenderState(D3DRENDERSTATETYPE state, DWORD value) override;
   HRESULT WINAPI GetRenderState(D3DRENDERSTATETYPE state, DWORD *value) override;
   HRESULT WINAPI SetTexture(DWORD sampler, IBaseTexture *texture) override;
   HRESULT WINAPI GetTexture(DWORD sampler, IBaseTexture **out) override;
   HRESULT WINAPI ValidateDevice(DWORD *passes) override;
   HRESULT WINAPI SetTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix) override;
   HRESULT WINAPI GetTransform(D3DTRANSFORMSTATETYPE type, D3DMATRIX *matrix) override;
   HRESULT WINAPI MultiplyTransform(D3DTRANSFORMSTATETYPE type, const D3DMATRIX *matrix) override;
   HRESULT WINAPI SetViewport(const Viewport *viewport) override;
   HRESULT WINAPI GetViewport(Viewport *viewport) override;
   HRESULT WINAPI SetMaterial(const Material *material) override;
   HRESULT WINAPI GetMaterial(Material *material) override;
   HRESULT WINAPI SetLight(DWORD index, const Light *light) override;
   HRESULT WINAPI GetLight(DWORD index, Light *light) override;
   HRESULT WINAPI LightEnable(DWORD index, BOOL enabled) override;
   HRESULT WINAPI GetLightEnable(DWORD index, BOOL *enabled) override;
   HRESULT WINAPI SetClipPlane(DWORD index, const float *plane) override;
   HRESULT WINAPI GetClipPlane(DWORD index, float *plane) override;
   HRESULT WINAPI SetClipStatus(const ClipStatus *status) override;
   HRESULT WINAPI GetClipStatus(ClipStatus *status) override;
   HRESULT WINAPI BeginStateBlock() override;
   HRESULT WINAPI SetPaletteEntries(UINT number, const PALETTEENTRY *entries) override;
   HRESULT WINAPI GetPaletteEntries(UINT number, PALETTEENTRY *entries) override;
   HRESULT WINAPI SetCurrentTexturePalette(UINT number) override;
   HRESULT WINAPI GetCurrentTexturePalette(UINT *number) override;

protected:
   DeviceFacade(IDirect3D &direct3d, const dp2::Adapters &adapters, const dp2::Creation &creation)
      : ComFacade(*this, direct3d, adapters, creation), direct3d_(direct3d)
   {
   }

   static HRESULT hand_out_target(dp2::Surface *target, ISurface *&result);

private:
   IDirect3D &direct3d_;
};

} // namespace facade
} // namespace d3dpipe::runtime
