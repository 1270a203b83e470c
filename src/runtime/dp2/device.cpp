// SPDX-License-Identifier: MIT

// The device's life: its start, its loss and its resets.

#include "runtime/dp2/device.h"

#include <d3d9.h>

#include "runtime/dp2/caps.h"

namespace d3dpipe::runtime::dp2 {
namespace {

using Status = FullScreen::Status;

/// What GetAvailableTextureMem starts from. Programs keep it in signed 32 bits.
constexpr uint64_t reported_video_memory = 0x7ff00000;

/// Direct3D leaves the x87 unit in single precision, and programs rely on it.
void set_fpu_mode()
{
   constexpr uint16_t exception_masks = 0x3f, precision_and_rounding = 0xf00;
   uint16_t control;
   asm volatile("fnstcw %0" : "=m"(control));
   control = (control & ~precision_and_rounding) | exception_masks;
   asm volatile("fldcw %0" : : "m"(control));
}

} // namespace

Device::Device(IUnknown &self, IUnknown &parent, const Adapters &adapters, const Creation &creation)
   : Counted(&parent), creation_(creation), display_(adapters.display(creation.adapter)),
     context_(self, adapters.api(), creation.flags & D3DCREATE_MULTITHREADED,
              adapters.gpu(creation.adapter))
{
   context_.software_processing = creation.flags & D3DCREATE_SOFTWARE_VERTEXPROCESSING;
   context_.has_software_processing =
      context_.api != Api::d3d8 &&
      creation.flags & (D3DCREATE_SOFTWARE_VERTEXPROCESSING | D3DCREATE_MIXED_VERTEXPROCESSING);

   // Tools ask for NULLREF to load and save resources, which any device can do.
   if (creation.type != D3DDEVTYPE_HAL && creation.type != D3DDEVTYPE_NULLREF)
      fail(D3DERR_NOTAVAILABLE, "there is no device of type %u, only HAL", creation.type);
}

void Device::start(PresentParameters &parameters)
{
   parameters.complete(context_.api, focus_window(), display_);
   pipeline_.reset(parameters.auto_depth);
   swap_chain_ = make_swap_chain();
   set_up_presentation(parameters);
   // Direct3D 9Ex leaves a hidden window hidden, here until there is a frame to show.
   if (full_screen_ && context_.api != Api::d3d9ex &&
       !IsWindowVisible(swap_chain_->parameters().window))
      full_screen_->raise();
   if (!(creation_.flags & D3DCREATE_FPU_PRESERVE) &&
       (sizeof(void *) == 4 || context_.api == Api::d3d8))
      set_fpu_mode();
}

void Device::set_display_mode(const PresentParameters &parameters)
{
   if (parameters.windowed)
      return full_screen_.reset();

   HWND window = parameters.window ? parameters.window : focus_window();
   if (!full_screen_)
      full_screen_.emplace(display_, focus_window() ? focus_window() : window,
                           FullScreen::Rules{!(creation_.flags & D3DCREATE_NOWINDOWCHANGES),
                                             context_.api == Api::d3d9ex});
   full_screen_->enter(window, parameters.display_mode());
}

void Device::set_up_presentation(const PresentParameters &parameters)
{
   // What is likely to fail comes first, and leaves the display and the old buffers as they were.
   validated(context_.connection, parameters.back_buffer_desc());
   const Ref<Surface> depth =
      parameters.auto_depth ? make_surface(parameters.depth_desc(), nullptr) : nullptr;
   set_display_mode(parameters);
   swap_chain_->reset(parameters);

   auto_depth_ = depth;
   targets_.unbind();
   targets_.set_color(0, &swap_chain_->back_buffer());
   targets_.set_depth(auto_depth_.get());
}

HRESULT Device::reset(PresentParameters &parameters)
{
   if (context_.connection.lost())
      return context_.api == Api::d3d9ex ? D3DERR_DEVICEREMOVED : D3DERR_DRIVERINTERNALERROR;
   if (cooperative_level() == D3DERR_DEVICELOST)
      return D3DERR_DEVICELOST;

   if (context_.api == Api::d3d9ex) {
      reset_keeping_state(parameters);
   } else {
      needs_reset_ = true;
      reset_state(parameters);
      parameters.complete(context_.api, focus_window(), display_);
      set_up_presentation(parameters);
      needs_reset_ = false;
   }
   if (full_screen_)
      full_screen_->raise();
   return D3D_OK;
}

void Device::reset_state(const PresentParameters &parameters)
{
   in_scene_ = false;
   pipeline_.reset(parameters.auto_depth);
   patches_.erase_all();
   targets_.unbind();
   // So that there is a target even if the rest fails.
   targets_.set_color(0, &swap_chain_->back_buffer());

   if (const auto held = std::ranges::count_if(context_.losable, &Counted::public_count))
      fail(context_.api == Api::d3d8 ? D3DERR_DEVICELOST : D3DERR_INVALIDCALL,
           "the program still holds %d resources of the default pool or swap chains", int(held));
}

void Device::reset_keeping_state(PresentParameters &parameters)
{
   const d3dpipe_range depth_range = pipeline_.get<field::Viewport>().depth;
   parameters.complete(context_.api, focus_window(), display_);
   set_up_presentation(parameters);
   pipeline_.apply<field::Viewport>(0, {pipeline_.get<field::Viewport>().area, depth_range});
}

HRESULT Device::cooperative_level()
{
   if (context_.api == Api::d3d9ex)
      return D3D_OK;
   // This asks the program for a new device, where DEVICELOST would have it wait for ever.
   if (context_.connection.lost())
      return D3DERR_DRIVERINTERNALERROR;
   const Status status = full_screen_ ? full_screen_->status() : Status::held;
   if (status == Status::left)
      return D3DERR_DEVICELOST;
   return needs_reset_ || status == Status::disturbed ? D3DERR_DEVICENOTRESET : D3D_OK;
}

HRESULT Device::window_state(HWND window)
{
   if (context_.connection.lost())
      return D3DERR_DEVICEREMOVED;
   if (!full_screen_)
      return D3D_OK;
   // The full screen hides every window but its own, which is hidden when the user leaves.
   const Status status = full_screen_->status();
   if ((window == swap_chain_->parameters().window) == (status == Status::left))
      return S_PRESENT_OCCLUDED;
   return status == Status::disturbed ? S_PRESENT_MODE_CHANGED : D3D_OK;
}

HRESULT Device::begin_present()
{
   if (cooperative_level() != D3D_OK)
      return D3DERR_DEVICELOST;
   const HRESULT status = window_state(swap_chain_->parameters().window);
   if (full_screen_ && status == D3D_OK)
      full_screen_->raise();
   return status;
}

Ref<SwapChain> Device::add_swap_chain(PresentParameters &parameters)
{
   if (!parameters.windowed || full_screen_)
      reject("additional swap chains exist only in windows");
   parameters.complete(context_.api, focus_window(), display_);
   Ref<SwapChain> chain = make_swap_chain();
   chain->reset(parameters);
   chain->make_losable();
   return chain;
}

SwapChain &Device::swap_chain(uint32_t index) const
{
   if (index != 0)
      reject("there is no swap chain %u; the device has one", index);
   return *swap_chain_;
}

void Device::begin_scene()
{
   if (std::exchange(in_scene_, true))
      reject("a scene has begun already");
}

void Device::end_scene()
{
   if (!std::exchange(in_scene_, false))
      reject("no scene has begun");
}

void Device::evict_managed()
{
   context_.evictions++;
   context_.uploads_pending = true;
}

uint32_t Device::available_memory() const
{
   constexpr uint64_t mebibyte = 1 << 20;
   // Direct3D 9Ex pages video memory, so resources take none away.
   const uint64_t used = context_.api == Api::d3d9ex ? 0 : context_.video_memory_used;
   return (reported_video_memory - std::min(used, reported_video_memory)) / mebibyte * mebibyte;
}

void Device::get_caps(std::span<std::byte> caps) const
{
   write_caps(context_.connection.caps(), creation_.adapter, creation_.type, caps,
              creation_.flags & D3DCREATE_SOFTWARE_VERTEXPROCESSING
                 ? pipeline_.count<field::VertexFloats>()
                 : field::VertexFloats::hardware_count);
}

/// The driver processes vertices either way; only the limits differ.
void Device::set_software_processing(bool software)
{
   if (software != context_.software_processing &&
       !(creation_.flags & D3DCREATE_MIXED_VERTEXPROCESSING))
      reject("only a device with mixed vertex processing can switch");
   context_.software_processing = software;
   if (const Ref<Shader> &shader = pipeline_.get<field::VertexShader>();
       shader && shader->needs_software())
      pipeline_.writer().write(field::VertexShader{}, 0, shader);
}

} // namespace d3dpipe::runtime::dp2
