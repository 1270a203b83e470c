// SPDX-License-Identifier: MIT

#include "runtime/d3d11/context.h"

#include "runtime/d3d11/disabled_context.h"

namespace d3dpipe::runtime::d3d11 {
namespace {

class Context final : public DisabledContext, public ContextHolder {
public:
   explicit Context(ID3D10Device &device) : DisabledContext(device, store_), device_(device) {}

   ID3D11DeviceContext &context() override { return *this; }

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override
   {
      // ID3D11Multithread is ID3D10Multithread under a new name.
      if (!object || iid == __uuidof(ID3D10Multithread))
         return device_.QueryInterface(iid, object);
      *object = nullptr;
      return dxgi::is_one_of<ID3D11DeviceContext, ID3D11DeviceChild, IUnknown>(iid)
                ? dxgi::answer<ID3D11DeviceContext>(this, object)
                : E_NOINTERFACE;
   }

   void WINAPI GetDevice(ID3D11Device **device) override
   {
      *device = as<ID3D11Device>(&device_).Detach();
   }
   D3D11_DEVICE_CONTEXT_TYPE WINAPI GetType() override { return D3D11_DEVICE_CONTEXT_IMMEDIATE; }
   UINT WINAPI GetContextFlags() override { return 0; }
   HRESULT WINAPI FinishCommandList(BOOL, ID3D11CommandList **) override
   {
      return DXGI_ERROR_INVALID_CALL;
   }
   void WINAPI Flush() override { device_.Flush(); }

   HRESULT WINAPI Map(ID3D11Resource *resource, UINT index, D3D11_MAP type, UINT flags,
                      D3D11_MAPPED_SUBRESOURCE *mapped) override;
   void WINAPI Unmap(ID3D11Resource *resource, UINT index) override;
   HRESULT WINAPI GetData(ID3D11Asynchronous *query, void *data, UINT size, UINT flags) override;

   void WINAPI Begin(ID3D11Asynchronous *query) override
   {
      if (const auto old = as<ID3D10Asynchronous>(query))
         old->Begin();
   }

   void WINAPI End(ID3D11Asynchronous *query) override
   {
      if (const auto old = as<ID3D10Asynchronous>(query))
         old->End();
   }

   void WINAPI UpdateSubresource(ID3D11Resource *dest, UINT index, const D3D11_BOX *box,
                                 const void *data, UINT row_pitch, UINT slice_pitch) override
   {
      device_.UpdateSubresource(as<ID3D10Resource>(dest).Get(), index, same_layout<D3D10_BOX>(box),
                                data, row_pitch, slice_pitch);
   }

   void WINAPI CopySubresourceRegion(ID3D11Resource *dest, UINT dest_index, UINT x, UINT y, UINT z,
                                     ID3D11Resource *source, UINT source_index,
                                     const D3D11_BOX *box) override
   {
      device_.CopySubresourceRegion(as<ID3D10Resource>(dest).Get(), dest_index, x, y, z,
                                    as<ID3D10Resource>(source).Get(), source_index,
                                    same_layout<D3D10_BOX>(box));
   }

   void WINAPI CopyResource(ID3D11Resource *dest, ID3D11Resource *source) override
   {
      device_.CopyResource(as<ID3D10Resource>(dest).Get(), as<ID3D10Resource>(source).Get());
   }

   void WINAPI ResolveSubresource(ID3D11Resource *dest, UINT dest_index, ID3D11Resource *source,
                                  UINT source_index, DXGI_FORMAT format) override
   {
      device_.ResolveSubresource(as<ID3D10Resource>(dest).Get(), dest_index,
                                 as<ID3D10Resource>(source).Get(), source_index, format);
   }

   void WINAPI ClearRenderTargetView(ID3D11RenderTargetView *view, const FLOAT color[4]) override
   {
      device_.ClearRenderTargetView(as<ID3D10RenderTargetView>(view).Get(), color);
   }

   void WINAPI ClearDepthStencilView(ID3D11DepthStencilView *view, UINT flags, FLOAT depth,
                                     UINT8 stencil) override
   {
      device_.ClearDepthStencilView(as<ID3D10DepthStencilView>(view).Get(), flags, depth, stencil);
   }

   void WINAPI GenerateMips(ID3D11ShaderResourceView *view) override
   {
      device_.GenerateMips(as<ID3D10ShaderResourceView>(view).Get());
   }

private:
   dxgi::PrivateStore store_;
   ID3D10Device &device_;
};

HRESULT Context::Map(ID3D11Resource *resource, UINT index, D3D11_MAP new_type, UINT flags,
                     D3D11_MAPPED_SUBRESOURCE *mapped)
{
   if (!mapped)
      return E_INVALIDARG;
   *mapped = {};

   // Each of the old structures is how the new one begins.
   const auto type = D3D10_MAP(new_type);
   if (const auto buffer = as<ID3D10Buffer>(resource); buffer && index == 0)
      return buffer->Map(type, flags, &mapped->pData);
   if (const auto texture = as<ID3D10Texture1D>(resource))
      return texture->Map(index, type, flags, &mapped->pData);
   if (const auto texture = as<ID3D10Texture2D>(resource))
      return texture->Map(index, type, flags, reinterpret_cast<D3D10_MAPPED_TEXTURE2D *>(mapped));
   if (const auto texture = as<ID3D10Texture3D>(resource))
      return texture->Map(index, type, flags, reinterpret_cast<D3D10_MAPPED_TEXTURE3D *>(mapped));
   return E_INVALIDARG;
}

void Context::Unmap(ID3D11Resource *resource, UINT index)
{
   if (const auto buffer = as<ID3D10Buffer>(resource))
      buffer->Unmap();
   if (const auto texture = as<ID3D10Texture1D>(resource))
      texture->Unmap(index);
   if (const auto texture = as<ID3D10Texture2D>(resource))
      texture->Unmap(index);
   if (const auto texture = as<ID3D10Texture3D>(resource))
      texture->Unmap(index);
}

HRESULT Context::GetData(ID3D11Asynchronous *query, void *data, UINT size, UINT flags)
{
   const auto old = as<ID3D10Asynchronous>(query);
   if (!old || (size && size != query->GetDataSize()))
      return E_INVALIDARG;

   // Direct3D 11's statistics add the stages that this device lacks.
   const UINT old_size = size ? old->GetDataSize() : 0;
   const HRESULT result = old->GetData(data, old_size, flags);
   if (result == S_OK && size)
      std::memset(static_cast<std::byte *>(data) + old_size, 0, size - old_size);
   return result;
}

} // namespace

std::unique_ptr<ContextHolder> make_context(ID3D10Device &device)
{
   return std::make_unique<Context>(device);
}

} // namespace d3dpipe::runtime::d3d11
