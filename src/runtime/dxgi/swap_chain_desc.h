// SPDX-License-Identifier: MIT

// A swap chain's description: its rules, and its two forms.

#pragma once

#include <dxgi1_2.h>

namespace d3dpipe::runtime::dxgi {

struct SwapChainDesc {
   HWND window;
   DXGI_SWAP_CHAIN_DESC1 buffers;
   DXGI_SWAP_CHAIN_FULLSCREEN_DESC screen;
};

SwapChainDesc split(const DXGI_SWAP_CHAIN_DESC &desc);
DXGI_SWAP_CHAIN_DESC join(const SwapChainDesc &desc);

/// Fails if DXGI does not allow the buffers. A width or height of 0 becomes the window's.
DXGI_SWAP_CHAIN_DESC1 validated(DXGI_SWAP_CHAIN_DESC1 buffers, HWND window);

} // namespace d3dpipe::runtime::dxgi
