// SPDX-License-Identifier: MIT

// Creating resources, and copying between them.

#include "runtime/d3d9/device.h"
#include "runtime/dp2/copies.h"
#include "runtime/facade/buffer.h"
#include "runtime/facade/texture.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

using dp2::ImageDesc;
using dp2::ImageType;
using dp2::Pool;

/// What Direct3D 9Ex lets a program add to a surface's usage.
constexpr DWORD surface_usages = D3DUSAGE_RESTRICTED_CONTENT | D3DUSAGE_RESTRICT_SHARED_RESOURCE |
                                 D3DUSAGE_RESTRICT_SHARED_RESOURCE_DRIVER | D3DUSAGE_NONSECURE;

/// In system memory, the "handle" of an image is memory of the program's for it to use.
ImageDesc with_handle(ImageDesc desc, HANDLE shared)
{
   if (desc.pool == Pool::default_)
      fail(D3DERR_NOTAVAILABLE, "shared resources are not implemented");
   if (desc.pool != Pool::systemmem || desc.levels != 1 ||
       (desc.type != ImageType::texture && desc.type != ImageType::surface))
      reject("the program's memory can hold only one 2D level, in the system memory pool");
   desc.memory = static_cast<std::byte *>(shared);
   return desc;
}

dp2::BufferDesc with_handle(const dp2::BufferDesc &, HANDLE)
{
   fail(D3DERR_NOTAVAILABLE, "buffers cannot be shared");
}

template <class Object, class Interface, class Desc>
void create_resource(dp2::Context &context, Interface **out, const HANDLE *shared, const Desc &desc)
{
   Interface *&result = cleared(out);
   if (shared && context.api != dp2::Api::d3d9ex)
      fail(E_NOTIMPL, "only Direct3D 9Ex shares resources");
   result = hand_out(make<Object>(context, shared ? with_handle(desc, *shared) : desc));
}

void create_surface_ex(dp2::Context &context, IDirect3DSurface9 **out, const HANDLE *shared,
                       ImageDesc desc, DWORD usage)
{
   // Windows leaves the result as it was only for a bad usage with a good format.
   if (usage & ~surface_usages && desc.format != d3d::Format{})
      reject("usage 0x%lx is not one that a surface can be given", usage);
   desc.usage |= usage;
   create_resource<Surface>(context, out, shared, desc);
}

ImageDesc plain_desc(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool)
{
   return {.type = ImageType::surface,
           .format = d3d::Format(format),
           .width = width,
           .height = height,
           .pool = Pool(pool)};
}

ImageDesc target_desc(UINT width, UINT height, D3DFORMAT format, DWORD usage,
                      D3DMULTISAMPLE_TYPE multisample, DWORD quality)
{
   return {.type = ImageType::surface,
           .format = d3d::Format(format),
           .width = width,
           .height = height,
           .usage = usage,
           .multisample = uint32_t(multisample),
           .quality = quality};
}

} // namespace

HRESULT Device::CreateTexture(UINT width, UINT height, UINT levels, DWORD usage, D3DFORMAT format,
                              D3DPOOL pool, IDirect3DTexture9 **out, HANDLE *shared)
{
   const ImageDesc desc{ImageType::texture, d3d::Format(format), width, height, 1, levels, usage,
                        Pool(pool)};
   return call([&] { create_resource<Texture>(context_, out, shared, desc); });
}

HRESULT Device::CreateVolumeTexture(UINT width, UINT height, UINT depth, UINT levels, DWORD usage,
                                    D3DFORMAT format, D3DPOOL pool, IDirect3DVolumeTexture9 **out,
                                    HANDLE *shared)
{
   const ImageDesc desc{ImageType::volume, d3d::Format(format), width, height, depth, levels, usage,
                        Pool(pool)};
   return call([&] { create_resource<VolumeTexture>(context_, out, shared, desc); });
}

HRESULT Device::CreateCubeTexture(UINT edge, UINT levels, DWORD usage, D3DFORMAT format,
                                  D3DPOOL pool, IDirect3DCubeTexture9 **out, HANDLE *shared)
{
   const ImageDesc desc{ImageType::cube, d3d::Format(format), edge, edge, 1, levels,
                        usage,           Pool(pool)};
   return call([&] { create_resource<CubeTexture>(context_, out, shared, desc); });
}

