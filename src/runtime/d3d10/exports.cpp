// SPDX-License-Identifier: MIT

// d3d10core.dll's entry points, which Wine's d3d10.dll and d3d10_1.dll call.

#include "base/log.h"
#include "runtime/d3d10/device.h"

using namespace d3dpipe;
using namespace d3dpipe::runtime;

namespace {

/// Direct2D draws through Wine's Direct3D 11, and takes only a device with BGRA_SUPPORT that came
/// from d3d10_1.dll.
bool is_for_wine(UINT flags, D3D_FEATURE_LEVEL level)
{
   return level != D3D_FEATURE_LEVEL_10_0 ||
          ((flags & D3D10_CREATE_DEVICE_BGRA_SUPPORT) && dxgi::is_loaded("d3d10_1.dll"));
}

} // namespace

extern "C" HRESULT WINAPI D3D10CoreCreateDevice(IDXGIFactory *factory, IDXGIAdapter *adapter,
                                                UINT flags, D3D_FEATURE_LEVEL level,
                                                ID3D10Device **device)
{
   return dxgi::api_call([&] {
      if (is_for_wine(flags, level)) {
         log_once(LogLevel::info, "a device of feature level %#x with flags %#x is left to Wine",
                  level, flags);
         return dxgi::wine_export<decltype(D3D10CoreCreateDevice)>(
            "d3d10core.dll", "D3D10CoreCreateDevice")(factory, adapter, flags, level, device);
      }

      if (device)
         *device = nullptr;
      const auto created = make<d3d10::Device>(required(adapter, "the adapter"), flags);
      if (!device)
         return S_FALSE;
      *device = hand_out(created);
      return S_OK;
   });
}

extern "C" HRESULT WINAPI D3D10CoreRegisterLayers()
{
   return not_implemented();
}
