// SPDX-License-Identifier: MIT

#include "runtime/d3d8/direct3d.h"

#include "runtime/d3d8/caps.h"
#include "runtime/d3d8/device.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

using d3d::Format;

/// Withdraws what the rules of Direct3D 9 allow, and those of 8 do not.
HRESULT only_if(bool allowed, HRESULT result)
{
   return SUCCEEDED(result) && !allowed ? D3DERR_NOTAVAILABLE : result;
}

} // namespace

std::vector<dp2::AdapterMode> Direct3D::modes(UINT adapter) const
{
   std::vector<dp2::AdapterMode> all = adapters_.modes(adapter, Format::r5g6b5);
   std::ranges::copy(adapters_.modes(adapter, Format::x8r8g8b8), std::back_inserter(all));
   return all;
}

UINT Direct3D::GetAdapterModeCount(UINT adapter)
{
   UINT count = 0;
   guarded([&] { count = modes(adapter).size(); });
   return count;
}

HRESULT Direct3D::EnumAdapterModes(UINT adapter, UINT index, D3DDISPLAYMODE *mode)
{
   return guarded([&] {
      const std::vector<dp2::AdapterMode> all = modes(adapter);
      if (index >= all.size())
         return D3DERR_INVALIDCALL; // how programs find the end of the list
      store(mode, all[index]);
      return D3D_OK;
   });
}

/// Presenting converts no format, even in a window.
HRESULT Direct3D::CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                  D3DFORMAT buffer_format, BOOL windowed)
{
   return only_if(
      dp2::without_alpha(Format(buffer_format)) == Format(display_format),
      Direct3DFacade::CheckDeviceType(adapter, type, display_format, buffer_format, windowed));
}

HRESULT Direct3D::CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                    DWORD usage, D3DRESOURCETYPE resource, D3DFORMAT format)
{
   return only_if(knows_format(format), Direct3DFacade::CheckDeviceFormat(
                                           adapter, type, display_format, usage, resource, format));
}

HRESULT Direct3D::CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL,
                                             D3DMULTISAMPLE_TYPE multisample)
{
   return guarded([&] {
      return adapters_.check_multisample(adapter, type, Format(format), multisample, nullptr);
   });
}

HRESULT Direct3D::GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS8 *caps)
{
   const HRESULT result = Direct3DFacade::GetDeviceCaps(adapter, type, caps);
   if (SUCCEEDED(result))
      narrow_caps(*caps);
   return result;
}

HRESULT Direct3D::CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                               D3DPRESENT_PARAMETERS *parameters, IDirect3DDevice8 **device)
{
   return guarded([&] {
      IDirect3DDevice8 *&result = cleared(device);
      const dp2::Creation creation{adapter, uint32_t(type), focus_window, flags};
      result = hand_out(make<Device>(*this, adapters_, creation, parameters));
   });
}

} // namespace d3dpipe::runtime::d3d8
