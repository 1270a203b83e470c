// SPDX-License-Identifier: MIT

// From a device's state to the constants of the fixed-function steps.

#pragma once

#include "dp2/state.h"
#include "shader/fixed/constants.h"

namespace d3dpipe::dp2 {

shader::PixelOutputConstants pixel_output_constants(const State &state);
shader::BumpConstants bump_constants(const Stage &stage);
/// With the clip planes as they were set.
shader::VertexOutputConstants vertex_output_constants(const State &state);

/// The first `size` bytes of the block, which stay valid until the next call.
class FixedPixelBlock {
public:
   Bytes update(const State &state, size_t size);

private:
   shader::FixedPixelConstants block_{};
};

class FixedVertexBlock {
public:
   /// Works out again what `dirty` names, which must be everything for a new key. Returns no more
   /// than the first `size` bytes of the block, which stay valid until the next call.
   Bytes update(const State &state, const shader::FixedVertexKey &key,
                const pipe_viewport_state &viewport, uint32_t dirty, size_t size);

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
