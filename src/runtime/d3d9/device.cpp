// SPDX-License-Identifier: MIT

// The device's life, and what it tells about itself.

#include "runtime/d3d9/device.h"

#include "runtime/d3d9/presentation.h"

namespace d3dpipe::runtime::d3d9 {

Device::Device(IDirect3D9 &direct3d, const dp2::Adapters &adapters, const dp2::Creation &creation,
               D3DPRESENT_PARAMETERS *parameters)
   : DeviceFacade(direct3d, adapters, creation)
{
   start(BorrowedParameters(parameters).get());
}

HRESULT Device::QueryInterface(REFIID iid, void **object)
{
   return ComFacade::QueryInterface(unless_ex<IDirect3DDevice9Ex>(iid, context_.api), object);
}

Ref<dp2::Surface> Device::make_surface(const dp2::ImageDesc &desc, dp2::SwapChain *chain)
{
   return make<Surface>(context_, desc, static_cast<SwapChain *>(chain)).get();
}

Ref<dp2::SwapChain> Device::make_swap_chain()
{
   return make<SwapChain>(*this).get();
}

HRESULT Device::Reset(D3DPRESENT_PARAMETERS *parameters)
{
   return call([&] { return reset(BorrowedParameters(parameters).get()); });
}

HRESULT Device::EvictManagedResources()
{
   return call([&] { evict_managed(); });
}

HRESULT Device::SetSoftwareVertexProcessing(BOOL software)
{
   return call([&] { set_software_processing(software); });
}

} // namespace d3dpipe::runtime::d3d9
