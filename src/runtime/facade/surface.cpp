// SPDX-License-Identifier: MIT

#include "runtime/facade/surface.h"

namespace d3dpipe::runtime {
inline namespace facade {
namespace {

/// Fills in what the descriptions of surfaces and of volumes share.
template <class Desc>
Desc &describe(const dp2::Surface &surface, D3DRESOURCETYPE type, Desc *out)
{
   return required(out, "the description") = {
      .Format = D3DFORMAT(surface.desc().format),
      .Type = type,
      .Usage = surface.desc().usage,
      .Pool = D3DPOOL(surface.pool()),
#if DIRECT3D_API == 8
      .Size = UINT(surface.subresource().size()),
#endif
      .Width = surface.subresource().width,
      .Height = surface.subresource().height
   };
}

} // namespace

HRESULT Surface::GetContainer(REFIID iid, void **object)
{
   return container().QueryInterface(iid, object);
}

HRESULT Surface::GetDesc(D3DSURFACE_DESC *out)
{
   return call([&] {
      D3DSURFACE_DESC &result = describe(*this, D3DRTYPE_SURFACE, out);
      result.MultiSampleType = D3DMULTISAMPLE_TYPE(desc().multisample);
#if DIRECT3D_API == 9
      result.MultiSampleQuality = desc().quality;
#endif
   });
}

HRESULT Surface::LockRect(D3DLOCKED_RECT *locked, const RECT *rect, DWORD flags)
{
   return call([&] {
      D3DLOCKED_RECT &result = required(locked, "the pointer for the result");
      const dp2::Box box = rect ? dp2::to_box(*rect) : dp2::Box{};
      // Direct3D 8 is stricter than 9, except with the levels of 2D textures.
      if (DIRECT3D_API == 8 && desc().type != dp2::ImageType::texture) {
         result = {};
         if (rect && !dp2::is_inside(box, subresource()))
            reject("the rectangle is empty or leaves the surface");
      }
      const dp2::Pixels pixels = lock(rect ? &box : nullptr, flags);
      result = {INT(pixels.row_pitch), pixels.data};
   });
}

HRESULT Surface::UnlockRect()
{
   return call([&] { unlock(); });
}

#if DIRECT3D_API == 9
void Surface::PreLoad()
{
   call([&] { image().upload(); });
}

HRESULT Surface::GetDC(HDC *gdi)
{
   return call([&] {
      HDC &result = required(gdi, "the pointer for the result");
      result = open_gdi();
   });
}

HRESULT Surface::ReleaseDC(HDC gdi)
{
   return call([&] { close_gdi(gdi); });
}
#endif

HRESULT Volume::GetContainer(REFIID iid, void **object)
{
   return container().QueryInterface(iid, object);
}

HRESULT Volume::GetDesc(D3DVOLUME_DESC *out)
{
   return call([&] { describe(*this, D3DRTYPE_VOLUME, out).Depth = subresource().depth; });
}

HRESULT Volume::LockBox(D3DLOCKED_BOX *locked, const D3DBOX *box, DWORD flags)
{
   return call([&] {
      required(locked, "the pointer for the result").pBits = nullptr;
      const auto area = box ? load<dp2::Box>(box) : dp2::Box{};
      const dp2::Pixels pixels = lock(box ? &area : nullptr, flags);
      *locked = {INT(pixels.row_pitch), INT(pixels.slice_pitch), pixels.data};
   });
}

HRESULT Volume::UnlockBox()
{
   return call([&] { unlock(); });
}

} // namespace facade
} // namespace d3dpipe::runtime
