// SPDX-License-Identifier: MIT

// The device's children that are no resources.

#pragma once

#include "runtime/dp2/query.h"
#include "runtime/dp2/state_block.h"
#include "runtime/facade/child.h"

namespace d3dpipe::runtime::d3d9 {

class Declaration final : public ChildFacade<dp2::Declaration, IDirect3DVertexDeclaration9> {
public:
   using ChildFacade::ChildFacade;

   HRESULT WINAPI GetDeclaration(D3DVERTEXELEMENT9 *out, UINT *count) override
   {
      return call([&] {
         required(count, "the count") = elements().size() + 1;
         if (!out)
            return;
         for (const d3d::VertexElement &element : elements())
            *out++ = load<D3DVERTEXELEMENT9>(&element);
         *out = D3DDECL_END();
      });
   }
};

template <class Interface>
class Shader final : public ChildFacade<dp2::Shader, Interface> {
public:
   using ChildFacade<dp2::Shader, Interface>::ChildFacade;

   HRESULT WINAPI GetFunction(void *data, UINT *size) override
   {
      return this->call([&] {
         const Bytes bytes = this->code();
         if (data && required(size, "the size") < bytes.size())
            reject("the shader has %zu bytes, but there is room for %u", bytes.size(), *size);
         required(size, "the size") = bytes.size();
         if (data)
            std::memcpy(data, bytes.data(), bytes.size());
      });
   }
};

using VertexShader = Shader<IDirect3DVertexShader9>;
using PixelShader = Shader<IDirect3DPixelShader9>;

class StateBlock final : public ChildFacade<dp2::StateBlock, IDirect3DStateBlock9> {
public:
   using ChildFacade::ChildFacade;

   HRESULT WINAPI Capture() override
   {
      return call([&] { capture(); });
   }

   HRESULT WINAPI Apply() override
   {
      return call([&] { apply(); });
   }
};

class Query final : public ChildFacade<dp2::Query, IDirect3DQuery9> {
public:
   using ChildFacade::ChildFacade;

   D3DQUERYTYPE WINAPI GetType() override { return D3DQUERYTYPE(type()); }
   DWORD WINAPI GetDataSize() override { return result_size(type()); }

   HRESULT WINAPI Issue(DWORD flags) override
   {
      return call([&] { issue(flags); });
   }

   /// Always flushes, since programs that forget D3DGETDATA_FLUSH would wait for ever.
   HRESULT WINAPI GetData(void *data, DWORD size, DWORD) override
   {
      return call([&] {
         if (!data && size)
            reject("the data is NULL");
         const size_t room = std::min<size_t>(size, sizeof(uint64_t));
         return get_result({static_cast<std::byte *>(data), room}) ? S_OK : S_FALSE;
      });
   }
};

} // namespace d3dpipe::runtime::d3d9
