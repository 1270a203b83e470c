// SPDX-License-Identifier: MIT

// Buffers and textures as the program sees them.

#pragma once

#include "runtime/d3d10/dxgi_faces.h"

namespace d3dpipe::runtime::d3d10 {

template <class Interface>
class ResourceObject : public ChildObject<Resource, Interface, ID3D10Resource> {
   using Base = ChildObject<Resource, Interface, ID3D10Resource>;

public:
   using Base::Base;

   ID3D10Resource &api() final { return *this; }

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) final
   {
      if (object && dxgi_faces_.query(iid, object))
         return S_OK;
      return Base::QueryInterface(iid, object);
   }

   void WINAPI GetType(D3D10_RESOURCE_DIMENSION *type) final { *type = this->shape().dimension; }
   void WINAPI SetEvictionPriority(UINT priority) final { this->eviction_priority = priority; }
   UINT WINAPI GetEvictionPriority() final { return this->eviction_priority; }

private:
   DxgiFaces dxgi_faces_{*this, *this};
};

class Buffer final : public ResourceObject<ID3D10Buffer> {
public:
   using ResourceObject::ResourceObject;

   HRESULT WINAPI Map(D3D10_MAP type, UINT flags, void **data) override;
   void WINAPI Unmap() override;
   void WINAPI GetDesc(D3D10_BUFFER_DESC *desc) override;
};

class Texture1D final : public ResourceObject<ID3D10Texture1D> {
public:
   using ResourceObject::ResourceObject;

   HRESULT WINAPI Map(UINT index, D3D10_MAP type, UINT flags, void **data) override;
   void WINAPI Unmap(UINT index) override;
   void WINAPI GetDesc(D3D10_TEXTURE1D_DESC *desc) override;
};

class Texture2D final : public ResourceObject<ID3D10Texture2D> {
public:
   using ResourceObject::ResourceObject;

   HRESULT WINAPI Map(UINT index, D3D10_MAP type, UINT flags, D3D10_MAPPED_TEXTURE2D *out) override;
   void WINAPI Unmap(UINT index) override;
   void WINAPI GetDesc(D3D10_TEXTURE2D_DESC *desc) override;
};

class Texture3D final : public ResourceObject<ID3D10Texture3D> {
public:
   using ResourceObject::ResourceObject;

   HRESULT WINAPI Map(UINT index, D3D10_MAP type, UINT flags, D3D10_MAPPED_TEXTURE3D *out) override;
   void WINAPI Unmap(UINT index) override;
   void WINAPI GetDesc(D3D10_TEXTURE3D_DESC *desc) override;
};

} // namespace d3dpipe::runtime::d3d10
