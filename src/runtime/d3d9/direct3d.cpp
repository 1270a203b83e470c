// SPDX-License-Identifier: MIT

#include "runtime/d3d9/direct3d.h"

#include "runtime/d3d9/device.h"
#include "runtime/d3d9/presentation.h"

namespace d3dpipe::runtime::d3d9 {

using d3d::Format;

HRESULT Direct3D::QueryInterface(REFIID iid, void **object)
{
   return ComObject::QueryInterface(unless_ex<IDirect3D9Ex>(iid, adapters_.api()), object);
}

HRESULT Direct3D::GetAdapterLUID(UINT adapter, LUID *luid)
{
   return guarded([&] { store(luid, adapters_.luid(adapter)); });
}

UINT Direct3D::GetAdapterModeCount(UINT adapter, D3DFORMAT format)
{
   UINT count = 0;
   guarded([&] { count = adapters_.modes(adapter, Format(format)).size(); });
   return count;
}

HRESULT Direct3D::EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index, D3DDISPLAYMODE *mode)
{
   return guarded([&] {
      const std::vector<dp2::AdapterMode> all = adapters_.modes(adapter, Format(format));
      if (index >= all.size())
         return D3DERR_INVALIDCALL; // how programs find the end of the list
      store(mode, all[index]);
      return D3D_OK;
   });
}

/// Asking for interlaced modes adds those to the progressive ones, and there are none.
std::vector<dp2::AdapterMode> Direct3D::modes(UINT adapter,
                                              const D3DDISPLAYMODEFILTER *filter) const
{
   return adapters_.modes(adapter, Format(required(filter, "the filter").Format));
}

UINT Direct3D::GetAdapterModeCountEx(UINT adapter, const D3DDISPLAYMODEFILTER *filter)
{
   UINT count = 0;
   guarded([&] { count = modes(adapter, filter).size(); });
   return count;
}

HRESULT Direct3D::EnumAdapterModesEx(UINT adapter, const D3DDISPLAYMODEFILTER *filter, UINT index,
                                     D3DDISPLAYMODEEX *mode)
{
   return guarded([&] {
      const std::vector<dp2::AdapterMode> all = modes(adapter, filter);
      if (index >= all.size())
         return D3DERR_INVALIDCALL;
      store_mode(mode, all[index]);
      return D3D_OK;
   });
}

HRESULT Direct3D::GetAdapterDisplayModeEx(UINT adapter, D3DDISPLAYMODEEX *mode,
                                          D3DDISPLAYROTATION *rotation)
{
   return guarded([&] { get_display_mode(adapters_.display(adapter), mode, rotation); });
}

HRESULT Direct3D::CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL,
                                             D3DMULTISAMPLE_TYPE multisample, DWORD *quality_levels)
{
   return guarded([&] {
      return adapters_.check_multisample(adapter, type, Format(format), multisample,
                                         quality_levels);
   });
}

HRESULT Direct3D::CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                              D3DFORMAT dest)
{
   return guarded(
      [&] { return adapters_.check_conversion(adapter, type, Format(source), Format(dest)); });
}

HRESULT Direct3D::CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                               D3DPRESENT_PARAMETERS *parameters, IDirect3DDevice9 **device)
{
   return guarded([&] {
      IDirect3DDevice9 *&result = cleared(device);
      const dp2::Creation creation{adapter, uint32_t(type), focus_window, flags};
      result = hand_out(make<Device>(*this, adapters_, creation, parameters));
   });
}

HRESULT Direct3D::CreateDeviceEx(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                 D3DPRESENT_PARAMETERS *parameters, D3DDISPLAYMODEEX *mode,
                                 IDirect3DDevice9Ex **device)
{
   return guarded([&] {
      IDirect3DDevice9Ex *&result = cleared(device);
      check_mode(parameters, mode);
      const dp2::Creation creation{adapter, uint32_t(type), focus_window, flags};
      result = hand_out(make<Device>(*this, adapters_, creation, parameters));
   });
}

} // namespace d3dpipe::runtime::d3d9
