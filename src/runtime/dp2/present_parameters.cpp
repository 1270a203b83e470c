// SPDX-License-Identifier: MIT

#include "runtime/dp2/present_parameters.h"

#include <algorithm>
#include <bit>

#include <d3d9.h>

#include "base/error.h"

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr uint32_t least_window_size = 8;
constexpr uint32_t most_buffers = 3, most_buffers_ex = 30;

void check_buffers(const PresentParameters &parameters, Api api)
{
   const SwapEffect effect = parameters.swap_effect;
   if (effect < SwapEffect::discard ||
       effect > (api == Api::d3d9ex ? SwapEffect::flip_ex : SwapEffect::copy))
      reject("%u is no swap effect", unsigned(effect));
   if (effect == SwapEffect::overlay)
      reject("the device has no overlays");

   const uint32_t most = effect == SwapEffect::copy ? 1
                         : api == Api::d3d9ex       ? most_buffers_ex
                                                    : most_buffers;
   if (parameters.buffer_count > most)
      reject("this swap effect allows %u back buffers, not %u", most, parameters.buffer_count);
   if (parameters.multisample && effect != SwapEffect::discard)
      reject("multisampled back buffers need D3DSWAPEFFECT_DISCARD");
}

void check_interval(uint32_t interval)
{
   if (interval != D3DPRESENT_INTERVAL_IMMEDIATE &&
       (interval > D3DPRESENT_INTERVAL_FOUR || interval & (interval - 1)))
      reject("0x%x is no presentation interval", interval);
}

} // namespace

void PresentParameters::complete(Api api, HWND focus_window, const Display &display)
{
   check_buffers(*this, api);
   check_interval(interval);
   buffer_count = std::max(buffer_count, 1u);
   if (!windowed) {
      if (!IsWindow(window ? window : focus_window))
         reject("the full screen needs a window");
      const DisplayMode mode = display_mode();
      if (!display.current_mode().satisfies(mode) && !display.has_mode(mode))
         reject("the display has no mode of %ux%u pixels, %u bits and %u Hz", mode.width,
                mode.height, mode.bits_per_pixel, mode.refresh_rate);
      return;
   }

   RECT client{};
   GetClientRect(window ? window : focus_window, &client);
   if (!width)
      width = client.right ? client.right : least_window_size;
   if (!height)
      height = client.bottom ? client.bottom : least_window_size;
   if (format == Format{})
      format = current_mode(display).format;
}

ImageDesc PresentParameters::back_buffer_desc() const
{
   return {.type = ImageType::surface,
           .format = format,
           .width = width,
           .height = height,
           .usage = D3DUSAGE_RENDERTARGET,
           .multisample = multisample,
           .quality = quality,
           .lockable = bool(flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER)};
}

ImageDesc PresentParameters::depth_desc() const
{
   ImageDesc desc = back_buffer_desc();
   desc.format = depth_format;
   desc.usage = D3DUSAGE_DEPTHSTENCIL;
   desc.lockable = false;
   return desc;
}

DisplayMode PresentParameters::display_mode() const
{
   const FormatInfo *info = find_format(format);
   if (!info)
      reject("0x%x is no format for a back buffer", unsigned(format));
   return {width, height, refresh_rate, info->block_size * 8u};
}

uint32_t PresentParameters::refreshes() const
{
   if (interval == D3DPRESENT_INTERVAL_IMMEDIATE)
      return 0;
   return std::max<uint32_t>(std::bit_width(interval), 1);
}

} // namespace d3dpipe::runtime::dp2
