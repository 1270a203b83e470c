// SPDX-License-Identifier: MIT

#include "runtime/facade/direct3d.h"

#include "runtime/common/arguments.h"

namespace d3dpipe::runtime {
inline namespace facade {

using d3d::Format;

HRESULT Direct3DFacade::RegisterSoftwareDevice(void *)
{
   return not_implemented();
}

HRESULT Direct3DFacade::GetAdapterIdentifier(UINT adapter, DWORD, AdapterIdentifier *identifier)
{
   return guarded([&] {
      const dp2::AdapterIdentity identity = adapters_.identity(adapter);
      AdapterIdentifier &result = required(identifier, "the identifier");
      result = {.VendorId = identity.vendor, .DeviceIdentifier = identity.guid};
      result.DriverVersion.QuadPart = identity.driver_version;
      std::string_view(identity.driver).copy(result.Driver, sizeof result.Driver - 1);
      identity.description.copy(result.Description, sizeof result.Description - 1);
#if DIRECT3D_API == 9
      identity.device_name.copy(result.DeviceName, sizeof result.DeviceName - 1);
#endif
   });
}

HMONITOR Direct3DFacade::GetAdapterMonitor(UINT adapter)
{
   return adapters_.monitor(adapter);
}

HRESULT Direct3DFacade::GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE *mode)
{
   return guarded([&] { store(mode, dp2::current_mode(adapters_.display(adapter))); });
}

HRESULT Direct3DFacade::CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                        D3DFORMAT buffer_format, BOOL windowed)
{
   return guarded([&] {
      return adapters_.check_type(adapter, type, Format(display_format), Format(buffer_format),
                                  windowed);
   });
}

HRESULT Direct3DFacade::CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                          DWORD usage, D3DRESOURCETYPE resource, D3DFORMAT format)
{
   return guarded([&] {
      return adapters_.check_format(adapter, type, Format(display_format), usage, resource,
                                    Format(format));
   });
}

HRESULT Direct3DFacade::CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT,
                                               D3DFORMAT target_format, D3DFORMAT depth_format)
{
   return guarded([&] {
      return adapters_.check_depth_match(adapter, type, Format(target_format),
                                         Format(depth_format));
   });
}

HRESULT Direct3DFacade::GetDeviceCaps(UINT adapter, D3DDEVTYPE type, Caps *caps)
{
   return guarded([&] {
      return adapters_.get_caps(adapter, type,
                                std::as_writable_bytes(std::span(&required(caps, "the caps"), 1)));
   });
}

} // namespace facade
} // namespace d3dpipe::runtime
