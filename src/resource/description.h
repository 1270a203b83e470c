// SPDX-License-Identifier: MIT

#pragma once

#include "d3dpipe/d3dpipe.h"
#include "gallium/formats.h"
#include "gallium/screen.h"
#include "pipe/p_state.h"

namespace d3dpipe::resource {

/// A client's description of a resource, checked and translated.
struct Description {
   /// Rejects a description that is wrong, and fails on one that is beyond the driver.
   Description(const gallium::Screen &screen, const d3dpipe_resource_desc &given);

   /// With 1 wherever the client left 0 to mean that.
   d3dpipe_resource_desc desc;
   /// Null for a buffer.
   const gallium::Format *format = nullptr;
   pipe_resource gallium{};
};

/// Of one D3DPIPE_USAGE_* flag for binding.
const char *usage_name(uint32_t flag);

struct TextureLimits {
   uint32_t size_2d, size_cube, size_3d;
};

TextureLimits texture_limits(const gallium::Screen &screen);

} // namespace d3dpipe::resource
