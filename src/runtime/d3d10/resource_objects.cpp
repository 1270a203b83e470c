// SPDX-License-Identifier: MIT

#include "runtime/d3d10/resource_objects.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

/// `Mapped` is a pointer, or a structure that D3D10_MAPPED_TEXTURE3D begins with.
template <class Mapped>
HRESULT map_resource(Resource &resource, UINT index, D3D10_MAP type, UINT flags, Mapped *out)
{
   const Lock held = resource.channel().lock();
   return api_call(
      [&] {
         required(out, "the pointer for the mapping") = {};
         const D3D10_MAPPED_TEXTURE3D mapped = resource.map(index, type, flags);
         *out = load<Mapped>(&mapped);
      },
      "Map");
}

void unmap_resource(Resource &resource, UINT index)
{
   const Lock held = resource.channel().lock();
   api_call([&] { resource.unmap(index); }, "Unmap");
}

template <class Desc>
Desc with_flags(Desc desc, const Shape &shape)
{
   desc.Usage = shape.usage;
   desc.BindFlags = shape.bind;
   desc.CPUAccessFlags = shape.cpu_access;
   desc.MiscFlags = shape.misc;
   return desc;
}

Resource &downcast(ID3D10Resource &resource)
{
   D3D10_RESOURCE_DIMENSION dimension;
   resource.GetType(&dimension);
   switch (dimension) {
   case D3D10_RESOURCE_DIMENSION_BUFFER:
      return static_cast<Buffer &>(resource);
   case D3D10_RESOURCE_DIMENSION_TEXTURE1D:
      return static_cast<Texture1D &>(resource);
   case D3D10_RESOURCE_DIMENSION_TEXTURE2D:
      return static_cast<Texture2D &>(resource);
   default:
      return static_cast<Texture3D &>(resource);
   }
}

} // namespace

Resource &Resource::from(Device &device, ID3D10Resource *resource, const char *name)
{
   Resource &found = downcast(required(resource, name));
   if (&found.device() != &device)
      reject("%s belongs to another device", name);
   return found;
}

HRESULT Buffer::Map(D3D10_MAP type, UINT flags, void **data)
{
   return map_resource(*this, 0, type, flags, data);
}

void Buffer::Unmap()
{
   unmap_resource(*this, 0);
}

void Buffer::GetDesc(D3D10_BUFFER_DESC *desc)
{
   *desc = with_flags(D3D10_BUFFER_DESC{shape().width}, shape());
}

HRESULT Texture1D::Map(UINT index, D3D10_MAP type, UINT flags, void **data)
{
   return map_resource(*this, index, type, flags, data);
}

void Texture1D::Unmap(UINT index)
{
   unmap_resource(*this, index);
}

void Texture1D::GetDesc(D3D10_TEXTURE1D_DESC *desc)
{
   const Shape &s = shape();
   *desc = with_flags(D3D10_TEXTURE1D_DESC{s.width, s.levels, s.layers, s.format}, s);
}

HRESULT Texture2D::Map(UINT index, D3D10_MAP type, UINT flags, D3D10_MAPPED_TEXTURE2D *out)
{
   return map_resource(*this, index, type, flags, out);
}

void Texture2D::Unmap(UINT index)
{
   unmap_resource(*this, index);
}

void Texture2D::GetDesc(D3D10_TEXTURE2D_DESC *desc)
{
   const Shape &s = shape();
   *desc = with_flags(
      D3D10_TEXTURE2D_DESC{s.width, s.height, s.levels, s.layers, s.format, s.samples}, s);
}

HRESULT Texture3D::Map(UINT index, D3D10_MAP type, UINT flags, D3D10_MAPPED_TEXTURE3D *out)
{
   return map_resource(*this, index, type, flags, out);
}

void Texture3D::Unmap(UINT index)
{
   unmap_resource(*this, index);
}

void Texture3D::GetDesc(D3D10_TEXTURE3D_DESC *desc)
{
   const Shape &s = shape();
   *desc = with_flags(D3D10_TEXTURE3D_DESC{s.width, s.height, s.depth, s.levels, s.format}, s);
}

} // namespace d3dpipe::runtime::d3d10
