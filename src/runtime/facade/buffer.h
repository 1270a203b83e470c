// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/buffer.h"
#include "runtime/facade/child.h"

namespace d3dpipe::runtime {
inline namespace facade {

using LockedBytes = std::conditional_t<DIRECT3D_API == 9, void, BYTE>;

template <D3DRESOURCETYPE type, class Interface>
class BufferFacade : public ResourceFacade<type, dp2::Buffer, Interface> {
public:
   using ResourceFacade<type, dp2::Buffer, Interface>::ResourceFacade;

   void WINAPI PreLoad() override
   {
      this->call([&] { this->upload(); });
   }

   HRESULT WINAPI Lock(UINT offset, UINT size, LockedBytes **data, DWORD flags) override
   {
      return this->call([&] {
         LockedBytes *&result = cleared(data);
         result = static_cast<LockedBytes *>(this->lock(offset, size, flags));
      });
   }

   HRESULT WINAPI Unlock() override
   {
      return this->call([&] { this->unlock(); });
   }
};

class VertexBuffer final : public BufferFacade<D3DRTYPE_VERTEXBUFFER, IVertexBuffer> {
public:
   using BufferFacade::BufferFacade;

   HRESULT WINAPI GetDesc(D3DVERTEXBUFFER_DESC *out) override
   {
      return call([&] {
         required(out, "the description") = {D3DFMT_VERTEXDATA, GetType(),   desc().usage,
                                             D3DPOOL(pool()),   desc().size, desc().fvf};
      });
   }
};

class IndexBuffer final : public BufferFacade<D3DRTYPE_INDEXBUFFER, IIndexBuffer> {
public:
   using BufferFacade::BufferFacade;

   HRESULT WINAPI GetDesc(D3DINDEXBUFFER_DESC *out) override
   {
      const D3DFORMAT format = desc().index_size == 2 ? D3DFMT_INDEX16 : D3DFMT_INDEX32;
      return call([&] {
         required(out, "the description") = {format, GetType(), desc().usage, D3DPOOL(pool()),
                                             desc().size};
      });
   }
};

inline uint32_t index_size(D3DFORMAT format)
{
   if (format != D3DFMT_INDEX16 && format != D3DFMT_INDEX32)
      reject("%u is no format of indices", unsigned(format));
   return format == D3DFMT_INDEX16 ? 2 : 4;
}

} // namespace facade
} // namespace d3dpipe::runtime
