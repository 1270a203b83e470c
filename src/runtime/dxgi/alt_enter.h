// SPDX-License-Identifier: MIT

// Alt+Enter switches a swap chain between its window and the full screen, unless the program has
// forbidden that with MakeWindowAssociation.

#pragma once

#include "runtime/dxgi/object.h"

namespace d3dpipe::runtime::dxgi {

/// What our factory knows of MakeWindowAssociation. The swap chains live in d3d10core.dll, and so
/// reach the factory by its interfaces only.
struct WindowAssociations : IUnknown {
   static constexpr GUID identifier{
      0x6f1c2b7e, 0x93d4, 0x4a58, {0xb1, 0x0e, 0x5d, 0x33, 0x64, 0x70, 0x69, 0x02}};

   /// DXGI_MWA_*
   virtual UINT WINAPI flags_of(HWND window) = 0;
};

/// Watches the keys that are posted to the swap chain's window, without changing its procedure.
class AltEnter {
public:
   /// Does nothing with Wine's factory, which does not tell what the program has forbidden.
   AltEnter(IDXGIFactory &factory, IDXGISwapChain &swap_chain, HWND window);
   AltEnter(const AltEnter &) = delete;
   AltEnter &operator=(const AltEnter &) = delete;
   ~AltEnter();

   /// Hold it while dropping the swap chain's last reference and destroying this.
   static OptionalMutex &mutex();

private:
   static LRESULT CALLBACK on_message(int code, WPARAM removed, LPARAM message);
   static ComPtr<IDXGISwapChain> swap_chain_to_switch(HWND window);

   ComPtr<WindowAssociations> associations_;
   IDXGISwapChain &swap_chain_;
   HWND window_;
   HHOOK hook_ = nullptr;
};

} // namespace d3dpipe::runtime::dxgi
