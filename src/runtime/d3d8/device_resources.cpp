// SPDX-License-Identifier: MIT

// Creating resources, and copying between them.

#include "runtime/d3d8/copy_rects.h"
#include "runtime/d3d8/device.h"
#include "runtime/facade/buffer.h"
#include "runtime/facade/texture.h"

namespace d3dpipe::runtime::d3d8 {

using d3d::Format;
using dp2::ImageType;
using dp2::Pool;

template <class Object, class Interface>
HRESULT Device::create_image(Interface **out, const dp2::ImageDesc &desc, const char *method)
{
   const auto body = [&] {
      // Windows refuses this before it clears the result.
      if (desc.format == Format{} && !desc.plain())
         reject("the format is D3DFMT_UNKNOWN");
      if (desc.multisample &&
          dp2::sample_counts(context_.connection, desc.format, desc.multisample).empty())
         fail(D3DERR_NOTAVAILABLE, "the driver has no multisample type %u", desc.multisample);
      create<Object>(out, desc);
   };
   return call(body, method);
}

HRESULT Device::CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                              D3DPOOL pool, IDirect3DTexture8 **out)
{
   return create_image<Texture>(
      out, {ImageType::texture, Format(format), width, height, 1, levels, usage, Pool(pool)});
}

HRESULT Device::CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                    D3DFORMAT format, D3DPOOL pool, IDirect3DVolumeTexture8 **out)
{
   return create_image<VolumeTexture>(
      out, {ImageType::volume, Format(format), width, height, depth, levels, usage, Pool(pool)});
}

HRESULT Device::CreateCubeTexture(UINT edge, UINT levels, DWORD usage, D3DFORMAT format,
                                  D3DPOOL pool, IDirect3DCubeTexture8 **out)
{
   return create_image<CubeTexture>(
      out, {ImageType::cube, Format(format), edge, edge, 1, levels, usage, Pool(pool)});
}

HRESULT Device::CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                   D3DMULTISAMPLE_TYPE multisample, BOOL lockable,
                                   IDirect3DSurface8 **out)
{
   return create_image<Surface>(out, {.type = ImageType::surface,
                                      .format = Format(format),
                                      .width = width,
                                      .height = height,
                                      .usage = D3DUSAGE_RENDERTARGET,
                                      .multisample = uint32_t(multisample),
                                      .lockable = bool(lockable)});
}

HRESULT Device::CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                          D3DMULTISAMPLE_TYPE multisample, IDirect3DSurface8 **out)
{
   return create_image<Surface>(out, {.type = ImageType::surface,
                                      .format = Format(format),
                                      .width = width,
                                      .height = height,
                                      .usage = D3DUSAGE_DEPTHSTENCIL,
                                      .multisample = uint32_t(multisample)});
}

HRESULT Device::CreateImageSurface(UINT width, UINT height, D3DFORMAT format,
                                   IDirect3DSurface8 **out)
{
   return create_image<Surface>(out, {.type = ImageType::surface,
                                      .format = Format(format),
                                      .width = width,
                                      .height = height,
                                      .pool = Pool::systemmem,
                                      .any_format = true});
}

HRESULT Device::CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                   IDirect3DVertexBuffer8 **out)
{
   const dp2::BufferDesc desc{.size = size, .usage = usage, .pool = Pool(pool), .fvf = fvf};
   return call([&] { create<VertexBuffer>(out, desc); });
}

HRESULT Device::CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                  IDirect3DIndexBuffer8 **out)
{
   return call([&] {
      cleared(out);
      create<IndexBuffer>(out, dp2::BufferDesc{size, usage, Pool(pool), index_size(format)});
   });
}

HRESULT Device::CopyRects(IDirect3DSurface8 *source, const RECT *rects, UINT count,
                          IDirect3DSurface8 *dest, const POINT *points)
{
   return call([&] {
      copy_rects(own<Surface>(source, "the source"), rects, count,
                 own<Surface>(dest, "the destination"), points);
   });
}

} // namespace d3dpipe::runtime::d3d8
