// SPDX-License-Identifier: MIT

#include "runtime/dxgi/alt_enter.h"

#include <vector>

namespace d3dpipe::runtime::dxgi {
namespace {

std::vector<AltEnter *> &watchers()
{
   static std::vector<AltEnter *> all;
   return all;
}

} // namespace

OptionalMutex &AltEnter::mutex()
{
   static OptionalMutex shared(true);
   return shared;
}

AltEnter::AltEnter(IDXGIFactory &factory, IDXGISwapChain &swap_chain, HWND window)
   : swap_chain_(swap_chain), window_(window)
{
   DWORD process = 0;
   const DWORD thread = GetWindowThreadProcessId(window, &process);
   if (process != GetCurrentProcessId() ||
       FAILED(factory.QueryInterface(WindowAssociations::identifier,
                                     reinterpret_cast<void **>(associations_.GetAddressOf()))))
      return;

   const Lock held(mutex());
   watchers().push_back(this);
   hook_ = SetWindowsHookExW(WH_GETMESSAGE, on_message, nullptr, thread);
}

AltEnter::~AltEnter()
{
   const Lock held(mutex());
   std::erase(watchers(), this);
   if (hook_)
      UnhookWindowsHookEx(hook_);
}

ComPtr<IDXGISwapChain> AltEnter::swap_chain_to_switch(HWND window)
{
   const Lock held(mutex());
   for (const AltEnter *watcher : watchers()) {
      if (watcher->window_ == window && !(watcher->associations_->flags_of(window) &
                                          (DXGI_MWA_NO_ALT_ENTER | DXGI_MWA_NO_WINDOW_CHANGES)))
         return &watcher->swap_chain_;
   }
   return nullptr;
}

LRESULT AltEnter::on_message(int code, WPARAM removed, LPARAM parameter)
{
   const auto *message = reinterpret_cast<const MSG *>(parameter);
   if (code == HC_ACTION && removed == PM_REMOVE && message->message == WM_SYSKEYDOWN &&
       message->wParam == VK_RETURN &&
       (HIWORD(message->lParam) & (KF_ALTDOWN | KF_REPEAT)) == KF_ALTDOWN) {
      if (const ComPtr<IDXGISwapChain> swap_chain = swap_chain_to_switch(message->hwnd)) {
         BOOL fullscreen = FALSE;
         swap_chain->GetFullscreenState(&fullscreen, nullptr);
         swap_chain->SetFullscreenState(!fullscreen, nullptr);
         // The thread's other swap chains have this hook too, and would switch it back.
         return 0;
      }
   }
   return CallNextHookEx(nullptr, code, removed, parameter);
}

} // namespace d3dpipe::runtime::dxgi
