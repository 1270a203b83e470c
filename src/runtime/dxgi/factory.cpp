// SPDX-License-Identifier: MIT

#include "runtime/dxgi/factory.h"

#include <dxgi1_6.h>

#include "runtime/dxgi/adapter.h"
#include "runtime/dxgi/swap_chain_desc.h"
#include "runtime/dxgi/wine.h"
#include "runtime/dxgi/wine_swap_chain.h"

namespace d3dpipe::runtime::dxgi {

IDXGIFactory1 &Factory::twin()
{
   const Lock held(mutex_);
   if (!twin_) {
      auto *create = wine_export<decltype(CreateDXGIFactory1)>("dxgi.dll", "CreateDXGIFactory1");
      succeed(create(IID_PPV_ARGS(twin_.GetAddressOf())), "Wine's CreateDXGIFactory1");
      for (const auto &[window, flags] : window_flags_)
         twin_->MakeWindowAssociation(window, flags);
   }
   return *twin_.Get();
}

HRESULT Factory::QueryInterface(REFIID iid, void **object)
{
   if (!object)
      return E_POINTER;
   *object = nullptr;
   if (iid == __uuidof(IDXGIFactory1) && !is_version_1_1_)
      return E_NOINTERFACE;
   if (iid == WindowAssociations::identifier)
      return answer<WindowAssociations>(&associations_, object);
   if (iid == iid_wine_factory || is_one_of<IDXGIFactory2, IDXGIFactory3, IDXGIFactory4,
                                            IDXGIFactory5, IDXGIFactory6, IDXGIFactory7>(iid))
      return SUCCEEDED(api_call([&] { return twin().QueryInterface(iid, object); }))
                ? S_OK
                : E_NOINTERFACE;
   return ComObject::QueryInterface(iid, object);
}

HRESULT Factory::GetParent(REFIID, void **parent)
{
   if (parent)
      *parent = nullptr;
   return E_NOINTERFACE;
}

HRESULT Factory::EnumAdapters(UINT index, IDXGIAdapter **adapter)
{
   // The two interfaces share their pointer.
   return EnumAdapters1(index, reinterpret_cast<IDXGIAdapter1 **>(adapter));
}

HRESULT Factory::EnumAdapters1(UINT index, IDXGIAdapter1 **adapter)
{
   return api_call([&] {
      expect(adapter, "the pointer for the adapter is NULL");
      *adapter = Adapter::exists(index) ? hand_out(make<Adapter>(*this, index)) : nullptr;
      return *adapter ? S_OK : DXGI_ERROR_NOT_FOUND;
   });
}

HRESULT Factory::MakeWindowAssociation(HWND window, UINT flags)
{
   const Lock held(mutex_);
   return api_call([&] {
      expect(flags <= DXGI_MWA_VALID, "the flags are not DXGI_MWA_*");
      if (window)
         window_flags_[window] = flags;
      else
         window_flags_.clear();
      return twin_ ? twin_->MakeWindowAssociation(window, flags) : S_OK;
   });
}

UINT Factory::Associations::flags_of(HWND window)
{
   const Lock held(factory_.mutex_);
   const auto found = factory_.window_flags_.find(window);
   return found != factory_.window_flags_.end() ? found->second : 0;
}

HRESULT Factory::GetWindowAssociation(HWND *window)
{
   return api_call([&] {
      expect(window, "the pointer for the window is NULL");
      *window = nullptr; // as on Windows, whatever was associated
   });
}

HRESULT Factory::CreateSwapChain(IUnknown *device, DXGI_SWAP_CHAIN_DESC *desc,
                                 IDXGISwapChain **swap_chain)
{
   return api_call([&] {
      expect(device && desc && swap_chain, "an argument is NULL");
      *swap_chain = nullptr;
      expect(desc->OutputWindow, "OutputWindow is NULL");

      ComPtr<SwapChainMaker> maker;
      if (FAILED(device->QueryInterface(iid_own_swap_chain_maker,
                                        reinterpret_cast<void **>(maker.GetAddressOf())))) {
         const HRESULT result = twin().CreateSwapChain(device, desc, swap_chain);
         if (SUCCEEDED(result))
            accept_our_outputs(**swap_chain);
         return result;
      }

      const SwapChainDesc parts = split(*desc);
      IDXGISwapChain1 *made = nullptr;
      const HRESULT result =
         maker->make_swap_chain(this, parts.window, &parts.buffers, &parts.screen, nullptr, &made);
      *swap_chain = made;
      return result;
   });
}

HRESULT Factory::CreateSoftwareAdapter(HMODULE, IDXGIAdapter **adapter)
{
   if (adapter)
      *adapter = nullptr;
   return not_implemented();
}

} // namespace d3dpipe::runtime::dxgi
