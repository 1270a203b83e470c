// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/common/presenter.h"
#include "runtime/dp2/present_parameters.h"
#include "runtime/dp2/surface.h"

namespace d3dpipe::runtime::dp2 {

class Device;

/// D3DGAMMARAMP: red, green and blue.
using GammaRamp = std::array<std::array<uint16_t, 256>, 3>;

class SwapChain : public Child {
public:
   /// It has no buffers until the first `reset`.
   explicit SwapChain(Device &device);
   ~SwapChain() override;

   /// Replaces the buffers. `parameters` are complete.
   void reset(const PresentParameters &parameters);
   /// An additional swap chain must be released before the device is reset.
   void make_losable() { losable_.emplace(*this, 0); }

   Device &device() const { return device_; }
   const PresentParameters &parameters() const { return parameters_; }
   Surface &back_buffer(uint32_t index = 0) const;

   /// `flags` are D3DPRESENT_*. The result tells of a device that is lost or occluded.
   HRESULT present(const RECT *source, const RECT *dest, HWND window, uint32_t flags = 0);
   uint32_t present_count() const { return present_count_; }
   void read_front_buffer(Surface &dest);

   /// It acts only on the full screen.
   void set_gamma(const GammaRamp &ramp);
   const GammaRamp &gamma() const { return gamma_; }

private:
   void release_buffers();
   uint32_t resolved_back_buffer();
   void flip();

   Device &device_;
   PresentParameters parameters_{};
   std::vector<Ref<Surface>> buffers_;
   Ref<Surface> front_;    ///< takes its turn among the buffers when they flip
   Ref<Surface> resolved_; ///< if the buffers are multisampled
   Presenter presenter_;
   GammaRamp gamma_;
   uint32_t present_count_ = 0;
   std::optional<Losable> losable_;
};

} // namespace d3dpipe::runtime::dp2
