// SPDX-License-Identifier: MIT

#include "runtime/d3d9/swap_chain.h"

#include <bit>

#include "runtime/d3d9/device.h"
#include "runtime/dp2/copies.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

constexpr UINT least_window_size = 8;

void check(const D3DPRESENT_PARAMETERS &parameters)
{
   const D3DSWAPEFFECT effect = parameters.SwapEffect;
   if (effect < D3DSWAPEFFECT_DISCARD || effect > D3DSWAPEFFECT_COPY)
      reject("%u is no swap effect", unsigned(effect));
   const UINT most_buffers = effect == D3DSWAPEFFECT_COPY ? 1 : D3DPRESENT_BACK_BUFFERS_MAX;
   if (parameters.BackBufferCount > most_buffers)
      reject("this swap effect allows %u back buffers, not %u", most_buffers,
             parameters.BackBufferCount);
   if (parameters.MultiSampleType && effect != D3DSWAPEFFECT_DISCARD)
      reject("multisampled back buffers need D3DSWAPEFFECT_DISCARD");

   const UINT interval = parameters.PresentationInterval;
   if (interval != D3DPRESENT_INTERVAL_IMMEDIATE &&
       (interval > D3DPRESENT_INTERVAL_FOUR || interval & (interval - 1)))
      reject("0x%x is no presentation interval", interval);
}

/// The refreshes of the display that each frame stays for.
uint32_t refreshes(UINT interval)
{
   if (interval == D3DPRESENT_INTERVAL_IMMEDIATE)
      return 0;
   return std::max<uint32_t>(std::bit_width(interval), 1);
}

} // namespace

uint32_t display_depth(D3DFORMAT format)
{
   return format == D3DFMT_X8R8G8B8 ? 32 : format == D3DFMT_R5G6B5 ? 16 : 0;
}

D3DDISPLAYMODE display_mode(const Display &display)
{
   const DisplayMode mode = display.current_mode();
   return {mode.width, mode.height, mode.refresh_rate,
           mode.bits_per_pixel == 16 ? D3DFMT_R5G6B5 : D3DFMT_X8R8G8B8};
}

void complete(D3DPRESENT_PARAMETERS &parameters, HWND focus_window, const Display &display)
{
   check(parameters);
   parameters.BackBufferCount = std::max(parameters.BackBufferCount, 1u);
   if (!parameters.Windowed)
      return;

   RECT client{};
   GetClientRect(parameters.hDeviceWindow ? parameters.hDeviceWindow : focus_window, &client);
   if (!parameters.BackBufferWidth)
      parameters.BackBufferWidth = client.right ? client.right : least_window_size;
   if (!parameters.BackBufferHeight)
      parameters.BackBufferHeight = client.bottom ? client.bottom : least_window_size;
   if (parameters.BackBufferFormat == D3DFMT_UNKNOWN)
      parameters.BackBufferFormat = display_mode(display).Format;
}

SwapChain::SwapChain(Device &device, const D3DPRESENT_PARAMETERS &parameters)
   : ChildFacade(device.context()), device_(device)
{
   reset(parameters);
}

SwapChain::~SwapChain()
{
   release_buffers();
}

void SwapChain::release_buffers()
{
   for (const Ref<Surface> &buffer : buffers_)
      buffer->leave_container();
   buffers_.clear();
}

