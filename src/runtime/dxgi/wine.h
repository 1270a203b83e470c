// SPDX-License-Identifier: MIT

// Wine's own DLLs, which stay in charge of Direct3D 10.1, 11 and 12 and of Direct2D.

#pragma once

#include <dxgi1_2.h>

namespace d3dpipe::runtime::dxgi {

/// An export of Wine's built-in `library`, which is loaded beside ours of the same name. Fails with
/// DXGI_ERROR_UNSUPPORTED if there is none.
void *find_wine_export(const char *library, const char *name);

template <class Function>
Function *wine_export(const char *library, const char *name)
{
   return reinterpret_cast<Function *>(find_wine_export(library, name));
}

inline bool is_loaded(const char *library)
{
   return GetModuleHandleA(library);
}

// Wine's DLLs ask a factory or an adapter for these to get at its insides.
constexpr GUID iid_wine_factory{
   0xea02a0d1, 0x4c95, 0x488a, {0xa8, 0x2c, 0x60, 0x34, 0x62, 0x1e, 0x8c, 0x4f}};
constexpr GUID iid_wine_adapter{
   0x17399d75, 0x964e, 0x4c03, {0x99, 0xf8, 0x9d, 0x4f, 0xd1, 0x96, 0xdd, 0x62}};

/// Wine's factory asks a device for this to make a swap chain. Our factory does the same, so our
/// device works with either.
struct SwapChainMaker : IUnknown {
   static constexpr GUID identifier{
      0x53cb4ff0, 0xc25a, 0x4164, {0xa8, 0x91, 0x0e, 0x83, 0xdb, 0x0a, 0x7a, 0xac}};

   virtual HRESULT WINAPI make_swap_chain(IDXGIFactory *factory, HWND window,
                                          const DXGI_SWAP_CHAIN_DESC1 *desc,
                                          const DXGI_SWAP_CHAIN_FULLSCREEN_DESC *fullscreen,
                                          IDXGIOutput *output, IDXGISwapChain1 **swap_chain) = 0;
};

/// The same interface under a name that only our device answers to.
constexpr GUID iid_own_swap_chain_maker{
   0x6f1c2b7e, 0x93d4, 0x4a58, {0xb1, 0x0e, 0x5d, 0x33, 0x64, 0x70, 0x69, 0x01}};

} // namespace d3dpipe::runtime::dxgi