HRESULT Device::CreateVertexBuffer(UINT size, DWORD usage, DWORD fvf, D3DPOOL pool,
                                   IDirect3DVertexBuffer9 **out, HANDLE *shared)
{
   const dp2::BufferDesc desc{.size = size, .usage = usage, .pool = Pool(pool), .fvf = fvf};
   return call([&] { create_resource<VertexBuffer>(context_, out, shared, desc); });
}

HRESULT Device::CreateIndexBuffer(UINT size, DWORD usage, D3DFORMAT format, D3DPOOL pool,
                                  IDirect3DIndexBuffer9 **out, HANDLE *shared)
{
   return call([&] {
      cleared(out);
      const dp2::BufferDesc desc{size, usage, Pool(pool), index_size(format)};
      create_resource<IndexBuffer>(context_, out, shared, desc);
   });
}

HRESULT Device::CreateRenderTarget(UINT width, UINT height, D3DFORMAT format,
                                   D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL lockable,
                                   IDirect3DSurface9 **out, HANDLE *shared)
{
   ImageDesc desc = target_desc(width, height, format, D3DUSAGE_RENDERTARGET, multisample, quality);
   desc.lockable = lockable;
   return call([&] { create_resource<Surface>(context_, out, shared, desc); });
}

HRESULT Device::CreateDepthStencilSurface(UINT width, UINT height, D3DFORMAT format,
                                          D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL,
                                          IDirect3DSurface9 **out, HANDLE *shared)
{
   const ImageDesc desc =
      target_desc(width, height, format, D3DUSAGE_DEPTHSTENCIL, multisample, quality);
   return call([&] { create_resource<Surface>(context_, out, shared, desc); });
}

HRESULT Device::CreateOffscreenPlainSurface(UINT width, UINT height, D3DFORMAT format, D3DPOOL pool,
                                            IDirect3DSurface9 **out, HANDLE *shared)
{
   const ImageDesc desc = plain_desc(width, height, format, pool);
   return call([&] { create_resource<Surface>(context_, out, shared, desc); });
}

HRESULT Device::CreateRenderTargetEx(UINT width, UINT height, D3DFORMAT format,
                                     D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL lockable,
                                     IDirect3DSurface9 **out, HANDLE *shared, DWORD usage)
{
   ImageDesc desc = target_desc(width, height, format, D3DUSAGE_RENDERTARGET, multisample, quality);
   desc.lockable = lockable;
   return call([&] { create_surface_ex(context_, out, shared, desc, usage); });
}

HRESULT Device::CreateDepthStencilSurfaceEx(UINT width, UINT height, D3DFORMAT format,
                                            D3DMULTISAMPLE_TYPE multisample, DWORD quality, BOOL,
                                            IDirect3DSurface9 **out, HANDLE *shared, DWORD usage)
{
   const ImageDesc desc =
      target_desc(width, height, format, D3DUSAGE_DEPTHSTENCIL, multisample, quality);
   return call([&] { create_surface_ex(context_, out, shared, desc, usage); });
}

HRESULT Device::CreateOffscreenPlainSurfaceEx(UINT width, UINT height, D3DFORMAT format,
                                              D3DPOOL pool, IDirect3DSurface9 **out, HANDLE *shared,
                                              DWORD usage)
{
   const ImageDesc desc = plain_desc(width, height, format, pool);
   return call([&] { create_surface_ex(context_, out, shared, desc, usage); });
}

HRESULT Device::UpdateSurface(IDirect3DSurface9 *source, const RECT *rect, IDirect3DSurface9 *dest,
                              const POINT *point)
{
   return call([&] {
      dp2::update_surface(own<Surface>(source, "the source"), rect,
                          own<Surface>(dest, "the destination"), point);
   });
}

HRESULT Device::GetRenderTargetData(IDirect3DSurface9 *source, IDirect3DSurface9 *dest)
{
   return call([&] {
      dp2::read_target(own<Surface>(source, "the source"), own<Surface>(dest, "the destination"));
   });
}

HRESULT Device::StretchRect(IDirect3DSurface9 *source, const RECT *source_rect,
                            IDirect3DSurface9 *dest, const RECT *dest_rect,
                            D3DTEXTUREFILTERTYPE filter)
{
   return call([&] {
      dp2::stretch(own<Surface>(source, "the source"), source_rect,
                   own<Surface>(dest, "the destination"), dest_rect, d3d::Filter(filter),
                   in_scene_);
   });
}

HRESULT Device::ColorFill(IDirect3DSurface9 *surface, const RECT *rect, D3DCOLOR color)
{
   return call([&] { dp2::fill(own<Surface>(surface, "the surface"), rect, color); });
}

} // namespace d3dpipe::runtime::d3d9
