// SPDX-License-Identifier: MIT

// The device's life, and what it tells about itself.

#include "runtime/d3d9/device.h"

#include "runtime/d3d9/caps.h"

namespace d3dpipe::runtime::d3d9 {
namespace {

/// What GetAvailableTextureMem starts from. Programs keep it in signed 32 bits.
constexpr uint64_t reported_video_memory = 0x7ff00000;

/// 32-bit Direct3D leaves the x87 unit in single precision, and programs rely on it.
void set_fpu_mode()
{
#ifdef __i386__
   constexpr uint16_t exception_masks = 0x3f, precision_and_rounding = 0xf00;
   uint16_t control;
   asm volatile("fnstcw %0" : "=m"(control));
   control = (control & ~precision_and_rounding) | exception_masks;
   asm volatile("fldcw %0" : : "m"(control));
#endif
}

uint32_t mode_depth(D3DFORMAT back_buffer)
{
   const dp2::FormatInfo *format = dp2::find_format(d3d::Format(back_buffer));
   if (!format)
      reject("0x%x is no format for a back buffer", unsigned(back_buffer));
   return format->block_size * 8;
}

} // namespace

Device::Device(IDirect3D9 &direct3d, Display display, const D3DDEVICE_CREATION_PARAMETERS &creation,
               D3DPRESENT_PARAMETERS &parameters)
   : ComObject(&direct3d), direct3d_(direct3d), display_(std::move(display)), creation_(creation),
     context_(*this, 9, creation.BehaviorFlags & D3DCREATE_MULTITHREADED),
     software_processing_(creation.BehaviorFlags & D3DCREATE_SOFTWARE_VERTEXPROCESSING)
{
   for (uint32_t i = 0; i < std::size(gamma_.red); i++)
      gamma_.red[i] = gamma_.green[i] = gamma_.blue[i] = i * 0x101;

   pipeline_.reset(parameters.EnableAutoDepthStencil);
   set_up_presentation(parameters);
   if (!(creation.BehaviorFlags & D3DCREATE_FPU_PRESERVE))
      set_fpu_mode();
}

void Device::set_display_mode(const D3DPRESENT_PARAMETERS &parameters)
{
   if (parameters.Windowed)
      return full_screen_.reset();

   HWND window = parameters.hDeviceWindow ? parameters.hDeviceWindow : focus_window();
   const DisplayMode mode{parameters.BackBufferWidth, parameters.BackBufferHeight,
                          parameters.FullScreen_RefreshRateInHz,
                          mode_depth(parameters.BackBufferFormat)};
   if (full_screen_)
      full_screen_->enter(window, mode);
   else
      full_screen_.emplace(display_, window, mode);
}

void Device::set_up_presentation(D3DPRESENT_PARAMETERS &parameters)
{
   complete(parameters, focus_window(), display_);
   // A change of mode sends messages, whose handlers may change the program's structure.
   const D3DPRESENT_PARAMETERS wanted = parameters;
   set_display_mode(wanted);

   auto_depth_ = nullptr;
   if (wanted.EnableAutoDepthStencil)
      auto_depth_ = make<Surface>(
         context_, dp2::ImageDesc{.type = dp2::ImageType::surface,
                                  .format = d3d::Format(wanted.AutoDepthStencilFormat),
                                  .width = wanted.BackBufferWidth,
                                  .height = wanted.BackBufferHeight,
                                  .usage = D3DUSAGE_DEPTHSTENCIL,
                                  .multisample = uint32_t(wanted.MultiSampleType),
                                  .quality = wanted.MultiSampleQuality});
   if (swap_chain_)
      swap_chain_->reset(wanted);
   else
      swap_chain_ = make<SwapChain>(*this, wanted);

   targets_.set_color(0, &swap_chain_->back_buffer());
   targets_.set_depth(auto_depth_.get());
}

HRESULT Device::Reset(D3DPRESENT_PARAMETERS *parameters)
{
   return call([&] {
      required(parameters, "the parameters");
      if (TestCooperativeLevel() == D3DERR_DEVICELOST)
         return D3DERR_DEVICELOST;

      needs_reset_ = true;
      in_scene_ = false;
      pipeline_.reset(parameters->EnableAutoDepthStencil);
      patches_.erase_all();
      targets_.unbind();
      // So that there is a target even if the rest fails.
      targets_.set_color(0, &swap_chain_->back_buffer());

      if (const auto held = std::ranges::count_if(context_.losable, &Counted::public_count))
         reject("the program still holds %d resources of the default pool or swap chains",
                int(held));
      set_up_presentation(*parameters);
      needs_reset_ = false;
      return D3D_OK;
   });
}

HRESULT Device::TestCooperativeLevel()
{
   return call([&] {
      if (full_screen_ && !full_screen_->poll_focus()) {
         needs_reset_ = true;
         return D3DERR_DEVICELOST;
      }
      return needs_reset_ ? D3DERR_DEVICENOTRESET : D3D_OK;
   });
}

UINT Device::GetAvailableTextureMem()
{
   constexpr uint64_t mebibyte = 1 << 20;
   const Lock held = context_.connection.lock();
   const uint64_t used = std::min(context_.video_memory_used, reported_video_memory);
   return (reported_video_memory - used) / mebibyte * mebibyte;
}

/// The driver pages its own memory, so there is nothing to make room for.
HRESULT Device::EvictManagedResources()
{
   return D3D_OK;
}

HRESULT Device::GetDirect3D(IDirect3D9 **direct3d)
{
   return call([&] {
      cleared(direct3d) = &direct3d_;
      direct3d_.AddRef();
   });
}

HRESULT Device::GetDeviceCaps(D3DCAPS9 *caps)
{
   return call([&] {
      required(caps, "the caps") =
         device_caps(context_.connection.caps(), creation_.AdapterOrdinal, creation_.DeviceType);
   });
}

HRESULT Device::GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS *parameters)
{
   return call([&] { required(parameters, "the parameters") = creation_; });
}

/// The driver processes vertices either way.
HRESULT Device::SetSoftwareVertexProcessing(BOOL software)
{
   return call([&] {
      if (bool(software) != software_processing_ &&
          !(creation_.BehaviorFlags & D3DCREATE_MIXED_VERTEXPROCESSING))
         reject("only a device with mixed vertex processing can switch");
      software_processing_ = software;
   });
}

} // namespace d3dpipe::runtime::d3d9
