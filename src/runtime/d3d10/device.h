// SPDX-License-Identifier: MIT

// ID3D10Device. Its methods are in device.cpp, device_create.cpp, device_bind.cpp and
// device_work.cpp, and do little but check pointers and take the lock.

#pragma once

#include "runtime/d3d10/device_faces.h"
#include "runtime/d3d10/pipeline.h"

namespace d3dpipe::runtime::d3d10 {

/// ID3D10Device1 is here for programs that ask d3d10_1.dll for feature level 10.0.
class Device final : public dxgi::Object<ID3D10Device1, ID3D10Device> {
public:
   Device(IDXGIAdapter &adapter, UINT flags);

   Channel &channel() { return channel_; }
   Pipeline &pipeline() { return pipeline_; }
   StateTable &states() { return states_; }

   // clang-format off
   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI GetDeviceRemovedReason() override
   {
      return channel_.lost() ? DXGI_ERROR_DEVICE_RESET : S_OK;
   }
   HRESULT WINAPI SetExceptionMode(UINT flags) override;
   UINT WINAPI GetExceptionMode() override { return exception_mode_; }
   UINT WINAPI GetCreationFlags() override { return flags_; }
   D3D10_FEATURE_LEVEL1 WINAPI GetFeatureLevel() override { return D3D10_FEATURE_LEVEL_10_0; }
   HRESULT WINAPI CheckFormatSupport(DXGI_FORMAT, UINT *support) override;
   HRESULT WINAPI CheckMultisampleQualityLevels(DXGI_FORMAT, UINT samples, UINT *levels) override;
   void WINAPI CheckCounterInfo(D3D10_COUNTER_INFO *info) override;
   HRESULT WINAPI CheckCounter(const D3D10_COUNTER_DESC *, D3D10_COUNTER_TYPE *, UINT *, char *,
                               UINT *, char *, UINT *, char *, UINT *) override;
   HRESULT WINAPI CreateCounter(const D3D10_COUNTER_DESC *, ID3D10Counter **) override;
   HRESULT WINAPI OpenSharedResource(HANDLE, REFIID, void **) override;
   void WINAPI SetTextFilterSize(UINT width, UINT height) override;
   void WINAPI GetTextFilterSize(UINT *width, UINT *height) override;

   // device_create.cpp
   using Data = D3D10_SUBRESOURCE_DATA;
   HRESULT WINAPI CreateBuffer(const D3D10_BUFFER_DESC *, const Data *, ID3D10Buffer **) override;
   HRESULT WINAPI CreateTexture1D(const D3D10_TEXTURE1D_DESC *, const Data *,
                                  ID3D10Texture1D **) override;
   HRESULT WINAPI CreateTexture2D(const D3D10_TEXTURE2D_DESC *, const Data *,
                                  ID3D10Texture2D **) override;
   HRESULT WINAPI CreateTexture3D(const D3D10_TEXTURE3D_DESC *, const Data *,
                                  ID3D10Texture3D **) override;
   HRESULT WINAPI CreateShaderResourceView(ID3D10Resource *, const D3D10_SHADER_RESOURCE_VIEW_DESC *,
                                           ID3D10ShaderResourceView **) override;
   HRESULT WINAPI CreateShaderResourceView1(ID3D10Resource *,
                                            const D3D10_SHADER_RESOURCE_VIEW_DESC1 *,
                                            ID3D10ShaderResourceView1 **) override;
   HRESULT WINAPI CreateRenderTargetView(ID3D10Resource *, const D3D10_RENDER_TARGET_VIEW_DESC *,
                                         ID3D10RenderTargetView **) override;
   HRESULT WINAPI CreateDepthStencilView(ID3D10Resource *, const D3D10_DEPTH_STENCIL_VIEW_DESC *,
                                         ID3D10DepthStencilView **) override;
   HRESULT WINAPI CreateInputLayout(const D3D10_INPUT_ELEMENT_DESC *, UINT count, const void *code,
                                    SIZE_T size, ID3D10InputLayout **) override;
   HRESULT WINAPI CreateVertexShader(const void *, SIZE_T, ID3D10VertexShader **) override;
   HRESULT WINAPI CreateGeometryShader(const void *, SIZE_T, ID3D10GeometryShader **) override;
   HRESULT WINAPI CreateGeometryShaderWithStreamOutput(const void *code, SIZE_T size,
                                                       const D3D10_SO_DECLARATION_ENTRY *, UINT count,
                                                       UINT stride, ID3D10GeometryShader **) override;
   HRESULT WINAPI CreatePixelShader(const void *, SIZE_T, ID3D10PixelShader **) override;
   HRESULT WINAPI CreateBlendState(const D3D10_BLEND_DESC *, ID3D10BlendState **) override;
   HRESULT WINAPI CreateBlendState1(const D3D10_BLEND_DESC1 *, ID3D10BlendState1 **) override;
   HRESULT WINAPI CreateDepthStencilState(const D3D10_DEPTH_STENCIL_DESC *,
                                          ID3D10DepthStencilState **) override;
   HRESULT WINAPI CreateRasterizerState(const D3D10_RASTERIZER_DESC *,
                                        ID3D10RasterizerState **) override;
   HRESULT WINAPI CreateSamplerState(const D3D10_SAMPLER_DESC *, ID3D10SamplerState **) override;
   HRESULT WINAPI CreateQuery(const D3D10_QUERY_DESC *, ID3D10Query **) override;
   HRESULT WINAPI CreatePredicate(const D3D10_QUERY_DESC *, ID3D10Predicate **) override;

