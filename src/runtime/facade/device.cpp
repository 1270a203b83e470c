// SPDX-License-Identifier: MIT

// What the device tells about itself, and what it shows.

#include "runtime/facade/device.h"

#include "runtime/facade/surface.h"

namespace d3dpipe::runtime {
inline namespace facade {

HRESULT DeviceFacade::TestCooperativeLevel()
{
   return call([&] { return cooperative_level(); });
}

UINT DeviceFacade::GetAvailableTextureMem()
{
   const Lock held = context_.connection.lock();
   return available_memory();
}

HRESULT DeviceFacade::GetDirect3D(IDirect3D **direct3d)
{
   return call([&] {
      cleared(direct3d) = &direct3d_;
      direct3d_.AddRef();
   });
}

HRESULT DeviceFacade::GetDeviceCaps(Caps *caps)
{
   return call(
      [&] { get_caps(std::as_writable_bytes(std::span(&required(caps, "the caps"), 1))); });
}

HRESULT DeviceFacade::GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS *parameters)
{
   return call([&] { store(parameters, creation_); });
}

HRESULT DeviceFacade::Present(const RECT *source, const RECT *dest, HWND window, const RGNDATA *)
{
   return call([&] { return swap_chain().present(source, dest, window); });
}

HRESULT DeviceFacade::SetCursorProperties(UINT x, UINT y, ISurface *image)
{
   return call([&] {
      cursor_.set_image(own<Surface>(image, "the image"), {LONG(x), LONG(y)}, display_);
   });
}

BOOL DeviceFacade::ShowCursor(BOOL visible)
{
   const Lock held = context_.connection.lock();
   return cursor_.show(visible);
}

} // namespace facade
} // namespace d3dpipe::runtime
