// SPDX-License-Identifier: MIT

#include "runtime/dp2/swap_chain.h"

#include <d3d9.h>

#include "runtime/dp2/copies.h"
#include "runtime/dp2/device.h"

namespace d3dpipe::runtime::dp2 {

SwapChain::SwapChain(Device &device) : Child(device.context()), device_(device)
{
   for (auto &channel : gamma_) {
      for (uint32_t i = 0; i < channel.size(); i++)
         channel[i] = i * 0x101;
   }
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

void SwapChain::reset(const PresentParameters &parameters)
{
   ImageDesc desc = parameters.back_buffer_desc();
   const auto create = [&] { return device_.make_surface(desc, this); };
   const bool flips =
      parameters.swap_effect == SwapEffect::flip || parameters.swap_effect == SwapEffect::flip_ex ||
      (parameters.swap_effect == SwapEffect::discard && parameters.buffer_count > 1);

   // The old buffers stay if any new one fails.
   std::vector<Ref<Surface>> buffers(parameters.buffer_count);
   std::ranges::generate(buffers, create);
   const Ref<Surface> front = flips ? create() : nullptr;
   desc.multisample = desc.quality = 0;
   resolved_ = parameters.multisample ? create() : nullptr;

   release_buffers();
   buffers_ = std::move(buffers);
   front_ = front;
   parameters_ = parameters;
   if (!parameters_.window)
      parameters_.window = device_.focus_window();
   presenter_.set_pace(parameters.refreshes(), device_.display());
}

Surface &SwapChain::back_buffer(uint32_t index) const
{
   if (index >= buffers_.size())
      reject("there is no back buffer %u among %zu", index, buffers_.size());
   return *buffers_[index];
}

uint32_t SwapChain::resolved_back_buffer()
{
   if (!resolved_)
      return back_buffer().handle();
   stretch(back_buffer(), nullptr, *resolved_, nullptr, d3d::Filter::none, false);
   return resolved_->handle();
}

void SwapChain::flip()
{
   Image *previous = &front_->image();
   for (const Ref<Surface> &buffer : buffers_) {
      previous->swap_contents(buffer->image());
      previous = &buffer->image();
   }
   device_.targets().rebind();
}

HRESULT SwapChain::present(const RECT *source, const RECT *dest, HWND window, uint32_t)
try {
   if (context().api == Api::d3d8 && !IsWindow(window ? window : parameters_.window))
      reject("the window does not exist");
   const HRESULT status = device_.begin_present();
   if (status != D3D_OK && status != S_PRESENT_MODE_CHANGED) {
      connection().flush();
      return status;
   }

   RECT area{0, 0, LONG(parameters_.width), LONG(parameters_.height)};
   if (parameters_.windowed) {
      if (source)
         IntersectRect(&area, &area, source);
      presenter_.present(connection(), resolved_back_buffer(), area,
                         window ? window : parameters_.window, dest);
   } else {
      presenter_.present_full_screen(connection(), resolved_back_buffer(), area,
                                     parameters_.window);
   }
   if (front_)
      flip();
   present_count_++;
   return status;
} catch (const Error &) {
   // Each API has its own result for a reset of the GPU.
   if (connection().lost())
      return device_.begin_present();
   throw;
}

void SwapChain::read_front_buffer(Surface &dest)
{
   const Subresource &size = dest.subresource();
   if (dest.desc().format != Format::a8r8g8b8 || dest.pool() < Pool::systemmem)
      reject("the destination must be A8R8G8B8, in system memory");

   presenter_.wait();
   // In a window too, the front buffer is the whole display.
   const RECT area = device_.display().area();
   HDC gdi = dest.open_gdi(), screen = GetDC(nullptr);
   BitBlt(gdi, 0, 0, int(size.width), int(size.height), screen, area.left, area.top, SRCCOPY);
   ReleaseDC(nullptr, screen);
   dest.close_gdi(gdi);

   std::byte *pixels = dest.image().pixels(dest.index(), size.whole()).data;
   for (size_t alpha = 3; alpha < size.slice_pitch; alpha += 4)
      pixels[alpha] = std::byte{0xff};
}

void SwapChain::set_gamma(const GammaRamp &ramp)
{
   gamma_ = ramp;
   presenter_.set_gamma(ramp);
}

} // namespace d3dpipe::runtime::dp2