   // device_bind.cpp
   void WINAPI VSSetShader(ID3D10VertexShader *) override;
   void WINAPI VSGetShader(ID3D10VertexShader **) override;
   void WINAPI VSSetConstantBuffers(UINT, UINT, ID3D10Buffer *const *) override;
   void WINAPI VSGetConstantBuffers(UINT, UINT, ID3D10Buffer **) override;
   void WINAPI VSSetShaderResources(UINT, UINT, ID3D10ShaderResourceView *const *) override;
   void WINAPI VSGetShaderResources(UINT, UINT, ID3D10ShaderResourceView **) override;
   void WINAPI VSSetSamplers(UINT, UINT, ID3D10SamplerState *const *) override;
   void WINAPI VSGetSamplers(UINT, UINT, ID3D10SamplerState **) override;
   void WINAPI GSSetShader(ID3D10GeometryShader *) override;
   void WINAPI GSGetShader(ID3D10GeometryShader **) override;
   void WINAPI GSSetConstantBuffers(UINT, UINT, ID3D10Buffer *const *) override;
   void WINAPI GSGetConstantBuffers(UINT, UINT, ID3D10Buffer **) override;
   void WINAPI GSSetShaderResources(UINT, UINT, ID3D10ShaderResourceView *const *) override;
   void WINAPI GSGetShaderResources(UINT, UINT, ID3D10ShaderResourceView **) override;
   void WINAPI GSSetSamplers(UINT, UINT, ID3D10SamplerState *const *) override;
   void WINAPI GSGetSamplers(UINT, UINT, ID3D10SamplerState **) override;
   void WINAPI PSSetShader(ID3D10PixelShader *) override;
   void WINAPI PSGetShader(ID3D10PixelShader **) override;
   void WINAPI PSSetConstantBuffers(UINT, UINT, ID3D10Buffer *const *) override;
   void WINAPI PSGetConstantBuffers(UINT, UINT, ID3D10Buffer **) override;
   void WINAPI PSSetShaderResources(UINT, UINT, ID3D10ShaderResourceView *const *) override;
   void WINAPI PSGetShaderResources(UINT, UINT, ID3D10ShaderResourceView **) override;
   void WINAPI PSSetSamplers(UINT, UINT, ID3D10SamplerState *const *) override;
   void WINAPI PSGetSamplers(UINT, UINT, ID3D10SamplerState **) override;

