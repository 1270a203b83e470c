// SPDX-License-Identifier: MIT

#include "runtime/facade/texture.h"

namespace d3dpipe::runtime {
inline namespace facade {
namespace {

void add_dirty_rect(dp2::Image &image, uint32_t face, const RECT *rect)
{
   const dp2::Box box = rect ? dp2::to_box(*rect) : dp2::Box{};
   image.add_dirty_region(face, rect ? &box : nullptr);
}

template <class Level, class Interface>
void get_level(dp2::Texture &texture, UINT face, UINT level, Interface **out)
{
   Interface *&result = cleared(out);
   result = hand_out(static_cast<Level *>(&texture.surface(face, level)));
}

} // namespace

HRESULT Texture::GetLevelDesc(UINT level, D3DSURFACE_DESC *desc)
{
   return with_level(0, level, [&](Surface &part) { return part.GetDesc(desc); });
}

HRESULT Texture::GetSurfaceLevel(UINT level, ISurface **out)
{
   return call([&] { get_level<Surface>(*this, 0, level, out); });
}

HRESULT Texture::LockRect(UINT level, D3DLOCKED_RECT *locked, const RECT *rect, DWORD flags)
{
   return with_level(0, level, [&](Surface &part) { return part.LockRect(locked, rect, flags); });
}

HRESULT Texture::UnlockRect(UINT level)
{
   return with_level(0, level, [&](Surface &part) { part.unlock(); });
}

HRESULT Texture::AddDirtyRect(const RECT *rect)
{
   return call([&] { add_dirty_rect(image(), 0, rect); });
}

HRESULT CubeTexture::GetLevelDesc(UINT level, D3DSURFACE_DESC *desc)
{
   return with_level(0, level, [&](Surface &part) { return part.GetDesc(desc); });
}

HRESULT CubeTexture::GetCubeMapSurface(D3DCUBEMAP_FACES face, UINT level, ISurface **out)
{
   return call([&] { get_level<Surface>(*this, face, level, out); });
}

HRESULT CubeTexture::LockRect(D3DCUBEMAP_FACES face, UINT level, D3DLOCKED_RECT *locked,
                              const RECT *rect, DWORD flags)
{
   return with_level(face, level,
                     [&](Surface &part) { return part.LockRect(locked, rect, flags); });
}

HRESULT CubeTexture::UnlockRect(D3DCUBEMAP_FACES face, UINT level)
{
   // Direct3D 9 forgives a spare unlock here, though not through the face's own surface.
   return with_level(face, level, [&](Surface &part) {
      if (DIRECT3D_API == 8 || image().locked(part.index()))
         part.unlock();
   });
}

HRESULT CubeTexture::AddDirtyRect(D3DCUBEMAP_FACES face, const RECT *rect)
{
   return call([&] { add_dirty_rect(image(), face, rect); });
}

HRESULT VolumeTexture::GetLevelDesc(UINT level, D3DVOLUME_DESC *desc)
{
   return with_level(0, level, [&](Volume &part) { return part.GetDesc(desc); });
}

HRESULT VolumeTexture::GetVolumeLevel(UINT level, IVolume **out)
{
   return call([&] { get_level<Volume>(*this, 0, level, out); });
}

HRESULT VolumeTexture::LockBox(UINT level, D3DLOCKED_BOX *locked, const D3DBOX *box, DWORD flags)
{
   return with_level(0, level, [&](Volume &part) { return part.LockBox(locked, box, flags); });
}

HRESULT VolumeTexture::UnlockBox(UINT level)
{
   return with_level(0, level, [&](Volume &part) { part.unlock(); });
}

HRESULT VolumeTexture::AddDirtyBox(const D3DBOX *box)
{
   return call([&] {
      const auto area = box ? load<dp2::Box>(box) : dp2::Box{};
      image().add_dirty_region(0, box ? &area : nullptr);
   });
}

} // namespace facade
} // namespace d3dpipe::runtime
