// SPDX-License-Identifier: MIT

// A device's further interfaces.

#pragma once

#include <d3d10_1.h>

#include "runtime/dxgi/object.h"
#include "runtime/dxgi/wine.h"

namespace d3dpipe::runtime::d3d10 {

class Device;

class DxgiDevice final : public dxgi::Face<IDXGIDevice1> {
public:
   DxgiDevice(Device &device, IDXGIAdapter &adapter);

   HRESULT WINAPI GetParent(REFIID iid, void **parent) override;
   HRESULT WINAPI GetAdapter(IDXGIAdapter **adapter) override;
   HRESULT WINAPI CreateSurface(const DXGI_SURFACE_DESC *desc, UINT count, DXGI_USAGE usage,
                                const DXGI_SHARED_RESOURCE *shared, IDXGISurface **out) override;
   HRESULT WINAPI QueryResourceResidency(IUnknown *const *resources, DXGI_RESIDENCY *residency,
                                         UINT count) override;
   HRESULT WINAPI SetGPUThreadPriority(INT priority) override;
   HRESULT WINAPI GetGPUThreadPriority(INT *priority) override;
   HRESULT WINAPI SetMaximumFrameLatency(UINT frames) override;
   HRESULT WINAPI GetMaximumFrameLatency(UINT *frames) override;

private:
   static constexpr UINT default_latency = 3, max_latency = 16;

   Device &device_;
   dxgi::ComPtr<IDXGIAdapter> adapter_;
   INT priority_ = 0;
   UINT latency_ = default_latency; ///< always met, since Present waits for its frame
};

/// Turning protection off changes only what is reported: the device still takes its lock.
class Multithread final : public dxgi::BareFace<ID3D10Multithread> {
public:
   explicit Multithread(Device &device);

   void WINAPI Enter() override;
   void WINAPI Leave() override;
   BOOL WINAPI SetMultithreadProtected(BOOL protect) override { return protect_.exchange(protect); }
   BOOL WINAPI GetMultithreadProtected() override { return protect_; }

private:
   Device &device_;
   std::atomic<bool> protect_ = true;
};

class SwapChainMaker final : public dxgi::BareFace<dxgi::SwapChainMaker> {
public:
   explicit SwapChainMaker(Device &device);

   HRESULT WINAPI make_swap_chain(IDXGIFactory *factory, HWND window,
                                  const DXGI_SWAP_CHAIN_DESC1 *desc,
                                  const DXGI_SWAP_CHAIN_FULLSCREEN_DESC *fullscreen,
                                  IDXGIOutput *output, IDXGISwapChain1 **out) override;

private:
   Device &device_;
};

} // namespace d3dpipe::runtime::d3d10
