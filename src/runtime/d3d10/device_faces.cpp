// SPDX-License-Identifier: MIT

#include "runtime/d3d10/device_faces.h"

#include <algorithm>

#include "runtime/d3d10/back_buffers.h"
#include "runtime/d3d10/device.h"

namespace d3dpipe::runtime::d3d10 {
namespace {

Shape surface_shape(const DXGI_SURFACE_DESC &desc, DXGI_USAGE usage)
{
   // By DXGI_CPU_ACCESS_*.
   constexpr std::pair<D3D10_USAGE, uint32_t> accesses[] = {
      {D3D10_USAGE_DEFAULT, 0},
      {D3D10_USAGE_DYNAMIC, D3D10_CPU_ACCESS_WRITE},
      {D3D10_USAGE_STAGING, D3D10_CPU_ACCESS_READ | D3D10_CPU_ACCESS_WRITE},
      {D3D10_USAGE_STAGING, D3D10_CPU_ACCESS_READ | D3D10_CPU_ACCESS_WRITE},
   };
   const uint32_t access = usage & 0xf;
   if (access >= std::size(accesses) || (usage & DXGI_USAGE_UNORDERED_ACCESS))
      reject("a surface cannot have the usage %#x", usage);

   return {.dimension = D3D10_RESOURCE_DIMENSION_TEXTURE2D,
           .width = desc.Width,
           .height = desc.Height,
           .format = desc.Format,
           .samples = desc.SampleDesc,
           .usage = accesses[access].first,
           .bind = binds_of(usage),
           .cpu_access = accesses[access].second};
}

} // namespace

DxgiDevice::DxgiDevice(Device &device, IDXGIAdapter &adapter)
   : WithPrivateData(device, device.private_store()), device_(device), adapter_(&adapter)
{
}

HRESULT DxgiDevice::GetParent(REFIID iid, void **parent)
{
   return adapter_->QueryInterface(iid, parent);
}

HRESULT DxgiDevice::GetAdapter(IDXGIAdapter **adapter)
{
   return adapter ? adapter_.CopyTo(adapter) : E_INVALIDARG;
}

HRESULT DxgiDevice::CreateSurface(const DXGI_SURFACE_DESC *desc, UINT count, DXGI_USAGE usage,
                                  const DXGI_SHARED_RESOURCE *shared, IDXGISurface **out)
{
   if (shared)
      return not_implemented("CreateSurface of a shared resource");

   return device_.locked([&] {
      std::fill_n(&required(out, "the array for the surfaces"), count, nullptr);
      const Shape shape = surface_shape(required(desc, "the description"), usage);
      std::vector<Ref<Texture2D>> textures(count);
      for (Ref<Texture2D> &texture : textures)
         texture = make<Texture2D>(device_, shape, nullptr);
      for (UINT i = 0; i < count; i++)
         textures[i]->QueryInterface(IID_PPV_ARGS(&out[i]));
   });
}

HRESULT DxgiDevice::QueryResourceResidency(IUnknown *const *resources, DXGI_RESIDENCY *residency,
                                           UINT count)
{
   if (!resources || !residency)
      return E_INVALIDARG;
   // Gallium has no notion of eviction.
   std::fill_n(residency, count, DXGI_RESIDENCY_FULLY_RESIDENT);
   return S_OK;
}

HRESULT DxgiDevice::SetGPUThreadPriority(INT priority)
{
   return device_.locked([&] {
      if (priority < -7 || priority > 7)
         reject("the priority is %d, and must be -7 to 7", priority);
      priority_ = priority;
   });
}

HRESULT DxgiDevice::GetGPUThreadPriority(INT *priority)
{
   if (!priority)
      return E_POINTER;
   return device_.locked([&] { *priority = priority_; });
}

HRESULT DxgiDevice::SetMaximumFrameLatency(UINT frames)
{
   return device_.locked([&] {
      dxgi::expect(frames <= max_latency, "the latency is above 16 frames");
      latency_ = frames ? frames : default_latency;
   });
}

HRESULT DxgiDevice::GetMaximumFrameLatency(UINT *frames)
{
   return device_.locked([&] {
      dxgi::expect(frames, "the pointer for the latency is NULL");
      *frames = latency_;
   });
}

Multithread::Multithread(Device &device) : BareFace(device, device.private_store()), device_(device)
{
}

void Multithread::Enter()
{
   device_.channel().mutex().lock();
}

void Multithread::Leave()
{
   device_.channel().mutex().unlock();
}

SwapChainMaker::SwapChainMaker(Device &device)
   : BareFace(device, device.private_store()), device_(device)
{
}

HRESULT SwapChainMaker::make_swap_chain(IDXGIFactory *factory, HWND window,
                                        const DXGI_SWAP_CHAIN_DESC1 *desc,
                                        const DXGI_SWAP_CHAIN_FULLSCREEN_DESC *fullscreen,
                                        IDXGIOutput *, IDXGISwapChain1 **out)
{
   return api_call(
      [&] {
         *out = nullptr;
         return dxgi::make_swap_chain(*factory, device_, make_back_buffers(device_), window, *desc,
                                      fullscreen, *out);
      },
      "CreateSwapChain");
}

} // namespace d3dpipe::runtime::d3d10
