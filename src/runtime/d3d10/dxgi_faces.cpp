// SPDX-License-Identifier: MIT

#include "runtime/d3d10/dxgi_faces.h"

namespace d3dpipe::runtime::d3d10 {

uint32_t binds_of(DXGI_USAGE usage)
{
   return (usage & DXGI_USAGE_SHADER_INPUT ? D3D10_BIND_SHADER_RESOURCE : 0) |
          (usage & DXGI_USAGE_RENDER_TARGET_OUTPUT ? D3D10_BIND_RENDER_TARGET : 0);
}

bool DxgiFaces::query(REFIID iid, void **object)
{
   if (is_one_of<IDXGIResource, IDXGIDeviceSubObject, IDXGIObject>(iid))
      return SUCCEEDED(answer<IDXGIResource>(&resource_face_, object));

   const Shape &shape = resource_.shape();
   const bool is_surface =
      shape.dimension != D3D10_RESOURCE_DIMENSION_TEXTURE3D && shape.subresources() == 1;
   return is_surface && is_one_of<IDXGISurface, IDXGISurface1>(iid) &&
          SUCCEEDED(answer<IDXGISurface1>(&surface_face_, object));
}

HRESULT ResourceFace::GetSharedHandle(HANDLE *handle)
{
   if (!handle)
      return E_INVALIDARG;
   *handle = nullptr;
   constexpr uint32_t shared = D3D10_RESOURCE_MISC_SHARED | D3D10_RESOURCE_MISC_SHARED_KEYEDMUTEX;
   return resource_.shape().misc & shared ? not_implemented() : S_OK;
}

HRESULT ResourceFace::GetUsage(DXGI_USAGE *usage)
{
   const Shape &shape = resource_.shape();
   return api_call([&] {
      required(usage, "the pointer for the usage") =
         resource_.back_buffer_usage |
         (shape.bind & D3D10_BIND_SHADER_RESOURCE ? DXGI_USAGE_SHADER_INPUT : 0) |
         (shape.bind & D3D10_BIND_RENDER_TARGET ? DXGI_USAGE_RENDER_TARGET_OUTPUT : 0) |
         (shape.misc & D3D10_RESOURCE_MISC_SHARED ? DXGI_USAGE_SHARED : 0);
   });
}

HRESULT ResourceFace::SetEvictionPriority(UINT priority)
{
   resource_.eviction_priority = priority;
   return S_OK;
}

HRESULT ResourceFace::GetEvictionPriority(UINT *priority)
{
   return api_call(
      [&] { required(priority, "the pointer for the priority") = resource_.eviction_priority; });
}

/// A bitmap of B8G8R8A8, selected into a context of its own.
class SurfaceFace::Canvas {
public:
   Canvas(uint32_t width, uint32_t height)
   {
      const BITMAPINFO layout{.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                            .biWidth = LONG(width),
                                            .biHeight = -LONG(height),
                                            .biPlanes = 1,
                                            .biBitCount = 32}};
      void *bits = nullptr;
      bitmap_.reset(CreateDIBSection(nullptr, &layout, DIB_RGB_COLORS, &bits, nullptr, 0));
      context_.reset(CreateCompatibleDC(nullptr));
      if (!bitmap_ || !context_)
         fail(E_OUTOFMEMORY, "GDI has no room for a %ux%u bitmap", width, height);
      SelectObject(context_.get(), bitmap_.get());
      pixels_ = {static_cast<std::byte *>(bits), size_t{width} * height * 4};
   }

   HDC context() const { return context_.get(); }
   std::span<std::byte> pixels() const { return pixels_; }

private:
   struct Deleter {
      void operator()(HBITMAP bitmap) const { DeleteObject(bitmap); }
      void operator()(HDC context) const { DeleteDC(context); }
   };

   std::unique_ptr<HBITMAP__, Deleter> bitmap_;
   std::unique_ptr<HDC__, Deleter> context_;
   std::span<std::byte> pixels_;
};

SurfaceFace::SurfaceFace(IUnknown &owner, Resource &resource) : SubObjectFace(owner, resource) {}
SurfaceFace::~SurfaceFace() = default;

HRESULT SurfaceFace::GetDesc(DXGI_SURFACE_DESC *desc)
{
   const Shape &shape = resource_.shape();
   return api_call([&] {
      required(desc, "the description") = {shape.width, shape.height, shape.format, shape.samples};
   });
}

HRESULT SurfaceFace::Map(DXGI_MAPPED_RECT *mapped, UINT flags)
{
   const Lock held = resource_.channel().lock();
   return api_call([&] {
      required(mapped, "the pointer for the mapping") = {};
      // READ and WRITE have D3D10_MAP's values, and so have the two together.
      const D3D10_MAP type = flags == (DXGI_MAP_WRITE | DXGI_MAP_DISCARD) ? D3D10_MAP_WRITE_DISCARD
                             : flags & DXGI_MAP_DISCARD                   ? D3D10_MAP{}
                                                                          : D3D10_MAP(flags);
      const D3D10_MAPPED_TEXTURE3D memory = resource_.map(0, type, 0);
      *mapped = {INT(memory.RowPitch), static_cast<BYTE *>(memory.pData)};
   });
}

HRESULT SurfaceFace::Unmap()
{
   const Lock held = resource_.channel().lock();
   return api_call([&] { resource_.unmap(0); });
}

HRESULT SurfaceFace::GetDC(BOOL discard, HDC *context)
{
   const Lock held = resource_.channel().lock();
   return api_call([&] {
      required(context, "the pointer for the context") = nullptr;
      const Shape &shape = resource_.shape();
      dxgi::expect(shape.misc & D3D10_RESOURCE_MISC_GDI_COMPATIBLE,
                   "the surface is not GDI_COMPATIBLE");
      dxgi::expect(!canvas_, "the surface's context has not been released");

      auto canvas = std::make_unique<Canvas>(shape.width, shape.height);
      if (!discard)
         resource_.read(0, canvas->pixels());
      canvas_ = std::move(canvas);
      *context = canvas_->context();
   });
}

HRESULT SurfaceFace::ReleaseDC(RECT *dirty)
{
   const Lock held = resource_.channel().lock();
   return api_call([&] {
      dxgi::expect(canvas_ != nullptr, "the surface has no context");
      const std::unique_ptr<Canvas> canvas = std::move(canvas_);
      if (dirty && IsRectEmpty(dirty))
         return;

      GdiFlush();
      const Shape &shape = resource_.shape();
      resource_.channel().unpredicated([&] {
         resource_.write(0, shape.extent(0), {canvas->pixels().data(), shape.width * 4});
      });
      resource_.mark_shadow_stale(0);
   });
}

} // namespace d3dpipe::runtime::d3d10
