// SPDX-License-Identifier: MIT

// Swap chains: their rules, their window and the full screen. The device supplies the buffers.

#pragma once

#include <memory>

#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::dxgi {

class BackBuffers {
public:
   virtual ~BackBuffers() = default;

   /// The device's lock, which the swap chain holds for each other call.
   virtual OptionalMutex &mutex() = 0;

   /// Replaces the buffers, or fails and keeps them.
   virtual void allocate(const DXGI_SWAP_CHAIN_DESC1 &desc) = 0;
   /// Null if the program may not have it.
   virtual IUnknown *buffer(UINT index) = 0;
   /// Whether the program holds a buffer, or a view of one.
   virtual bool in_use() const = 0;

   /// Shows the first buffer, `refreshes` of the display after the one before.
   virtual void show(HWND window, UINT refreshes) = 0;
   /// Makes the next buffer the first.
   virtual void advance() = 0;
};

inline bool is_flip_model(DXGI_SWAP_EFFECT effect)
{
   return effect == DXGI_SWAP_EFFECT_FLIP_SEQUENTIAL || effect == DXGI_SWAP_EFFECT_FLIP_DISCARD;
}

/// Gives DXGI_STATUS_OCCLUDED if the swap chain was to fill the screen and is in its window.
HRESULT make_swap_chain(IDXGIFactory &factory, IUnknown &device,
                        std::unique_ptr<BackBuffers> buffers, HWND window,
                        const DXGI_SWAP_CHAIN_DESC1 &desc,
                        const DXGI_SWAP_CHAIN_FULLSCREEN_DESC *fullscreen, IDXGISwapChain1 *&out);

} // namespace d3dpipe::runtime::dxgi
