// SPDX-License-Identifier: MIT

#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

/// With no `out`, the program only asks whether the object could be made.
template <class Interface, class Make>
HRESULT create(Device &device, Interface **out, Make &&make_object,
               const char *method = __builtin_FUNCTION())
{
   if (out)
      *out = nullptr;
   return device.locked(
      [&] {
         const auto object = make_object();
         if (!out)
            return S_FALSE;
         *out = hand_out(object);
         return S_OK;
      },
      method);
}

template <class Desc>
const Desc &given(const Desc *desc)
{
   return required(desc, "the description");
}

Bytes bytecode(const void *code, SIZE_T size)
{
   return {&required(static_cast<const std::byte *>(code), "the bytecode"), size};
}

template <class Element>
std::span<const Element> elements(const Element *first, UINT count)
{
   if (count && !first)
      reject("there are %u elements, but their pointer is NULL", count);
   return {first, count};
}

template <class Object>
Ref<Object> make_view(Device &device, ID3D10Resource *resource, const void *desc)
{
   return make<Object>(Resource::from(device, resource, "the resource"), desc);
}

} // namespace

HRESULT Device::CreateBuffer(const D3D10_BUFFER_DESC *desc, const Data *data, ID3D10Buffer **out)
{
   return create(*this, out, [&] { return make<Buffer>(*this, shape_of(given(desc)), data); });
}

HRESULT Device::CreateTexture1D(const D3D10_TEXTURE1D_DESC *desc, const Data *data,
                                ID3D10Texture1D **out)
{
   return create(*this, out, [&] { return make<Texture1D>(*this, shape_of(given(desc)), data); });
}

HRESULT Device::CreateTexture2D(const D3D10_TEXTURE2D_DESC *desc, const Data *data,
                                ID3D10Texture2D **out)
{
   return create(*this, out, [&] { return make<Texture2D>(*this, shape_of(given(desc)), data); });
}

HRESULT Device::CreateTexture3D(const D3D10_TEXTURE3D_DESC *desc, const Data *data,
                                ID3D10Texture3D **out)
{
   return create(*this, out, [&] { return make<Texture3D>(*this, shape_of(given(desc)), data); });
}

HRESULT Device::CreateShaderResourceView(ID3D10Resource *resource,
                                         const D3D10_SHADER_RESOURCE_VIEW_DESC *desc,
                                         ID3D10ShaderResourceView **out)
{
   return create(*this, out, [&] { return make_view<ShaderView>(*this, resource, desc); });
}

HRESULT Device::CreateShaderResourceView1(ID3D10Resource *resource,
                                          const D3D10_SHADER_RESOURCE_VIEW_DESC1 *desc,
                                          ID3D10ShaderResourceView1 **out)
{
   return create(*this, out, [&] { return make_view<ShaderView>(*this, resource, desc); });
}

HRESULT Device::CreateRenderTargetView(ID3D10Resource *resource,
                                       const D3D10_RENDER_TARGET_VIEW_DESC *desc,
                                       ID3D10RenderTargetView **out)
{
   return create(*this, out, [&] { return make_view<TargetView>(*this, resource, desc); });
}

HRESULT Device::CreateDepthStencilView(ID3D10Resource *resource,
                                       const D3D10_DEPTH_STENCIL_VIEW_DESC *desc,
                                       ID3D10DepthStencilView **out)
{
   return create(*this, out, [&] { return make_view<DepthView>(*this, resource, desc); });
}

HRESULT Device::CreateInputLayout(const D3D10_INPUT_ELEMENT_DESC *descs, UINT count,
                                  const void *code, SIZE_T size, ID3D10InputLayout **out)
{
   return create(*this, out, [&] {
      return make<InputLayout>(*this, elements(descs, count), bytecode(code, size));
   });
}

HRESULT Device::CreateVertexShader(const void *code, SIZE_T size, ID3D10VertexShader **out)
{
   return create(*this, out, [&] {
      return make<VertexShader>(*this, D3DPIPE_STAGE_VERTEX, bytecode(code, size));
   });
}

HRESULT Device::CreateGeometryShader(const void *code, SIZE_T size, ID3D10GeometryShader **out)
{
   return create(*this, out, [&] {
      return make<GeometryShader>(*this, D3DPIPE_STAGE_GEOMETRY, bytecode(code, size));
   });
}

HRESULT Device::CreateGeometryShaderWithStreamOutput(const void *code, SIZE_T size,
                                                     const D3D10_SO_DECLARATION_ENTRY *entries,
                                                     UINT count, UINT stride,
                                                     ID3D10GeometryShader **out)
{
   return create(*this, out, [&] {
      return make<GeometryShader>(*this, bytecode(code, size),
                                  StreamOutput{elements(entries, count), stride});
   });
}

HRESULT Device::CreatePixelShader(const void *code, SIZE_T size, ID3D10PixelShader **out)
{
   return create(*this, out, [&] {
      return make<PixelShader>(*this, D3DPIPE_STAGE_PIXEL, bytecode(code, size));
   });
}

HRESULT Device::CreateBlendState(const D3D10_BLEND_DESC *desc, ID3D10BlendState **out)
{
   return create(*this, out, [&] { return make_state(*this, given(desc)); });
}

HRESULT Device::CreateBlendState1(const D3D10_BLEND_DESC1 *desc, ID3D10BlendState1 **out)
{
   return create(*this, out, [&] { return make_state(*this, given(desc)); });
}

HRESULT Device::CreateDepthStencilState(const D3D10_DEPTH_STENCIL_DESC *desc,
                                        ID3D10DepthStencilState **out)
{
   return create(*this, out, [&] { return make_state(*this, given(desc)); });
}

HRESULT Device::CreateRasterizerState(const D3D10_RASTERIZER_DESC *desc,
                                      ID3D10RasterizerState **out)
{
   return create(*this, out, [&] { return make_state(*this, given(desc)); });
}

HRESULT Device::CreateSamplerState(const D3D10_SAMPLER_DESC *desc, ID3D10SamplerState **out)
{
   return create(*this, out, [&] { return make_state(*this, given(desc)); });
}

HRESULT Device::CreateQuery(const D3D10_QUERY_DESC *desc, ID3D10Query **out)
{
   return create(*this, out, [&] { return make<Query>(*this, given(desc)); });
}

HRESULT Device::CreatePredicate(const D3D10_QUERY_DESC *desc, ID3D10Predicate **out)
{
   return create(*this, out, [&] {
      if (!Query::is_predicate(given(desc).Query))
         reject("query type %u is not a predicate", desc->Query);
      return make<Query>(*this, *desc);
   });
}

} // namespace d3dpipe::runtime::d3d10