void SwapChain::reset(const D3DPRESENT_PARAMETERS &parameters)
{
   dp2::ImageDesc desc{.type = dp2::ImageType::surface,
                       .format = d3d::Format(parameters.BackBufferFormat),
                       .width = parameters.BackBufferWidth,
                       .height = parameters.BackBufferHeight,
                       .usage = D3DUSAGE_RENDERTARGET,
                       .multisample = uint32_t(parameters.MultiSampleType),
                       .quality = parameters.MultiSampleQuality,
                       .lockable = bool(parameters.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER)};
   const auto create = [&] { return make<Surface>(context(), desc, this); };

   // The old buffers stay if any new one fails.
   std::vector<Ref<Surface>> buffers(parameters.BackBufferCount);
   std::ranges::generate(buffers, create);
   const Ref<Surface> front = parameters.SwapEffect == D3DSWAPEFFECT_FLIP ? create() : nullptr;
   desc.multisample = desc.quality = 0;
   resolved_ = parameters.MultiSampleType ? create() : nullptr;

   release_buffers();
   buffers_ = std::move(buffers);
   front_ = front;
   parameters_ = parameters;
   if (!parameters_.hDeviceWindow)
      parameters_.hDeviceWindow = device_.focus_window();
   presenter_.set_pace(refreshes(parameters.PresentationInterval), device_.display());
}

uint32_t SwapChain::resolved_back_buffer()
{
   if (!resolved_)
      return back_buffer().handle();
   dp2::stretch(back_buffer(), nullptr, *resolved_, nullptr, d3d::Filter::none, false);
   return resolved_->handle();
}

void SwapChain::flip()
{
   dp2::Image *previous = &front_->image();
   for (const Ref<Surface> &buffer : buffers_) {
      previous->swap_contents(buffer->image());
      previous = &buffer->image();
   }
   device_.targets().rebind();
}

HRESULT SwapChain::Present(const RECT *source, const RECT *dest, HWND window, const RGNDATA *,
                           DWORD)
{
   return call([&] {
      if (device_.TestCooperativeLevel() != D3D_OK) {
         connection().flush();
         return D3DERR_DEVICELOST;
      }

      RECT area{0, 0, LONG(parameters_.BackBufferWidth), LONG(parameters_.BackBufferHeight)};
      if (parameters_.Windowed) {
         if (source)
            IntersectRect(&area, &area, source);
         presenter_.present(connection(), resolved_back_buffer(), area,
                            window ? window : parameters_.hDeviceWindow, dest);
      } else {
         presenter_.present_full_screen(connection(), resolved_back_buffer(), area,
                                        parameters_.hDeviceWindow);
      }
      if (front_)
         flip();
      return D3D_OK;
   });
}

HRESULT SwapChain::GetFrontBufferData(IDirect3DSurface9 *dest)
{
   return call([&] {
      Surface &surface = device_.own<Surface>(dest, "the destination");
      const dp2::Subresource &size = surface.subresource();
      if (surface.desc().format != d3d::Format::a8r8g8b8 || surface.pool() < dp2::Pool::systemmem)
         reject("the destination must be A8R8G8B8, in system memory");

      // In a window too, the front buffer is the whole display.
      const RECT area = device_.display().area();
      HDC gdi = surface.open_gdi(), screen = ::GetDC(nullptr);
      BitBlt(gdi, 0, 0, int(size.width), int(size.height), screen, area.left, area.top, SRCCOPY);
      ::ReleaseDC(nullptr, screen);
      surface.close_gdi(gdi);

      std::byte *pixels = surface.image().pixels(surface.index(), size.whole()).data;
      for (size_t alpha = 3; alpha < size.slice_pitch; alpha += 4)
         pixels[alpha] = std::byte{0xff};
   });
}

HRESULT SwapChain::GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE, IDirect3DSurface9 **out)
{
   return call([&] {
      IDirect3DSurface9 *&result = required(out, "the pointer for the result");
      if (index >= buffers_.size())
         reject("there is no back buffer %u among %zu", index, buffers_.size());
      result = hand_out(buffers_[index]);
   });
}

HRESULT SwapChain::GetRasterStatus(D3DRASTER_STATUS *)
{
   return not_implemented();
}

HRESULT SwapChain::GetDisplayMode(D3DDISPLAYMODE *mode)
{
   return call([&] { required(mode, "the mode") = display_mode(device_.display()); });
}

HRESULT SwapChain::GetPresentParameters(D3DPRESENT_PARAMETERS *out)
{
   return call([&] { required(out, "the parameters") = parameters_; });
}

} // namespace d3dpipe::runtime::d3d9
