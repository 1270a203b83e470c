// SPDX-License-Identifier: MIT

#include "runtime/d3d9/surface.h"

namespace d3dpipe::runtime::d3d9 {

void Surface::PreLoad()
{
   call([&] { image().upload(); });
}

HRESULT Surface::GetContainer(REFIID iid, void **object)
{
   return container().QueryInterface(iid, object);
}

HRESULT Surface::GetDesc(D3DSURFACE_DESC *out)
{
   return call([&] {
      required(out,
               "the description") = {.Format = D3DFORMAT(desc().format),
                                     .Type = D3DRTYPE_SURFACE,
                                     .Usage = desc().usage,
                                     .Pool = D3DPOOL(pool()),
                                     .MultiSampleType = D3DMULTISAMPLE_TYPE(desc().multisample),
                                     .MultiSampleQuality = desc().quality,
                                     .Width = subresource().width,
                                     .Height = subresource().height};
   });
}

HRESULT Surface::LockRect(D3DLOCKED_RECT *locked, const RECT *rect, DWORD flags)
{
   return call([&] {
      D3DLOCKED_RECT &result = required(locked, "the pointer for the result");
      const dp2::Box box = rect ? dp2::to_box(*rect) : dp2::Box{};
      const dp2::Pixels pixels = lock(rect ? &box : nullptr, flags);
      result = {INT(pixels.row_pitch), pixels.data};
   });
}

HRESULT Surface::UnlockRect()
{
   return call([&] { unlock(); });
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

HRESULT Volume::GetContainer(REFIID iid, void **object)
{
   return container().QueryInterface(iid, object);
}

HRESULT Volume::GetDesc(D3DVOLUME_DESC *out)
{
   return call([&] {
      required(out, "the description") = {.Format = D3DFORMAT(desc().format),
                                          .Type = D3DRTYPE_VOLUME,
                                          .Usage = desc().usage,
                                          .Pool = D3DPOOL(pool()),
                                          .Width = subresource().width,
                                          .Height = subresource().height,
                                          .Depth = subresource().depth};
   });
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

} // namespace d3dpipe::runtime::d3d9
