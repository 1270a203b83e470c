// SPDX-License-Identifier: MIT

#include "runtime/dxgi/output.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <dxgi1_6.h>

namespace d3dpipe::runtime::dxgi {
namespace {

/// Our output answers to this with its twin.
constexpr GUID iid_output_twin{
   0x6f1c2b7e, 0x93d4, 0x4a58, {0xb1, 0x0e, 0x5d, 0x33, 0x64, 0x70, 0x69, 0x03}};

constexpr UINT gamma_points = 256;
using GammaRamp = std::array<std::array<WORD, gamma_points>, 3>;
constexpr float DXGI_RGB::*gamma_channels[] = {&DXGI_RGB::Red, &DXGI_RGB::Green, &DXGI_RGB::Blue};

void transfer_ramp(const Display &display, decltype(GetDeviceGammaRamp) &transfer, GammaRamp &ramp)
{
   HDC context = CreateDCW(display.name().c_str(), nullptr, nullptr, nullptr);
   const bool done = transfer(context, ramp.data());
   DeleteDC(context);
   if (!done)
      fail(DXGI_ERROR_UNSUPPORTED, "the display has no gamma ramp, or refuses this one");
}

} // namespace

ComPtr<IDXGIOutput> for_wine(IDXGIOutput *output)
{
   ComPtr<IDXGIOutput> twin;
   if (!output || FAILED(output->QueryInterface(iid_output_twin,
                                                reinterpret_cast<void **>(twin.GetAddressOf()))))
      return output;
   return twin;
}

ComPtr<IDXGIOutput> Output::twin() const
{
   return output_of(adapter_->factory().twin(), display_.monitor());
}

HRESULT Output::QueryInterface(REFIID iid, void **object)
{
   const bool is_newer =
      is_one_of<IDXGIOutput1, IDXGIOutput2, IDXGIOutput3, IDXGIOutput4, IDXGIOutput5, IDXGIOutput6>(
         iid);
   if (!object || (!is_newer && iid != iid_output_twin))
      return ComObject::QueryInterface(iid, object);

   *object = nullptr;
   const HRESULT result = api_call(
      [&] { return twin()->QueryInterface(is_newer ? iid : __uuidof(IDXGIOutput), object); });
   return SUCCEEDED(result) ? S_OK : E_NOINTERFACE;
}

HRESULT Output::GetParent(REFIID iid, void **parent)
{
   return adapter_->QueryInterface(iid, parent);
}

HRESULT Output::GetDesc(DXGI_OUTPUT_DESC *desc)
{
   return api_call([&] {
      required(desc, "the description") = {.DesktopCoordinates = display_.area(),
                                           .AttachedToDesktop = TRUE,
                                           .Rotation = DXGI_MODE_ROTATION_IDENTITY,
                                           .Monitor = display_.monitor()};
      display_.name().copy(desc->DeviceName, std::size(desc->DeviceName) - 1);
   });
}

HRESULT Output::GetDisplayModeList(DXGI_FORMAT format, UINT, UINT *count, DXGI_MODE_DESC *modes)
{
   return api_call([&] {
      expect(count, "the pointer for the count is NULL");
      const std::vector<DXGI_MODE_DESC> found = modes_of(display_, format);
      if (modes) {
         std::copy_n(found.begin(), std::min<size_t>(*count, found.size()), modes);
         if (*count < found.size())
            return DXGI_ERROR_MORE_DATA;
      }
      *count = found.size();
      return S_OK;
   });
}

HRESULT Output::FindClosestMatchingMode(const DXGI_MODE_DESC *wanted, DXGI_MODE_DESC *closest,
                                        IUnknown *device)
{
   return api_call([&] {
      expect(wanted && closest, "a mode's pointer is NULL");
      expect(!wanted->Width == !wanted->Height, "only one of Width and Height is 0");
      DXGI_MODE_DESC mode = *wanted;
      if (mode.Format == DXGI_FORMAT_UNKNOWN) {
         expect(device, "an unknown format needs a device");
         mode.Format = DXGI_FORMAT_R8G8B8A8_UNORM;
      }
      *closest = closest_mode(display_, mode);
   });
}

HRESULT Output::WaitForVBlank()
{
   return api_call([&] { wait_for_refresh(display_); });
}

HRESULT Output::GetGammaControlCapabilities(DXGI_GAMMA_CONTROL_CAPABILITIES *caps)
{
   return api_call([&] {
      required(caps, "the pointer for the capabilities") = {.MaxConvertedValue = 1,
                                                            .NumGammaControlPoints = gamma_points};
      for (UINT i = 0; i < gamma_points; i++)
         caps->ControlPointPositions[i] = float(i) / (gamma_points - 1);
   });
}

HRESULT Output::SetGammaControl(const DXGI_GAMMA_CONTROL *control)
{
   return api_call([&] {
      const DXGI_RGB *curve = required(control, "the gamma control").GammaCurve;
      GammaRamp ramp;
      for (size_t channel = 0; channel < ramp.size(); channel++) {
         for (UINT i = 0; i < gamma_points; i++)
            ramp[channel][i] =
               std::lround(std::fmin(std::fmax(curve[i].*gamma_channels[channel], 0), 1) * 0xffff);
      }
      transfer_ramp(display_, SetDeviceGammaRamp, ramp);
   });
}

HRESULT Output::GetGammaControl(DXGI_GAMMA_CONTROL *control)
{
   return api_call([&] {
      required(control, "the gamma control") = {.Scale = {1, 1, 1}};
      GammaRamp ramp;
      transfer_ramp(display_, GetDeviceGammaRamp, ramp);
      for (size_t channel = 0; channel < ramp.size(); channel++) {
         for (UINT i = 0; i < gamma_points; i++)
            control->GammaCurve[i].*gamma_channels[channel] = float(ramp[channel][i]) / 0xffff;
      }
   });
}

} // namespace d3dpipe::runtime::dxgi
