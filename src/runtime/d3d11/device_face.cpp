// SPDX-License-Identifier: MIT

#include "runtime/d3d11/context.h"

namespace d3dpipe::runtime::d3d11 {
namespace {

using dxgi::api_call;

template <class OldDesc, class NewDesc>
OldDesc resource_desc(const NewDesc *desc)
{
   auto old = load<OldDesc>(&required(desc, "the description"));
   old.MiscFlags = misc_flags_to_10(desc->MiscFlags);
   return old;
}

/// Has `make` create the Direct3D 10 object, and hands out its face.
template <class Old, class New, class Make>
HRESULT create(New **out, Make &&make, const char *method = __builtin_FUNCTION())
{
   if (out)
      *out = nullptr;
   return api_call(
      [&] {
         dxgi::ComPtr<Old> old;
         const HRESULT result = make(out ? old.GetAddressOf() : nullptr);
         return result == S_OK ? old->QueryInterface(IID_PPV_ARGS(out)) : result;
      },
      method);
}

template <class New>
HRESULT refuse(New **out, const char *method = __builtin_FUNCTION())
{
   if (out)
      *out = nullptr;
   return not_implemented(method);
}

class DeviceFace final : public dxgi::Face<ID3D11Device>, public Faces {
   using Data = D3D11_SUBRESOURCE_DATA;
   using OldData = D3D10_SUBRESOURCE_DATA;

public:
   DeviceFace(ID3D10Device1 &old, dxgi::PrivateStore &store)
      : WithPrivateData(old, store), old_(old), context_(make_context(old))
   {
   }

   HRESULT query(REFIID iid, void **object) override
   {
      return iid == __uuidof(ID3D11Device) ? dxgi::answer<ID3D11Device>(this, object)
                                           : E_NOINTERFACE;
   }

   HRESULT WINAPI CreateBuffer(const D3D11_BUFFER_DESC *desc, const Data *data,
                               ID3D11Buffer **out) override
   {
      return create<ID3D10Buffer>(out, [&](auto **made) {
         const auto old = resource_desc<D3D10_BUFFER_DESC>(desc);
         return old_.CreateBuffer(&old, same_layout<OldData>(data), made);
      });
   }

   HRESULT WINAPI CreateTexture1D(const D3D11_TEXTURE1D_DESC *desc, const Data *data,
                                  ID3D11Texture1D **out) override
   {
      return create<ID3D10Texture1D>(out, [&](auto **made) {
         const auto old = resource_desc<D3D10_TEXTURE1D_DESC>(desc);
         return old_.CreateTexture1D(&old, same_layout<OldData>(data), made);
      });
   }

   HRESULT WINAPI CreateTexture2D(const D3D11_TEXTURE2D_DESC *desc, const Data *data,
                                  ID3D11Texture2D **out) override
   {
      return create<ID3D10Texture2D>(out, [&](auto **made) {
         const auto old = resource_desc<D3D10_TEXTURE2D_DESC>(desc);
         return old_.CreateTexture2D(&old, same_layout<OldData>(data), made);
      });
   }

   HRESULT WINAPI CreateTexture3D(const D3D11_TEXTURE3D_DESC *desc, const Data *data,
                                  ID3D11Texture3D **out) override
   {
      return create<ID3D10Texture3D>(out, [&](auto **made) {
         const auto old = resource_desc<D3D10_TEXTURE3D_DESC>(desc);
         return old_.CreateTexture3D(&old, same_layout<OldData>(data), made);
      });
   }

   HRESULT WINAPI CreateShaderResourceView(ID3D11Resource *resource,
                                           const D3D11_SHADER_RESOURCE_VIEW_DESC *desc,
                                           ID3D11ShaderResourceView **out) override
   {
      return create<ID3D10ShaderResourceView>(out, [&](auto **made) {
         return old_.CreateShaderResourceView(as<ID3D10Resource>(resource).Get(),
                                              same_layout<D3D10_SHADER_RESOURCE_VIEW_DESC>(desc),
                                              made);
      });
   }

   HRESULT WINAPI CreateRenderTargetView(ID3D11Resource *resource,
                                         const D3D11_RENDER_TARGET_VIEW_DESC *desc,
                                         ID3D11RenderTargetView **out) override
   {
      return create<ID3D10RenderTargetView>(out, [&](auto **made) {
         return old_.CreateRenderTargetView(as<ID3D10Resource>(resource).Get(),
                                            same_layout<D3D10_RENDER_TARGET_VIEW_DESC>(desc), made);
      });
   }

