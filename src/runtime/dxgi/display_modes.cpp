// SPDX-License-Identifier: MIT

#include "runtime/dxgi/display_modes.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace d3dpipe::runtime::dxgi {
namespace {

/// For a display that does not tell its own.
constexpr uint32_t usual_refresh_rate = 60;

uint32_t refresh_rate_of(const DisplayMode &mode)
{
   return mode.refresh_rate > 1 ? mode.refresh_rate : usual_refresh_rate;
}

DXGI_MODE_DESC describe(const DisplayMode &mode, DXGI_FORMAT format)
{
   return {.Width = mode.width,
           .Height = mode.height,
           .RefreshRate = {refresh_rate_of(mode), 1},
           .Format = format,
           .ScanlineOrdering = DXGI_MODE_SCANLINE_ORDER_PROGRESSIVE};
}

} // namespace

bool is_display_format(DXGI_FORMAT format)
{
   constexpr DXGI_FORMAT formats[] = {
      DXGI_FORMAT_R8G8B8A8_UNORM,    DXGI_FORMAT_R8G8B8A8_UNORM_SRGB,
      DXGI_FORMAT_B8G8R8A8_UNORM,    DXGI_FORMAT_B8G8R8A8_UNORM_SRGB,
      DXGI_FORMAT_R10G10B10A2_UNORM, DXGI_FORMAT_R16G16B16A16_FLOAT};
   return std::ranges::count(formats, format);
}

std::vector<DXGI_MODE_DESC> modes_of(const Display &display, DXGI_FORMAT format)
{
   std::vector<DXGI_MODE_DESC> modes;
   if (is_display_format(format)) {
      for (const DisplayMode &mode : display.modes(32))
         modes.push_back(describe(mode, format));
   }
   return modes;
}

DXGI_MODE_DESC closest_mode(const Display &display, const DXGI_MODE_DESC &wanted)
{
   const std::vector<DXGI_MODE_DESC> modes = modes_of(display, wanted.Format);
   if (modes.empty())
      fail(DXGI_ERROR_NOT_FOUND, "the display has no mode of format %u", wanted.Format);

   const DisplayMode current = display.current_mode();
   const double width = wanted.Width ? wanted.Width : current.width;
   const double height = wanted.Height ? wanted.Height : current.height;
   const DXGI_RATIONAL rate = wanted.RefreshRate;
   const double hertz = rate.Numerator && rate.Denominator
                           ? double(rate.Numerator) / rate.Denominator
                           : refresh_rate_of(current);

   return *std::ranges::min_element(modes, {}, [&](const DXGI_MODE_DESC &mode) {
      return std::pair(std::abs(mode.Width - width) + std::abs(mode.Height - height),
                       std::abs(mode.RefreshRate.Numerator - hertz));
   });
}

Display display_of(IDXGIOutput &output)
{
   DXGI_OUTPUT_DESC desc{};
   output.GetDesc(&desc);
   for (Display &display : Display::all()) {
      if (display.name() == desc.DeviceName)
         return display;
   }
   fail(DXGI_ERROR_NOT_CURRENTLY_AVAILABLE, "the output's monitor is gone");
}

ComPtr<IDXGIOutput> output_of(IDXGIFactory &factory, HMONITOR monitor)
{
   ComPtr<IDXGIAdapter> adapter;
   for (UINT i = 0; SUCCEEDED(factory.EnumAdapters(i, adapter.ReleaseAndGetAddressOf())); i++) {
      ComPtr<IDXGIOutput> output;
      for (UINT j = 0; SUCCEEDED(adapter->EnumOutputs(j, output.ReleaseAndGetAddressOf())); j++) {
         DXGI_OUTPUT_DESC desc;
         if (SUCCEEDED(output->GetDesc(&desc)) && desc.Monitor == monitor)
            return output;
      }
   }
   fail(DXGI_ERROR_NOT_CURRENTLY_AVAILABLE, "the monitor is none of the outputs");
}

void wait_for_refresh(const Display &display)
{
   using namespace std::chrono;
   const nanoseconds period = nanoseconds(1s) / refresh_rate_of(display.current_mode());
   Sleep(ceil<milliseconds>(period - steady_clock::now().time_since_epoch() % period).count());
}

} // namespace d3dpipe::runtime::dxgi
