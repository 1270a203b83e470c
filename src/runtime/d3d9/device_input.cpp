// SPDX-License-Identifier: MIT

// Vertex declarations, streams and indices.

#include "runtime/d3d9/device.h"
#include "runtime/facade/buffer.h"

namespace d3dpipe::runtime::d3d9 {

namespace field = dp2::field;

HRESULT Device::CreateVertexDeclaration(const D3DVERTEXELEMENT9 *elements,
                                        IDirect3DVertexDeclaration9 **out)
{
   return call([&] {
      create<Declaration>(
         out, reinterpret_cast<const d3d::VertexElement *>(&required(elements, "the elements")));
   });
}

HRESULT Device::SetVertexDeclaration(IDirect3DVertexDeclaration9 *declaration)
{
   return call([&] { bind<field::BoundDeclaration>(0, own_or_null<Declaration>(declaration)); });
}

HRESULT Device::GetVertexDeclaration(IDirect3DVertexDeclaration9 **out)
{
   return call([&] { hand_out_bound<field::BoundDeclaration, Declaration>(out); });
}

HRESULT Device::SetFVF(DWORD fvf)
{
   return call([&] {
      if (!fvf)
         return;
      auto known = fvf_declarations_.find(fvf);
      if (known == fvf_declarations_.end())
         known = fvf_declarations_.emplace(fvf, make<Declaration>(context_, uint32_t{fvf})).first;
      bind<field::BoundDeclaration>(0, known->second.get());
   });
}

HRESULT Device::GetFVF(DWORD *fvf)
{
   return call([&] {
      const Ref<dp2::Declaration> &declaration = pipeline_.get<field::BoundDeclaration>();
      required(fvf, "the pointer for the result") = declaration ? declaration->fvf() : 0;
   });
}

HRESULT Device::SetStreamSource(UINT stream, IDirect3DVertexBuffer9 *buffer, UINT offset,
                                UINT stride)
{
   return call([&] { set_stream(stream, own_or_null<VertexBuffer>(buffer), offset, stride); });
}

HRESULT Device::GetStreamSource(UINT stream, IDirect3DVertexBuffer9 **out, UINT *offset,
                                UINT *stride)
{
   return call([&] {
      IDirect3DVertexBuffer9 *&result = cleared(out);
      const dp2::StreamValue &current = pipeline_.get<field::Stream>(stream_index(stream));
      if (offset)
         *offset = current.offset;
      if (stride)
         *stride = current.stride;
      result = hand_out(static_cast<VertexBuffer *>(current.buffer.get()));
   });
}

HRESULT Device::SetStreamSourceFreq(UINT stream, UINT frequency)
{
   return call([&] {
      const bool per_instance = frequency & D3DSTREAMSOURCE_INSTANCEDATA;
      if (!frequency || (per_instance && (stream == 0 || frequency & D3DSTREAMSOURCE_INDEXEDDATA)))
         reject("stream %u cannot have frequency 0x%x", stream, frequency);
      pipeline_.set<field::Frequency>(stream_index(stream), frequency);
   });
}

HRESULT Device::GetStreamSourceFreq(UINT stream, UINT *frequency)
{
   return call([&] {
      required(frequency, "the pointer for the result") =
         pipeline_.get<field::Frequency>(stream_index(stream));
   });
}

HRESULT Device::SetIndices(IDirect3DIndexBuffer9 *buffer)
{
   return call([&] { bind<field::Indices>(0, own_or_null<IndexBuffer>(buffer)); });
}

HRESULT Device::GetIndices(IDirect3DIndexBuffer9 **out)
{
   return call([&] { hand_out_bound<field::Indices, IndexBuffer>(out); });
}

} // namespace d3dpipe::runtime::d3d9
