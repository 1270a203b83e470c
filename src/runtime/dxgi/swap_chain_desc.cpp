// SPDX-License-Identifier: MIT

#include "runtime/dxgi/swap_chain_desc.h"

#include "runtime/dxgi/display_modes.h"
#include "runtime/dxgi/swap_chain.h"

namespace d3dpipe::runtime::dxgi {
namespace {

/// What a window with no client area gets.
constexpr UINT fallback_size = 8;

} // namespace

SwapChainDesc split(const DXGI_SWAP_CHAIN_DESC &desc)
{
   const DXGI_MODE_DESC &mode = desc.BufferDesc;
   return {.window = desc.OutputWindow,
           .buffers = {.Width = mode.Width,
                       .Height = mode.Height,
                       .Format = mode.Format,
                       .SampleDesc = desc.SampleDesc,
                       .BufferUsage = desc.BufferUsage,
                       .BufferCount = desc.BufferCount,
                       .Scaling = DXGI_SCALING_STRETCH,
                       .SwapEffect = desc.SwapEffect,
                       .AlphaMode = DXGI_ALPHA_MODE_IGNORE,
                       .Flags = desc.Flags},
           .screen = {mode.RefreshRate, mode.ScanlineOrdering, mode.Scaling, desc.Windowed}};
}

DXGI_SWAP_CHAIN_DESC join(const SwapChainDesc &desc)
{
   const auto &[window, buffers, screen] = desc;
   return {.BufferDesc = {buffers.Width, buffers.Height, screen.RefreshRate, buffers.Format,
                          screen.ScanlineOrdering, screen.Scaling},
           .SampleDesc = buffers.SampleDesc,
           .BufferUsage = buffers.BufferUsage,
           .BufferCount = buffers.BufferCount,
           .OutputWindow = window,
           .Windowed = screen.Windowed,
           .SwapEffect = buffers.SwapEffect,
           .Flags = buffers.Flags};
}

DXGI_SWAP_CHAIN_DESC1 validated(DXGI_SWAP_CHAIN_DESC1 buffers, HWND window)
{
   const bool flips = is_flip_model(buffers.SwapEffect);
   expect(flips || uint32_t(buffers.SwapEffect) <= DXGI_SWAP_EFFECT_SEQUENTIAL,
          "SwapEffect is no DXGI_SWAP_EFFECT");
   expect(buffers.BufferCount >= (flips ? 2 : 1) &&
             buffers.BufferCount <= DXGI_MAX_SWAP_CHAIN_BUFFERS,
          "BufferCount must be 1 to 16, and above 1 for flipping");
   expect(!(buffers.BufferUsage & DXGI_USAGE_UNORDERED_ACCESS),
          "feature level 10.0 has no unordered access");

   if (flips && buffers.Format != DXGI_FORMAT_UNKNOWN)
      expect(buffers.SampleDesc.Count == 1 && is_display_format(buffers.Format) &&
                buffers.Format != DXGI_FORMAT_R8G8B8A8_UNORM_SRGB &&
                buffers.Format != DXGI_FORMAT_B8G8R8A8_UNORM_SRGB,
             "flipping needs one sample, and a display format that is not sRGB");
   if (!is_display_format(buffers.Format))
      reject("format %u cannot be displayed", buffers.Format);

   RECT client{};
   GetClientRect(window, &client);
   if (!buffers.Width)
      buffers.Width = client.right ? client.right : fallback_size;
   if (!buffers.Height)
      buffers.Height = client.bottom ? client.bottom : fallback_size;
   return buffers;
}

} // namespace d3dpipe::runtime::dxgi