   HRESULT WINAPI CreateDepthStencilView(ID3D11Resource *resource,
                                         const D3D11_DEPTH_STENCIL_VIEW_DESC *desc,
                                         ID3D11DepthStencilView **out) override
   {
      return create<ID3D10DepthStencilView>(out, [&](auto **made) {
         D3D10_DEPTH_STENCIL_VIEW_DESC old{};
         if (desc) {
            if (desc->Flags)
               reject("feature level 10.0 has no read-only depth-stencil views");
            old = {.Format = desc->Format,
                   .ViewDimension = D3D10_DSV_DIMENSION(desc->ViewDimension)};
            old.Texture2DArray = same_layout<D3D10_TEX2D_ARRAY_DSV>(desc->Texture2DArray);
         }
         return old_.CreateDepthStencilView(as<ID3D10Resource>(resource).Get(),
                                            desc ? &old : nullptr, made);
      });
   }

   HRESULT WINAPI CreateInputLayout(const D3D11_INPUT_ELEMENT_DESC *elements, UINT count,
                                    const void *code, SIZE_T size, ID3D11InputLayout **out) override
   {
      return create<ID3D10InputLayout>(out, [&](auto **made) {
         return old_.CreateInputLayout(same_layout<D3D10_INPUT_ELEMENT_DESC>(elements), count, code,
                                       size, made);
      });
   }

   HRESULT WINAPI CreateVertexShader(const void *code, SIZE_T size, ID3D11ClassLinkage *,
                                     ID3D11VertexShader **out) override
   {
      return create<ID3D10VertexShader>(
         out, [&](auto **made) { return old_.CreateVertexShader(code, size, made); });
   }

   HRESULT WINAPI CreateGeometryShader(const void *code, SIZE_T size, ID3D11ClassLinkage *,
                                       ID3D11GeometryShader **out) override
   {
      return create<ID3D10GeometryShader>(
         out, [&](auto **made) { return old_.CreateGeometryShader(code, size, made); });
   }

   HRESULT WINAPI CreatePixelShader(const void *code, SIZE_T size, ID3D11ClassLinkage *,
                                    ID3D11PixelShader **out) override
   {
      return create<ID3D10PixelShader>(
         out, [&](auto **made) { return old_.CreatePixelShader(code, size, made); });
   }

   HRESULT WINAPI CreateBlendState(const D3D11_BLEND_DESC *desc, ID3D11BlendState **out) override
   {
      return create<ID3D10BlendState1>(out, [&](auto **made) {
         return old_.CreateBlendState1(same_layout<D3D10_BLEND_DESC1>(desc), made);
      });
   }

   HRESULT WINAPI CreateDepthStencilState(const D3D11_DEPTH_STENCIL_DESC *desc,
                                          ID3D11DepthStencilState **out) override
   {
      return create<ID3D10DepthStencilState>(out, [&](auto **made) {
         return old_.CreateDepthStencilState(same_layout<D3D10_DEPTH_STENCIL_DESC>(desc), made);
      });
   }

   HRESULT WINAPI CreateRasterizerState(const D3D11_RASTERIZER_DESC *desc,
                                        ID3D11RasterizerState **out) override
   {
      return create<ID3D10RasterizerState>(out, [&](auto **made) {
         return old_.CreateRasterizerState(same_layout<D3D10_RASTERIZER_DESC>(desc), made);
      });
   }

   HRESULT WINAPI CreateSamplerState(const D3D11_SAMPLER_DESC *desc,
                                     ID3D11SamplerState **out) override
   {
      return create<ID3D10SamplerState>(out, [&](auto **made) {
         return old_.CreateSamplerState(same_layout<D3D10_SAMPLER_DESC>(desc), made);
      });
   }

   HRESULT WINAPI CreateQuery(const D3D11_QUERY_DESC *desc, ID3D11Query **out) override
   {
      return create<ID3D10Query>(out, [&](auto **made) {
         return old_.CreateQuery(same_layout<D3D10_QUERY_DESC>(desc), made);
      });
   }

