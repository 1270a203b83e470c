// SPDX-License-Identifier: MIT

#include "runtime/dp2/surface.h"

#include <algorithm>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

/// D3DKMT_CREATEDCFROMMEMORY and D3DKMT_DESTROYDCFROMMEMORY, which MinGW's headers lack.
struct GdiRequest {
   void *memory;
   Format format;
   UINT width, height, pitch;
   HDC compatible_with;
   PALETTEENTRY *palette;
   HDC context;
   HANDLE bitmap;
};
struct GdiObjects {
   HDC context;
   HANDLE bitmap;
};

constexpr Format gdi_formats[] = {Format::r8g8b8, Format::a8r8g8b8, Format::x8r8g8b8,
                                  Format::r5g6b5, Format::x1r5g5b5, Format::a1r5g5b5};

} // namespace

extern "C" LONG WINAPI D3DKMTCreateDCFromMemory(void *request);
extern "C" LONG WINAPI D3DKMTDestroyDCFromMemory(const void *objects);

struct Surface::Gdi {
   Gdi(const Pixels &pixels, Format format, const Subresource &size)
   {
      GdiRequest request{pixels.data, format,           size.width,
                         size.height, pixels.row_pitch, CreateCompatibleDC(nullptr)};
      const LONG status = D3DKMTCreateDCFromMemory(&request);
      DeleteDC(request.compatible_with);
      if (status)
         fail(E_FAIL, "GDI refused the surface's memory with status 0x%08lx", status);
      objects = {request.context, request.bitmap};
   }
   Gdi(const Gdi &) = delete;
   Gdi &operator=(const Gdi &) = delete;
   ~Gdi() { D3DKMTDestroyDCFromMemory(&objects); }

   GdiObjects objects;
};

Surface::Surface(Context &context, const ImageDesc &desc, IUnknown *container)
   : Resource(context, desc.pool), own_image_(std::make_unique<Image>(context, desc)),
     image_(*own_image_), container_(container)
{
   account(image_.size());
}

Surface::Surface(Texture &texture, IUnknown &container, uint32_t index)
   : Resource(texture.context(), texture.pool()), image_(texture.image()), texture_(&texture),
     container_(&container), index_(index)
{
   share_counts_of(texture);
}

Surface::~Surface() = default;

bool Surface::texture_has_gdi() const
{
   return texture_ ? texture_->has_gdi : bool(gdi_);
}

Pixels Surface::lock(const Box *box, uint32_t flags)
{
   if (texture_has_gdi())
      reject("GetDC holds this resource");
   return image_.lock(index_, box, flags);
}

void Surface::unlock()
{
   // Windows forgives a spare unlock in these two cases only.
   const bool spare =
      desc().type == ImageType::texture && desc().lockable && !image_.locked(index_);
   if (!spare && !texture_has_gdi())
      image_.unlock(index_);
}

HDC Surface::open_gdi()
{
   if (std::ranges::count(gdi_formats, desc().format) == 0)
      reject("GDI cannot draw in format %u", unsigned(desc().format));
   if (image_.any_locked())
      reject("the resource is locked");

   const Pixels pixels = image_.lock(index_, nullptr, 0);
   try {
      gdi_ = std::make_unique<Gdi>(pixels, desc().format, subresource());
   } catch (...) {
      image_.unlock(index_);
      throw;
   }
   if (texture_)
      texture_->has_gdi = true;
   return gdi_->objects.context;
}

void Surface::close_gdi(HDC gdi)
{
   if (!gdi_ || gdi != gdi_->objects.context)
      reject("this surface's GetDC did not return that context");
   gdi_.reset();
   if (texture_)
      texture_->has_gdi = false;
   image_.unlock(index_);
}

Texture::Texture(Context &context, const ImageDesc &desc)
   : Resource(context, desc.pool), image_(context, desc)
{
   account(image_.size());
}

uint32_t Texture::set_lod(uint32_t lod)
{
   if (pool() != Pool::managed)
      return 0;
   lod = std::min(lod, image_.desc().levels - 1);
   if (lod != lod_)
      connection().commands().add(D3DPIPE_OP_SETTEXLOD, std::array{image_.handle(), lod});
   return std::exchange(lod_, lod);
}

} // namespace d3dpipe::runtime::dp2
