// SPDX-License-Identifier: MIT

// What IDirect3DDevice8 does not share with IDirect3DDevice9.

#pragma once

#include "runtime/d3d8/handles.h"
#include "runtime/d3d8/shaders.h"
#include "runtime/dp2/state_block.h"
#include "runtime/facade/device.h"

namespace d3dpipe::runtime::d3d8 {

class Device final : public DeviceFacade {
public:
   Device(IDirect3D8 &direct3d, const dp2::Adapters &adapters, const dp2::Creation &creation,
          D3DPRESENT_PARAMETERS *parameters);

   // device.cpp
   HRESULT WINAPI Reset(D3DPRESENT_PARAMETERS *parameters) override;
   HRESULT WINAPI ResourceManagerDiscardBytes(DWORD) override;
   HRESULT WINAPI GetDeviceCaps(D3DCAPS8 *caps) override;
   HRESULT WINAPI GetInfo(DWORD kind, void *, DWORD) override;
   HRESULT WINAPI CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS *parameters,
                                            IDirect3DSwapChain8 **out) override;
   HRESULT WINAPI GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type,
                                IDirect3DSurface8 **out) override;
   HRESULT WINAPI GetFrontBuffer(IDirect3DSurface8 *dest) override;
   HRESULT WINAPI GetDisplayMode(D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI GetRasterStatus(D3DRASTER_STATUS *status) override;
   void WINAPI SetGammaRamp(DWORD, const D3DGAMMARAMP *ramp) override;
   void WINAPI GetGammaRamp(D3DGAMMARAMP *ramp) override;
   void WINAPI SetCursorPosition(UINT x, UINT y, DWORD) override;

   // device_resources.cpp
   HRESULT WINAPI CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                                D3DPOOL pool, IDirect3DTexture8 **out) override;
   HRESULT WINAPI CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                      D3DFORMAT format, D3DPOOL pool,
                                      IDirect3DVolumeTexture8 **out) override;
   HRESULT WINAPI CreateCubeTexture(UINT edge, UINT levels, DWORD usage, D3DFORMAT format,
                                    D3DPOOL pool, IDirect3DCubeTexture8 **out) override;
   HRESULT WINAPI CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                     D3DMULTISAMPLE_TYPE multisample, BOOL lockable,
                                     IDirect3DSurface8 **out) override;
   HRESULT WINAPI CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                            D3DMULTISAMPLE_TYPE multisample,
                                            IDirect3DSurface8 **out) override;
   HRESULT WINAPI CreateImageSurface(UINT width, UINT height, D3DFORMAT format,
                                     IDirect3DSurface8 **out) override;
   HRESULT WINAPI CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                     IDirect3DVertexBuffer8 **out) override;
   HRESULT WINAPI CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                    IDirect3DIndexBuffer8 **out) override;
   HRESULT WINAPI CopyRects(IDirect3DSurface8 *source, const RECT *rects, UINT count,
                            IDirect3DSurface8 *dest, const POINT *points) override;

   // device_drawing.cpp
   HRESULT WINAPI SetRenderTarget(IDirect3DSurface8 *target,
                                  IDirect3DSurface8 *depth_buffer) override;
   HRESULT WINAPI GetRenderTarget(IDirect3DSurface8 **out) override;
   HRESULT WINAPI SetViewport(const D3DVIEWPORT8 *viewport) override;
   HRESULT WINAPI SetStreamSource(UINT stream, IDirect3DVertexBuffer8 *buffer,
                                  UINT stride) override;
   HRESULT WINAPI GetStreamSource(UINT stream, IDirect3DVertexBuffer8 **out, UINT *stride) override;
   HRESULT WINAPI SetIndices(IDirect3DIndexBuffer8 *buffer, UINT base) override;
   HRESULT WINAPI GetIndices(IDirect3DIndexBuffer8 **out, UINT *base) override;
   HRESULT WINAPI DrawIndexedPrimitive(D3DPRIMITIVETYPE type, UINT min_index, UINT vertex_count,
                                       UINT start, UINT primitives) override;
   HRESULT WINAPI ProcessVertices(UINT, UINT, UINT, IDirect3DVertexBuffer8 *, DWORD) override;

   // device_state.cpp
   HRESULT WINAPI SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                       DWORD value) override;
   HRESULT WINAPI GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                       DWORD *value) override;
   HRESULT WINAPI CreateStateBlock(D3DSTATEBLOCKTYPE type, DWORD *handle) override;
   HRESULT WINAPI EndStateBlock(DWORD *handle) override;
   HRESULT WINAPI ApplyStateBlock(DWORD handle) override;
   HRESULT WINAPI CaptureStateBlock(DWORD handle) override;
   HRESULT WINAPI DeleteStateBlock(DWORD handle) override;

   // device_shaders.cpp
   HRESULT WINAPI CreateVertexShader(const DWORD *declaration, const DWORD *code, DWORD *handle,
                                     DWORD) override;
   HRESULT WINAPI SetVertexShader(DWORD name) override;
   HRESULT WINAPI GetVertexShader(DWORD *name) override;
   HRESULT WINAPI DeleteVertexShader(DWORD handle) override;
   HRESULT WINAPI GetVertexShaderDeclaration(DWORD handle, void *data, DWORD *size) override;
   HRESULT WINAPI GetVertexShaderFunction(DWORD handle, void *data, DWORD *size) override;
   HRESULT WINAPI SetVertexShaderConstant(DWORD first, const void *data, DWORD count) override;
   HRESULT WINAPI GetVertexShaderConstant(DWORD first, void *data, DWORD count) override;
   HRESULT WINAPI CreatePixelShader(const DWORD *code, DWORD *handle) override;
   HRESULT WINAPI SetPixelShader(DWORD handle) override;
   HRESULT WINAPI GetPixelShader(DWORD *handle) override;
   HRESULT WINAPI DeletePixelShader(DWORD handle) override;
   HRESULT WINAPI GetPixelShaderFunction(DWORD handle, void *data, DWORD *size) override;
   HRESULT WINAPI SetPixelShaderConstant(DWORD first, const void *data, DWORD count) override;
   HRESULT WINAPI GetPixelShaderConstant(DWORD first, void *data, DWORD count) override;

private:
   Ref<dp2::Surface> make_surface(const dp2::ImageDesc &desc, dp2::SwapChain *) override;
   Ref<dp2::SwapChain> make_swap_chain() override;

   /// Those that are not Direct3D 9's.
   void set_own_defaults();
   template <class Object, class Interface>
   HRESULT create_image(Interface **out, const dp2::ImageDesc &desc,
                        const char *method = __builtin_FUNCTION());
   /// `name` is a handle or an FVF code.
   VertexShader &vertex_shader(DWORD name);

   Handles<VertexShader> vertex_shaders_{"vertex shader"};
   Handles<PixelShader> pixel_shaders_{"pixel shader"};
   Handles<dp2::StateBlock> state_blocks_{"state block"};
   std::unordered_map<DWORD, Ref<VertexShader>> fvf_shaders_;
};

} // namespace d3dpipe::runtime::d3d8
