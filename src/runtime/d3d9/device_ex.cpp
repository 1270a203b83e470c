// SPDX-License-Identifier: MIT

// What Direct3D 9Ex adds to the device, its surfaces aside.

#include "runtime/common/raster.h"
#include "runtime/d3d9/device.h"
#include "runtime/d3d9/presentation.h"
#include "runtime/dp2/monochrome.h"
#include "runtime/facade/buffer.h"

namespace d3dpipe::runtime::d3d9 {

HRESULT Device::ResetEx(D3DPRESENT_PARAMETERS *parameters, D3DDISPLAYMODEEX *mode)
{
   return call([&] {
      check_mode(parameters, mode);
      return reset(BorrowedParameters(parameters).get());
   });
}

HRESULT Device::CheckDeviceState(HWND window)
{
   return call([&] { return window_state(window); });
}

HRESULT Device::PresentEx(const RECT *source, const RECT *dest, HWND window, const RGNDATA *,
                          DWORD flags)
{
   return call([&] { return swap_chain().present(source, dest, window, flags); });
}

HRESULT Device::GetDisplayModeEx(UINT index, D3DDISPLAYMODEEX *mode, D3DDISPLAYROTATION *rotation)
{
   return call([&] { return chain(index).GetDisplayModeEx(mode, rotation); });
}

HRESULT Device::WaitForVBlank(UINT index)
{
   const HRESULT result = call([&] { swap_chain(index); });
   // Outside the lock, since programs give this a thread of its own.
   if (SUCCEEDED(result))
      wait_for_blank(display_);
   return result;
}

/// No more than one frame is ever queued, which keeps any limit.
HRESULT Device::SetMaximumFrameLatency(UINT frames)
{
   return call([&] {
      if (frames > D3DPRESENT_BACK_BUFFERS_MAX_EX)
         reject("a latency of %u frames is over %ld", frames, D3DPRESENT_BACK_BUFFERS_MAX_EX);
      frame_latency_ = frames ? frames : default_frame_latency;
   });
}

HRESULT Device::GetMaximumFrameLatency(UINT *frames)
{
   return call([&] { store(frames, frame_latency_); });
}

/// A hint to Windows' scheduler, which is only kept.
HRESULT Device::SetGPUThreadPriority(INT priority)
{
   constexpr INT highest = 7;
   return call([&] {
      if (priority < -highest || priority > highest)
         reject("priority %d is not from %d to %d", priority, -highest, highest);
      gpu_priority_ = priority;
   });
}

HRESULT Device::GetGPUThreadPriority(INT *priority)
{
   return call([&] { store(priority, gpu_priority_); });
}

/// The runtime evicts nothing.
HRESULT Device::CheckResourceResidency(IDirect3DResource9 **resources, UINT32 count)
{
   return call([&] {
      if (count > UINT16_MAX || (count && !resources))
         reject("the list of %u resources is NULL or has over %u", count, UINT16_MAX);
   });
}

HRESULT Device::SetConvolutionMonoKernel(UINT width, UINT height, float *rows, float *columns)
{
   return call([&] { dp2::set_kernel(context_, width, height, rows || columns); });
}

HRESULT Device::ComposeRects(IDirect3DSurface9 *source, IDirect3DSurface9 *dest,
                             IDirect3DVertexBuffer9 *glyphs, UINT count,
                             IDirect3DVertexBuffer9 *places, D3DCOMPOSERECTSOP operation, INT x,
                             INT y)
{
   return call([&] {
      dp2::compose_rects(own<Surface>(source, "the source"), own<Surface>(dest, "the destination"),
                         own<VertexBuffer>(glyphs, "the source's rectangles"),
                         own<VertexBuffer>(places, "the destination's rectangles"),
                         {.count = count, .operation = uint32_t(operation), .x = x, .y = y});
   });
}

} // namespace d3dpipe::runtime::d3d9
