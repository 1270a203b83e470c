// SPDX-License-Identifier: MIT

// From a device's state to the constants of the fixed-function steps.

#pragma once

#include "dp2/state.h"
#include "shader/fixed/constants.h"

namespace d3dpipe::dp2 {

sm3::PixelTail pixel_tail(const State &state, const sm3::Program &program);
/// With the clip planes as they were set.
shader::VertexOutputConstants vertex_output_constants(const State &state);

class FixedPixelBlock {
public:
   /// Works out at least the first `size` bytes. They stay valid until the next call.
   Bytes update(const State &state, size_t size);

private:
   shader::FixedPixelConstants block_{};
};

class FixedVertexBlock {
public:
   /// The groups of state that must all be dirty when the key changes.
   static constexpr uint32_t sources =
      Dirty::shading | Dirty::transforms | Dirty::lights | Dirty::clip_planes;

   /// Works out again what is dirty. The bytes stay valid until the next call.
   Bytes update(const State &state, const shader::FixedVertexKey &key,
                const pipe_viewport_state &viewport);

private:
   void update_transforms(const State &state, const shader::FixedVertexKey &key);
   void update_palette(const State &state, const shader::FixedVertexKey &key);
   void update_scalars(const State &state);
   void update_lights(const State &state);

   shader::FixedVertexConstants block_{};
   /// The view matrix that the lights in the block were moved by.
   Matrix lights_view_{};
};

} // namespace d3dpipe::dp2