   HRESULT WINAPI CreatePredicate(const D3D11_QUERY_DESC *desc, ID3D11Predicate **out) override
   {
      return create<ID3D10Predicate>(out, [&](auto **made) {
         return old_.CreatePredicate(same_layout<D3D10_QUERY_DESC>(desc), made);
      });
   }

   void WINAPI GetImmediateContext(ID3D11DeviceContext **context) override
   {
      *context = &context_->context();
      AddRef();
   }

   UINT WINAPI GetCreationFlags() override
   {
      // The flags whose meaning is the same.
      return old_.GetCreationFlags() &
             (D3D11_CREATE_DEVICE_SINGLETHREADED | D3D11_CREATE_DEVICE_DEBUG |
              D3D11_CREATE_DEVICE_BGRA_SUPPORT);
   }

   // clang-format off
   D3D_FEATURE_LEVEL WINAPI GetFeatureLevel() override { return D3D_FEATURE_LEVEL_10_0; }
   HRESULT WINAPI GetDeviceRemovedReason() override { return old_.GetDeviceRemovedReason(); }
   HRESULT WINAPI SetExceptionMode(UINT flags) override { return old_.SetExceptionMode(flags); }
   UINT WINAPI GetExceptionMode() override { return old_.GetExceptionMode(); }
   HRESULT WINAPI OpenSharedResource(HANDLE handle, REFIID iid, void **out) override
   { return old_.OpenSharedResource(handle, iid, out); }
   HRESULT WINAPI CheckFormatSupport(DXGI_FORMAT format, UINT *support) override
   { return old_.CheckFormatSupport(format, support); }
   HRESULT WINAPI CheckMultisampleQualityLevels(DXGI_FORMAT format, UINT samples, UINT *out) override
   { return old_.CheckMultisampleQualityLevels(format, samples, out); }
   void WINAPI CheckCounterInfo(D3D11_COUNTER_INFO *info) override
   { old_.CheckCounterInfo(reinterpret_cast<D3D10_COUNTER_INFO *>(info)); }

   // Direct3D 10 has no such objects, or describes them otherwise.
   HRESULT WINAPI CreateUnorderedAccessView(ID3D11Resource *, const D3D11_UNORDERED_ACCESS_VIEW_DESC *,
                                            ID3D11UnorderedAccessView **out) override
   { return refuse(out); }
   HRESULT WINAPI CreateGeometryShaderWithStreamOutput(const void *, SIZE_T,
                                                       const D3D11_SO_DECLARATION_ENTRY *, UINT,
                                                       const UINT *, UINT, UINT, ID3D11ClassLinkage *,
                                                       ID3D11GeometryShader **out) override
   { return refuse(out); }
   HRESULT WINAPI CreateHullShader(const void *, SIZE_T, ID3D11ClassLinkage *,
                                   ID3D11HullShader **out) override { return refuse(out); }
   HRESULT WINAPI CreateDomainShader(const void *, SIZE_T, ID3D11ClassLinkage *,
                                     ID3D11DomainShader **out) override { return refuse(out); }
   HRESULT WINAPI CreateComputeShader(const void *, SIZE_T, ID3D11ClassLinkage *,
                                      ID3D11ComputeShader **out) override { return refuse(out); }
   HRESULT WINAPI CreateClassLinkage(ID3D11ClassLinkage **out) override { return refuse(out); }
   HRESULT WINAPI CreateCounter(const D3D11_COUNTER_DESC *, ID3D11Counter **out) override
   { return refuse(out); }
   HRESULT WINAPI CreateDeferredContext(UINT, ID3D11DeviceContext **out) override
   { return refuse(out); }
   HRESULT WINAPI CheckCounter(const D3D11_COUNTER_DESC *, D3D11_COUNTER_TYPE *, UINT *, LPSTR, UINT *,
                               LPSTR, UINT *, LPSTR, UINT *) override { return not_implemented(); }
   HRESULT WINAPI CheckFeatureSupport(D3D11_FEATURE, void *, UINT) override
   { return not_implemented(); }
   // clang-format on

private:
   ID3D10Device1 &old_;
   std::unique_ptr<ContextHolder> context_;
};

} // namespace

std::unique_ptr<Faces> make_device_faces(ID3D10Device1 &device, dxgi::PrivateStore &store)
{
   return std::make_unique<DeviceFace>(device, store);
}

} // namespace d3dpipe::runtime::d3d11
