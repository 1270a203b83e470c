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

HRESULT Direct3D::RegisterSoftwareDevice(void *)
{
   return not_implemented();
}

HRESULT Direct3D::GetAdapterIdentifier(UINT adapter, DWORD, D3DADAPTER_IDENTIFIER9 *identifier)
{
   return guarded([&] {
      const dp2::AdapterIdentity identity = adapters_.identity(adapter);
      D3DADAPTER_IDENTIFIER9 &result = required(identifier, "the identifier");
      result = {.VendorId = identity.vendor, .DeviceIdentifier = identity.guid};
      result.DriverVersion.QuadPart = identity.driver_version;
      std::string_view(identity.driver).copy(result.Driver, sizeof result.Driver - 1);
      identity.description.copy(result.Description, sizeof result.Description - 1);
      identity.device_name.copy(result.DeviceName, sizeof result.DeviceName - 1);
   });
}

HRESULT Direct3D::GetAdapterLUID(UINT adapter, LUID *luid)
{
   return guarded([&] { store(luid, adapters_.display(adapter).luid()); });
}

HMONITOR Direct3D::GetAdapterMonitor(UINT adapter)
{
   return adapters_.monitor(adapter);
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

HRESULT Direct3D::GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE *mode)
{
   return guarded([&] { store(mode, dp2::current_mode(adapters_.display(adapter))); });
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

HRESULT Direct3D::CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                  D3DFORMAT buffer_format, BOOL windowed)
{
   return guarded([&] {
      return adapters_.check_type(adapter, type, Format(display_format), Format(buffer_format),
                                  windowed);
   });
}

HRESULT Direct3D::CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                    DWORD usage, D3DRESOURCETYPE resource, D3DFORMAT format)
{
   return guarded([&] {
      return adapters_.check_format(adapter, type, Format(display_format), usage, resource,
                                    Format(format));
   });
}

HRESULT Direct3D::CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL,
                                             D3DMULTISAMPLE_TYPE multisample, DWORD *quality_levels)
{
   return guarded([&] {
      return adapters_.check_multisample(adapter, type, Format(format), multisample,
                                         quality_levels);
   });
}

HRESULT Direct3D::CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT,
                                         D3DFORMAT target_format, D3DFORMAT depth_format)
{
   return guarded([&] {
      return adapters_.check_depth_match(adapter, type, Format(target_format),
                                         Format(depth_format));
   });
}

HRESULT Direct3D::CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                              D3DFORMAT dest)
{
   return guarded(
      [&] { return adapters_.check_conversion(adapter, type, Format(source), Format(dest)); });
}

HRESULT Direct3D::GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS9 *caps)
{
   return guarded([&] {
      return adapters_.get_caps(adapter, type,
                                std::as_writable_bytes(std::span(&required(caps, "the caps"), 1)));
   });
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
