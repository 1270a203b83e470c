// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/adapters.h"
#include "runtime/dp2/image_layout.h"

namespace d3dpipe::runtime::dp2 {

enum class SwapEffect : uint32_t { discard = 1, flip, copy, overlay, flip_ex };

/// Direct3D 9's D3DPRESENT_PARAMETERS.
struct PresentParameters {
   uint32_t width, height;
   Format format;
   uint32_t buffer_count;
   uint32_t multisample, quality;
   SwapEffect swap_effect;
   HWND window;
   BOOL windowed, auto_depth;
   Format depth_format;
   uint32_t flags, refresh_rate, interval;

   bool operator==(const PresentParameters &) const = default;

   /// Rejects what the API forbids, and fills in the sizes, format and count that were left 0.
   void complete(Api api, HWND focus_window, const Display &display);

   // These need complete parameters.
   ImageDesc back_buffer_desc() const;
   ImageDesc depth_desc() const;
   DisplayMode display_mode() const;
   /// The refreshes of the display that each frame stays for.
   uint32_t refreshes() const;
};

} // namespace d3dpipe::runtime::dp2
