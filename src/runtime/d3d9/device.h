// SPDX-License-Identifier: MIT

// IDirect3DDevice9 and 9Ex. The methods check arguments and hand the work to runtime/dp2.

#pragma once

#include <unordered_map>

#include "runtime/d3d9/objects.h"
#include "runtime/d3d9/swap_chain.h"
#include "runtime/facade/device.h"

namespace d3dpipe::runtime::d3d9 {

class Device final : public DeviceFacade {
public:
   Device(IDirect3D9 &direct3d, const dp2::Adapters &adapters, const dp2::Creation &creation,
          D3DPRESENT_PARAMETERS *parameters);

   // device.cpp
   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI Reset(D3DPRESENT_PARAMETERS *parameters) override;
   HRESULT WINAPI EvictManagedResources() override;
   HRESULT WINAPI SetSoftwareVertexProcessing(BOOL software) override;
   BOOL WINAPI GetSoftwareVertexProcessing() override { return context_.software_processing; }

   // device_presentation.cpp
   HRESULT WINAPI CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS *parameters,
                                            IDirect3DSwapChain9 **out) override;
   HRESULT WINAPI GetSwapChain(UINT index, IDirect3DSwapChain9 **out) override;
   HRESULT WINAPI GetBackBuffer(UINT index, UINT buffer, D3DBACKBUFFER_TYPE type,
                                IDirect3DSurface9 **out) override;
   HRESULT WINAPI GetFrontBufferData(UINT index, IDirect3DSurface9 *dest) override;
   HRESULT WINAPI GetDisplayMode(UINT index, D3DDISPLAYMODE *mode) override;
   HRESULT WINAPI GetRasterStatus(UINT index, D3DRASTER_STATUS *status) override;
   HRESULT WINAPI SetDialogBoxMode(BOOL) override;
   void WINAPI SetGammaRamp(UINT index, DWORD, const D3DGAMMARAMP *ramp) override;
   void WINAPI GetGammaRamp(UINT index, D3DGAMMARAMP *ramp) override;
   void WINAPI SetCursorPosition(int x, int y, DWORD) override;
   UINT WINAPI GetNumberOfSwapChains() override { return 1; }

