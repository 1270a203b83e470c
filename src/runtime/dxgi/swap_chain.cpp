// SPDX-License-Identifier: MIT

#include "runtime/dxgi/swap_chain.h"

#include <optional>

#include "runtime/dxgi/alt_enter.h"
#include "runtime/dxgi/fullscreen.h"
#include "runtime/dxgi/swap_chain_desc.h"

namespace d3dpipe::runtime::dxgi {
namespace {

constexpr UINT max_sync_interval = 4;

ComPtr<IDXGIOutput> output_showing(IDXGIFactory &factory, HWND window)
{
   return output_of(factory, MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST));
}

class SwapChain final
   : public Object<IDXGISwapChain1, IDXGISwapChain, IDXGIDeviceSubObject, IDXGIObject> {
public:
   SwapChain(IDXGIFactory &factory, IUnknown &device, std::unique_ptr<BackBuffers> buffers,
             const SwapChainDesc &desc)
      : factory_(&factory), device_(&device), buffers_(std::move(buffers)), desc_(desc)
   {
      desc_.screen.Windowed = TRUE;
      const Lock held(buffers_->mutex());
      buffers_->allocate(desc_.buffers);
   }

   void watch_keys() { alt_enter_.emplace(*factory_.Get(), *this, desc_.window); }

   ULONG WINAPI Release() override;

   HRESULT WINAPI GetParent(REFIID iid, void **parent) override
   {
      return factory_->QueryInterface(iid, parent);
   }
   HRESULT WINAPI GetDevice(REFIID iid, void **device) override
   {
      return device_->QueryInterface(iid, device);
   }

   HRESULT WINAPI Present(UINT sync_interval, UINT flags) override;
   HRESULT WINAPI GetBuffer(UINT index, REFIID iid, void **buffer) override;
   HRESULT WINAPI ResizeBuffers(UINT count, UINT width, UINT height, DXGI_FORMAT format,
                                UINT flags) override;
   HRESULT WINAPI ResizeTarget(const DXGI_MODE_DESC *mode) override;
   HRESULT WINAPI SetFullscreenState(BOOL fullscreen, IDXGIOutput *target) override;
   HRESULT WINAPI GetFullscreenState(BOOL *fullscreen, IDXGIOutput **target) override;
   HRESULT WINAPI GetContainingOutput(IDXGIOutput **output) override;

   /// The rectangles only say what has changed, so showing everything is right.
   HRESULT WINAPI Present1(UINT sync_interval, UINT flags, const DXGI_PRESENT_PARAMETERS *) override
   {
      return Present(sync_interval, flags);
   }

   HRESULT WINAPI GetDesc(DXGI_SWAP_CHAIN_DESC *desc) override { return give(desc, join(now())); }
   HRESULT WINAPI GetDesc1(DXGI_SWAP_CHAIN_DESC1 *desc) override
   {
      return give(desc, now().buffers);
   }
   HRESULT WINAPI GetFullscreenDesc(DXGI_SWAP_CHAIN_FULLSCREEN_DESC *desc) override
   {
      return give(desc, now().screen);
   }
   HRESULT WINAPI GetHwnd(HWND *window) override { return give(window, desc_.window); }
   HRESULT WINAPI GetLastPresentCount(UINT *count) override
   {
      return give(count, presents_.load());
   }

   BOOL WINAPI IsTemporaryMonoSupported() override { return FALSE; }
   HRESULT WINAPI GetCoreWindow(REFIID, void **) override { return DXGI_ERROR_INVALID_CALL; }
   HRESULT WINAPI GetFrameStatistics(DXGI_FRAME_STATISTICS *) override { return not_implemented(); }
   HRESULT WINAPI GetRestrictToOutput(IDXGIOutput **) override { return not_implemented(); }
   HRESULT WINAPI SetBackgroundColor(const DXGI_RGBA *) override { return not_implemented(); }
   HRESULT WINAPI GetBackgroundColor(DXGI_RGBA *) override { return not_implemented(); }
   HRESULT WINAPI SetRotation(DXGI_MODE_ROTATION) override { return not_implemented(); }
   HRESULT WINAPI GetRotation(DXGI_MODE_ROTATION *) override { return not_implemented(); }

private:
   template <class T>
   static HRESULT give(T *out, const T &value)
   {
      if (!out)
         return E_INVALIDARG;
      *out = value;
      return S_OK;
   }

   SwapChainDesc now() const
   {
      const Lock held(buffers_->mutex());
      return desc_;
   }

   ComPtr<IDXGIOutput> target() const
   {
      const Lock held(buffers_->mutex());
      return target_;
   }

   void set_target(IDXGIOutput *output);
   void enter_fullscreen(IDXGIOutput &output);
   void leave_fullscreen();
   void cover(const DXGI_MODE_DESC &mode);

   /// Runs a change of the window, which is not done under the lock.
   template <class Body>
   HRESULT change_window(Body &&body, const char *method = __builtin_FUNCTION())
   {
      if (changing_window_.exchange(true))
         return DXGI_STATUS_MODE_CHANGE_IN_PROGRESS;
      const HRESULT result = api_call(body, method);
      changing_window_ = false;
      return result;
   }

   ComPtr<IDXGIFactory> factory_;
   ComPtr<IUnknown> device_;
   std::unique_ptr<BackBuffers> buffers_;

   // Under the lock
   SwapChainDesc desc_;
   ComPtr<IDXGIOutput> target_; ///< null in a window

   std::atomic<UINT> presents_ = 0;

   std::atomic<bool> changing_window_ = false;
   std::optional<Fullscreen> fullscreen_;
   std::optional<AltEnter> alt_enter_;
};

ULONG SwapChain::Release()
{
   const Ref<SwapChain> self(this);
   ULONG count = 0;
   {
      // The window's thread must not pick up a swap chain that is dying.
      const Lock held(AltEnter::mutex());
      count = release_public();
      if (!count)
         alt_enter_.reset();
   }
   if (!count)
      change_window([&] { leave_fullscreen(); });
   return count;
}

HRESULT SwapChain::Present(UINT sync_interval, UINT flags)
{
   return api_call([&] {
      expect(sync_interval <= max_sync_interval, "the sync interval is above 4");
      if (IsIconic(desc_.window) && !is_flip_model(now().buffers.SwapEffect))
         return DXGI_STATUS_OCCLUDED;
      if (flags & DXGI_PRESENT_TEST)
         return S_OK;

      const Lock held(buffers_->mutex());
      buffers_->show(desc_.window, sync_interval);
      if (!(flags & DXGI_PRESENT_DO_NOT_SEQUENCE))
         buffers_->advance();
      presents_++;
      return S_OK;
   });
}

HRESULT SwapChain::GetBuffer(UINT index, REFIID iid, void **buffer)
{
   const Lock held(buffers_->mutex());
   return api_call([&] {
      expect(buffer, "the pointer for the buffer is NULL");
      *buffer = nullptr;
      IUnknown *found = buffers_->buffer(index);
      expect(found, "there is no such buffer, or the swap effect hides it");
      return found->QueryInterface(iid, buffer);
   });
}

HRESULT SwapChain::ResizeBuffers(UINT count, UINT width, UINT height, DXGI_FORMAT format,
                                 UINT flags)
{
   const Lock held(buffers_->mutex());
   return api_call([&] {
      expect(!buffers_->in_use(), "a buffer, or a view of one, has not been released");

      DXGI_SWAP_CHAIN_DESC1 wanted = desc_.buffers;
      wanted.Width = width;
      wanted.Height = height;
      wanted.Flags = flags;
      if (count)
         wanted.BufferCount = count;
      if (format != DXGI_FORMAT_UNKNOWN)
         wanted.Format = format;

      wanted = validated(wanted, desc_.window);
      buffers_->allocate(wanted);
      desc_.buffers = wanted;
   });
}

HRESULT SwapChain::ResizeTarget(const DXGI_MODE_DESC *mode)
{
   return change_window([&] {
      expect(mode, "the mode is NULL");
      if (fullscreen_)
         cover(*mode);
      else
         set_client_size(desc_.window, mode->Width, mode->Height);
   });
}

void SwapChain::cover(const DXGI_MODE_DESC &mode)
{
   const DXGI_SWAP_CHAIN_DESC1 buffers = now().buffers;
   DXGI_MODE_DESC wanted = mode;
   if (wanted.Format == DXGI_FORMAT_UNKNOWN)
      wanted.Format = buffers.Format;
   fullscreen_->cover(buffers.Flags & DXGI_SWAP_CHAIN_FLAG_ALLOW_MODE_SWITCH ? &wanted : nullptr);
}

void SwapChain::set_target(IDXGIOutput *output)
{
   const Lock held(buffers_->mutex());
   target_ = output;
   desc_.screen.Windowed = !output;
}

void SwapChain::enter_fullscreen(IDXGIOutput &output)
{
   // First, since the window's procedure may ask.
   set_target(&output);
   try {
      fullscreen_.emplace(desc_.window, output);
      cover(join(now()).BufferDesc);
   } catch (...) {
      leave_fullscreen();
      throw;
   }
}

void SwapChain::leave_fullscreen()
{
   set_target(nullptr);
   fullscreen_.reset();
}

HRESULT SwapChain::SetFullscreenState(BOOL fullscreen, IDXGIOutput *output)
{
   return change_window([&] {
      expect(fullscreen || !output, "a window has no target output");
      if (!fullscreen)
         return leave_fullscreen();

      if (fullscreen_ && !output)
         return;
      if (fullscreen_ && display_of(*output).name() == display_of(*target().Get()).name())
         return set_target(output);

      const ComPtr<IDXGIOutput> chosen =
         output ? ComPtr<IDXGIOutput>(output) : output_showing(*factory_.Get(), desc_.window);
      leave_fullscreen();
      enter_fullscreen(*chosen.Get());
   });
}

HRESULT SwapChain::GetFullscreenState(BOOL *fullscreen, IDXGIOutput **output)
{
   ComPtr<IDXGIOutput> found = target();
   if (fullscreen)
      *fullscreen = found.Get() != nullptr;
   if (output)
      *output = found.Detach();
   return S_OK;
}

HRESULT SwapChain::GetContainingOutput(IDXGIOutput **output)
{
   return api_call([&] {
      required(output, "the pointer for the output") = target().Detach();
      if (!*output)
         *output = output_showing(*factory_.Get(), desc_.window).Detach();
   });
}

} // namespace

HRESULT make_swap_chain(IDXGIFactory &factory, IUnknown &device,
                        std::unique_ptr<BackBuffers> buffers, HWND window,
                        const DXGI_SWAP_CHAIN_DESC1 &desc,
                        const DXGI_SWAP_CHAIN_FULLSCREEN_DESC *fullscreen, IDXGISwapChain1 *&out)
{
   const SwapChainDesc settled{window, validated(desc, window),
                               fullscreen ? *fullscreen
                                          : DXGI_SWAP_CHAIN_FULLSCREEN_DESC{.Windowed = TRUE}};
   const auto swap_chain = make<SwapChain>(factory, device, std::move(buffers), settled);
   swap_chain->watch_keys();
   out = hand_out(swap_chain);
   if (settled.screen.Windowed)
      return S_OK;

   if (FAILED(swap_chain->SetFullscreenState(TRUE, nullptr)))
      return DXGI_STATUS_OCCLUDED;
   // A size that was left to the window follows it to the screen.
   if (!desc.Width || !desc.Height)
      swap_chain->ResizeBuffers(0, desc.Width, desc.Height, DXGI_FORMAT_UNKNOWN, desc.Flags);
   return S_OK;
}

} // namespace d3dpipe::runtime::dxgi
