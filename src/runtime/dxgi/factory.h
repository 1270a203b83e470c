// SPDX-License-Identifier: MIT

// Our factory, which a Direct3D 10 program gets, so that it never starts wined3d.
//
// If the program turns to Wine's Direct3D after all, the factory and its adapter each make a twin
// of Wine's, and hand that out when Wine's DLLs, or a newer version of DXGI, are asked for.

#pragma once

#include <unordered_map>

#include "runtime/dxgi/alt_enter.h"

namespace d3dpipe::runtime::dxgi {

class Factory final : public Object<IDXGIFactory1, IDXGIFactory, IDXGIObject> {
public:
   /// A factory from CreateDXGIFactory is not IDXGIFactory1.
   explicit Factory(bool is_version_1_1) : is_version_1_1_(is_version_1_1) {}

   /// Starts Wine's DXGI.
   IDXGIFactory1 &twin();

   HRESULT WINAPI QueryInterface(REFIID iid, void **object) override;
   HRESULT WINAPI GetParent(REFIID iid, void **parent) override;
   HRESULT WINAPI EnumAdapters(UINT index, IDXGIAdapter **adapter) override;
   HRESULT WINAPI EnumAdapters1(UINT index, IDXGIAdapter1 **adapter) override;
   HRESULT WINAPI MakeWindowAssociation(HWND window, UINT flags) override;
   HRESULT WINAPI GetWindowAssociation(HWND *window) override;
   HRESULT WINAPI CreateSwapChain(IUnknown *device, DXGI_SWAP_CHAIN_DESC *desc,
                                  IDXGISwapChain **swap_chain) override;
   HRESULT WINAPI CreateSoftwareAdapter(HMODULE module, IDXGIAdapter **adapter) override;
   BOOL WINAPI IsCurrent() override { return TRUE; }

private:
   class Associations final : public BareFace<WindowAssociations> {
   public:
      explicit Associations(Factory &factory)
         : BareFace(factory, factory.private_store()), factory_(factory)
      {
      }
      UINT WINAPI flags_of(HWND window) override;

   private:
      Factory &factory_;
   };

   const bool is_version_1_1_;
   OptionalMutex mutex_{true};
   ComPtr<IDXGIFactory1> twin_;
   std::unordered_map<HWND, UINT> window_flags_;
   Associations associations_{*this};
};

} // namespace d3dpipe::runtime::dxgi