   // device_resources.cpp
   HRESULT WINAPI CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                                D3DPOOL pool, IDirect3DTexture9 **out, HANDLE *shared) override;
   HRESULT WINAPI CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                      D3DFORMAT format, D3DPOOL pool, IDirect3DVolumeTexture9 **out,
                                      HANDLE *shared) override;
   HRESULT WINAPI CreateCubeTexture(UINT edge, UINT levels, DWORD usage, D3DFORMAT format,
                                    D3DPOOL pool, IDirect3DCubeTexture9 **out,
                                    HANDLE *shared) override;
   HRESULT WINAPI CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                     IDirect3DVertexBuffer9 **out, HANDLE *shared) override;
   HRESULT WINAPI CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                    IDirect3DIndexBuffer9 **out, HANDLE *shared) override;
   HRESULT WINAPI CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                     D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL lockable,
                                     IDirect3DSurface9 **out, HANDLE *shared) override;
   HRESULT WINAPI CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                            D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL,
                                            IDirect3DSurface9 **out, HANDLE *shared) override;
   HRESULT WINAPI CreateOffscreenPlainSurface(UINT width, UINT height, D3DFORMAT format,
                                              D3DPOOL pool, IDirect3DSurface9 **out,
                                              HANDLE *shared) override;
   HRESULT WINAPI UpdateSurface(IDirect3DSurface9 *source, const RECT *rect,
                                IDirect3DSurface9 *dest, const POINT *point) override;
   HRESULT WINAPI GetRenderTargetData(IDirect3DSurface9 *source, IDirect3DSurface9 *dest) override;
   HRESULT WINAPI StretchRect(IDirect3DSurface9 *source, const RECT *source_rect,
                              IDirect3DSurface9 *dest, const RECT *dest_rect,
                              D3DTEXTUREFILTERTYPE filter) override;
   HRESULT WINAPI ColorFill(IDirect3DSurface9 *surface, const RECT *rect, D3DCOLOR color) override;
   HRESULT WINAPI CreateRenderTargetEx(UINT width, UINT height, D3DFORMAT format,
                                       D3DMULTISAMPLE_TYPE multisample, DWORD quality,
                                       BOOL lockable, IDirect3DSurface9 **out, HANDLE *shared,
                                       DWORD usage) override;
   HRESULT WINAPI CreateDepthStencilSurfaceEx(UINT width, UINT height, D3DFORMAT format,
                                              D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL,
                                              IDirect3DSurface9 **out, HANDLE *shared,
                                              DWORD usage) override;
   HRESULT WINAPI CreateOffscreenPlainSurfaceEx(UINT width, UINT height, D3DFORMAT format,
                                                D3DPOOL pool, IDirect3DSurface9 **out,
                                                HANDLE *shared, DWORD usage) override;

   // device_ex.cpp
   HRESULT WINAPI ResetEx(D3DPRESENT_PARAMETERS *parameters, D3DDISPLAYMODEEX *mode) override;
   HRESULT WINAPI CheckDeviceState(HWND window) override;
   HRESULT WINAPI PresentEx(const RECT *source, const RECT *dest, HWND window, const RGNDATA *dirty,
                            DWORD flags) override;
   HRESULT WINAPI GetDisplayModeEx(UINT index, D3DDISPLAYMODEEX *mode,
                                   D3DDISPLAYROTATION *rotation) override;
   HRESULT WINAPI WaitForVBlank(UINT index) override;
   HRESULT WINAPI SetMaximumFrameLatency(UINT frames) override;
   HRESULT WINAPI GetMaximumFrameLatency(UINT *frames) override;
   HRESULT WINAPI SetGPUThreadPriority(INT priority) override;
   HRESULT WINAPI GetGPUThreadPriority(INT *priority) override;
   HRESULT WINAPI CheckResourceResidency(IDirect3DResource9 **resources, UINT32 count) override;
   HRESULT WINAPI SetConvolutionMonoKernel(UINT, UINT, float *, float *) override;
   HRESULT WINAPI ComposeRects(IDirect3DSurface9 *, IDirect3DSurface9 *, IDirect3DVertexBuffer9 *,
                               UINT, IDirect3DVertexBuffer9 *, D3DCOMPOSERECTSOP, INT,
                               INT) override;

   // device_drawing.cpp
   HRESULT WINAPI SetRenderTarget(DWORD slot, IDirect3DSurface9 *surface) override;
   HRESULT WINAPI GetRenderTarget(DWORD slot, IDirect3DSurface9 **out) override;
   HRESULT WINAPI SetDepthStencilSurface(IDirect3DSurface9 *surface) override;
   HRESULT WINAPI DrawIndexedPrimitive(D3DPRIMITIVETYPE type, INT base, UINT min_index,
                                       UINT vertex_count, UINT start, UINT primitives) override;
   HRESULT WINAPI ProcessVertices(UINT, UINT, UINT, IDirect3DVertexBuffer9 *,
                                  IDirect3DVertexDeclaration9 *, DWORD) override;
   HRESULT WINAPI SetNPatchMode(float segments) override;
   float WINAPI GetNPatchMode() override;
   HRESULT WINAPI CreateQuery(D3DQUERYTYPE type, IDirect3DQuery9 **out) override;

   // device_state.cpp
   HRESULT WINAPI SetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                       DWORD value) override;
   HRESULT WINAPI GetTextureStageState(DWORD stage, D3DTEXTURESTAGESTATETYPE state,
                                       DWORD *value) override;
   HRESULT WINAPI SetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD value) override;
   HRESULT WINAPI GetSamplerState(DWORD sampler, D3DSAMPLERSTATETYPE state, DWORD *value) override;
   HRESULT WINAPI SetScissorRect(const RECT *rect) override;
   HRESULT WINAPI GetScissorRect(RECT *rect) override;
   HRESULT WINAPI CreateStateBlock(D3DSTATEBLOCKTYPE type, IDirect3DStateBlock9 **out) override;
   HRESULT WINAPI EndStateBlock(IDirect3DStateBlock9 **out) override;

   // device_input.cpp
   HRESULT WINAPI CreateVertexDeclaration(const D3DVERTEXELEMENT9 *elements,
                                          IDirect3DVertexDeclaration9 **out) override;
   HRESULT WINAPI SetVertexDeclaration(IDirect3DVertexDeclaration9 *declaration) override;
   HRESULT WINAPI GetVertexDeclaration(IDirect3DVertexDeclaration9 **out) override;
   HRESULT WINAPI SetFVF(DWORD fvf) override;
   HRESULT WINAPI GetFVF(DWORD *fvf) override;
   HRESULT WINAPI SetStreamSource(UINT stream, IDirect3DVertexBuffer9 *buffer, UINT offset,
                                  UINT stride) override;
   HRESULT WINAPI GetStreamSource(UINT stream, IDirect3DVertexBuffer9 **out, UINT *offset,
                                  UINT *stride) override;
   HRESULT WINAPI SetStreamSourceFreq(UINT stream, UINT frequency) override;
   HRESULT WINAPI GetStreamSourceFreq(UINT stream, UINT *frequency) override;
   HRESULT WINAPI SetIndices(IDirect3DIndexBuffer9 *buffer) override;
   HRESULT WINAPI GetIndices(IDirect3DIndexBuffer9 **out) override;

   // device_shaders.cpp
   HRESULT WINAPI CreateVertexShader(const DWORD *code, IDirect3DVertexShader9 **out) override;
   HRESULT WINAPI SetVertexShader(IDirect3DVertexShader9 *shader) override;
   HRESULT WINAPI GetVertexShader(IDirect3DVertexShader9 **out) override;
   HRESULT WINAPI SetVertexShaderConstantF(UINT first, const float *data, UINT count) override;
   HRESULT WINAPI GetVertexShaderConstantF(UINT first, float *data, UINT count) override;
   HRESULT WINAPI SetVertexShaderConstantI(UINT first, const int *data, UINT count) override;
   HRESULT WINAPI GetVertexShaderConstantI(UINT first, int *data, UINT count) override;
   HRESULT WINAPI SetVertexShaderConstantB(UINT first, const BOOL *data, UINT count) override;
   HRESULT WINAPI GetVertexShaderConstantB(UINT first, BOOL *data, UINT count) override;
   HRESULT WINAPI CreatePixelShader(const DWORD *code, IDirect3DPixelShader9 **out) override;
   HRESULT WINAPI SetPixelShader(IDirect3DPixelShader9 *shader) override;
   HRESULT WINAPI GetPixelShader(IDirect3DPixelShader9 **out) override;
   HRESULT WINAPI SetPixelShaderConstantF(UINT first, const float *data, UINT count) override;
   HRESULT WINAPI GetPixelShaderConstantF(UINT first, float *data, UINT count) override;
   HRESULT WINAPI SetPixelShaderConstantI(UINT first, const int *data, UINT count) override;
   HRESULT WINAPI GetPixelShaderConstantI(UINT first, int *data, UINT count) override;
   HRESULT WINAPI SetPixelShaderConstantB(UINT first, const BOOL *data, UINT count) override;
   HRESULT WINAPI GetPixelShaderConstantB(UINT first, BOOL *data, UINT count) override;

private:
   static constexpr UINT default_frame_latency = 3;

   Ref<dp2::Surface> make_surface(const dp2::ImageDesc &desc, dp2::SwapChain *chain) override;
   Ref<dp2::SwapChain> make_swap_chain() override;

   SwapChain &chain(UINT index) const { return static_cast<SwapChain &>(swap_chain(index)); }

   std::unordered_map<DWORD, Ref<Declaration>> fvf_declarations_;
   UINT frame_latency_ = default_frame_latency;
   INT gpu_priority_ = 0;
};

} // namespace d3dpipe::runtime::d3d9