   void WINAPI IASetInputLayout(ID3D10InputLayout *) override;
   void WINAPI IAGetInputLayout(ID3D10InputLayout **) override;
   void WINAPI IASetVertexBuffers(UINT, UINT, ID3D10Buffer *const *, const UINT *strides,
                                  const UINT *offsets) override;
   void WINAPI IAGetVertexBuffers(UINT, UINT, ID3D10Buffer **, UINT *strides, UINT *offsets) override;
   void WINAPI IASetIndexBuffer(ID3D10Buffer *, DXGI_FORMAT, UINT offset) override;
   void WINAPI IAGetIndexBuffer(ID3D10Buffer **, DXGI_FORMAT *, UINT *offset) override;
   void WINAPI IASetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY) override;
   void WINAPI IAGetPrimitiveTopology(D3D10_PRIMITIVE_TOPOLOGY *) override;
   void WINAPI SOSetTargets(UINT, ID3D10Buffer *const *, const UINT *offsets) override;
   void WINAPI SOGetTargets(UINT, ID3D10Buffer **, UINT *offsets) override;
   void WINAPI RSSetState(ID3D10RasterizerState *) override;
   void WINAPI RSGetState(ID3D10RasterizerState **) override;
   void WINAPI RSSetViewports(UINT, const D3D10_VIEWPORT *) override;
   void WINAPI RSGetViewports(UINT *, D3D10_VIEWPORT *) override;
   void WINAPI RSSetScissorRects(UINT, const D3D10_RECT *) override;
   void WINAPI RSGetScissorRects(UINT *, D3D10_RECT *) override;
   void WINAPI OMSetRenderTargets(UINT, ID3D10RenderTargetView *const *,
                                  ID3D10DepthStencilView *) override;
   void WINAPI OMGetRenderTargets(UINT, ID3D10RenderTargetView **, ID3D10DepthStencilView **) override;
   void WINAPI OMSetBlendState(ID3D10BlendState *, const FLOAT factor[4], UINT mask) override;
   void WINAPI OMGetBlendState(ID3D10BlendState **, FLOAT factor[4], UINT *mask) override;
   void WINAPI OMSetDepthStencilState(ID3D10DepthStencilState *, UINT stencil_ref) override;
   void WINAPI OMGetDepthStencilState(ID3D10DepthStencilState **, UINT *stencil_ref) override;
   void WINAPI SetPredication(ID3D10Predicate *, BOOL value) override;
   void WINAPI GetPredication(ID3D10Predicate **, BOOL *value) override;
   void WINAPI ClearState() override;

   // device_work.cpp
   void WINAPI Draw(UINT count, UINT start) override;
   void WINAPI DrawIndexed(UINT count, UINT start, INT base) override;
   void WINAPI DrawInstanced(UINT count, UINT instances, UINT start, UINT start_instance) override;
   void WINAPI DrawIndexedInstanced(UINT count, UINT instances, UINT start, INT base,
                                    UINT start_instance) override;
   void WINAPI DrawAuto() override;
   void WINAPI ClearRenderTargetView(ID3D10RenderTargetView *, const FLOAT color[4]) override;
   void WINAPI ClearDepthStencilView(ID3D10DepthStencilView *, UINT flags, FLOAT depth,
                                     UINT8 stencil) override;
   void WINAPI GenerateMips(ID3D10ShaderResourceView *) override;
   void WINAPI UpdateSubresource(ID3D10Resource *, UINT index, const D3D10_BOX *, const void *data,
                                 UINT row_pitch, UINT slice_pitch) override;
   void WINAPI CopySubresourceRegion(ID3D10Resource *dest, UINT dest_index, UINT x, UINT y, UINT z,
                                     ID3D10Resource *source, UINT source_index,
                                     const D3D10_BOX *) override;
   void WINAPI CopyResource(ID3D10Resource *dest, ID3D10Resource *source) override;
   void WINAPI ResolveSubresource(ID3D10Resource *dest, UINT dest_index, ID3D10Resource *source,
                                  UINT source_index, DXGI_FORMAT) override;
   void WINAPI Flush() override;
   // clang-format on

   /// Runs the body of a method under the lock.
   template <class Body>
   HRESULT locked(Body &&body, const char *method = __builtin_FUNCTION()) noexcept
   {
      const Lock held = channel_.lock();
      return api_call(body, method);
   }

private:
   const UINT flags_;
   UINT exception_mode_ = 0;

   // Bound objects die with the pipeline, and need the two before it.
   Channel channel_;
   StateTable states_;
   Pipeline pipeline_{channel_};

   DxgiDevice dxgi_device_;
   Multithread multithread_{*this};
   SwapChainMaker swap_chain_maker_{*this};
   std::unique_ptr<d3d11::Faces> d3d11_faces_;
};

} // namespace d3dpipe::runtime::d3d10
