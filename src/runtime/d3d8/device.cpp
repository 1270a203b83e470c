// SPDX-License-Identifier: MIT

// The device's life, its swap chains, and what it tells about itself.

#include "runtime/d3d8/device.h"

#include <bit>

#include "runtime/common/raster.h"
#include "runtime/d3d8/caps.h"
#include "runtime/d3d8/swap_chain.h"

namespace d3dpipe::runtime::d3d8 {
namespace {

/// D3DPRESENT_RATE_UNLIMITED, which MinGW's headers lack.
constexpr UINT unlimited_rate = 0x7fffffff;

/// In a window, only the swap effect can ask to wait for the display.
UINT interval_of(const D3DPRESENT_PARAMETERS &given)
{
   if (!given.Windowed)
      return given.FullScreen_PresentationInterval;
   return given.SwapEffect == D3DSWAPEFFECT_COPY_VSYNC ? D3DPRESENT_INTERVAL_ONE
                                                       : D3DPRESENT_INTERVAL_IMMEDIATE;
}

/// Of what the program left 0, Direct3D 8 fills in only the count.
dp2::PresentParameters adopt(D3DPRESENT_PARAMETERS *parameters)
{
   D3DPRESENT_PARAMETERS &given = required(parameters, "the parameters");
   given.BackBufferCount = std::max(given.BackBufferCount, 1u);
   const UINT rate = given.FullScreen_RefreshRateInHz;
   const bool copies = given.SwapEffect == D3DSWAPEFFECT_COPY_VSYNC;
   return {.width = given.BackBufferWidth,
           .height = given.BackBufferHeight,
           .format = d3d::Format(given.BackBufferFormat),
           .buffer_count = given.BackBufferCount,
           .multisample = uint32_t(given.MultiSampleType),
           .swap_effect = copies ? dp2::SwapEffect::copy : dp2::SwapEffect(given.SwapEffect),
           .window = given.hDeviceWindow,
           .windowed = given.Windowed,
           .auto_depth = given.EnableAutoDepthStencil,
           .depth_format = d3d::Format(given.AutoDepthStencilFormat),
           .flags = given.Flags,
           .refresh_rate = rate == unlimited_rate ? 0 : rate,
           .interval = interval_of(given)};
}

} // namespace

Device::Device(IDirect3D8 &direct3d, const dp2::Adapters &adapters, const dp2::Creation &creation,
               D3DPRESENT_PARAMETERS *parameters)
   : DeviceFacade(direct3d, adapters, creation)
{
   dp2::PresentParameters adopted = adopt(parameters);
   start(adopted);
   set_own_defaults();
}

void Device::set_own_defaults()
{
   using dp2::field::Render;
   pipeline_.apply<Render>(D3DRS_POINTSIZE_MIN, std::bit_cast<uint32_t>(0.0f));
   pipeline_.apply<Render>(D3DRS_PATCHSEGMENTS, std::bit_cast<uint32_t>(1.0f));
   pipeline_.apply<Render>(D3DRS_SOFTWAREVERTEXPROCESSING, context_.software_processing);
}

/// The container of a back buffer is the device.
Ref<dp2::Surface> Device::make_surface(const dp2::ImageDesc &desc, dp2::SwapChain *)
{
   return make<Surface>(context_, desc).get();
}

Ref<dp2::SwapChain> Device::make_swap_chain()
{
   return make<SwapChain>(*this).get();
}

HRESULT Device::Reset(D3DPRESENT_PARAMETERS *parameters)
{
   return call([&] {
      dp2::PresentParameters adopted = adopt(parameters);
      const HRESULT result = reset(adopted);
      if (SUCCEEDED(result))
         set_own_defaults();
      return result;
   });
}

HRESULT Device::ResourceManagerDiscardBytes(DWORD)
{
   return call([&] { evict_managed(); });
}

HRESULT Device::GetDeviceCaps(D3DCAPS8 *caps)
{
   const HRESULT result = DeviceFacade::GetDeviceCaps(caps);
   if (SUCCEEDED(result))
      narrow_caps(*caps);
   return result;
}

/// S_FALSE says that the driver has no such information. The lowest numbers are Direct3D 7's.
HRESULT Device::GetInfo(DWORD kind, void *, DWORD)
{
   constexpr DWORD first_of_drivers = 4;
   return kind < first_of_drivers ? E_FAIL : S_FALSE;
}

HRESULT Device::CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS *parameters,
                                          IDirect3DSwapChain8 **out)
{
   return call([&] {
      IDirect3DSwapChain8 *&result = cleared(out);
      dp2::PresentParameters adopted = adopt(parameters);
      result = hand_out(static_cast<SwapChain *>(add_swap_chain(adopted).get()));
   });
}

HRESULT Device::GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type, IDirect3DSurface8 **out)
{
   return call([&] {
      cleared(out);
      return static_cast<SwapChain &>(swap_chain()).GetBackBuffer(index, type, out);
   });
}

HRESULT Device::GetFrontBuffer(IDirect3DSurface8 *dest)
{
   return call([&] { swap_chain().read_front_buffer(own<Surface>(dest, "the destination")); });
}

HRESULT Device::GetDisplayMode(D3DDISPLAYMODE *mode)
{
   return call([&] { store(mode, dp2::current_mode(display())); });
}

HRESULT Device::GetRasterStatus(D3DRASTER_STATUS *status)
{
   return call([&] { store(status, raster_position(display())); });
}

void Device::SetGammaRamp(DWORD, const D3DGAMMARAMP *ramp)
{
   call([&] { swap_chain().set_gamma(converted<dp2::GammaRamp>(ramp)); });
}

void Device::GetGammaRamp(D3DGAMMARAMP *ramp)
{
   call([&] { store(ramp, swap_chain().gamma()); });
}

void Device::SetCursorPosition(UINT x, UINT y, DWORD)
{
   dp2::Cursor::move(int(x), int(y));
}

} // namespace d3dpipe::runtime::d3d8
