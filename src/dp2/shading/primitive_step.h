// SPDX-License-Identifier: MIT

// Texture wrapping and a line's last pixel. Few Gallium drivers have the second and none the first,
// so a geometry shader does both, in the draws that need it.

#pragma once

#include "backend/backend.h"
#include "dp2/shading/variants.h"
#include "dp2/state.h"
#include "shader/fixed/keys.h"

namespace d3dpipe::dp2 {

bool draws_last_pixel(const State &state);

class PrimitiveStep {
public:
   PrimitiveStep(Backend &backend, const State &state) : backend_(backend), state_(state) {}

   /// `corners` counts the vertices of a primitive. `by_stage` says that the coordinates are those
   /// of fixed function's stages.
   void bind(const shader::VertexOutputKey &vertices, uint8_t corners, bool by_stage);

   bool needs_viewport() const { return last_pixel_; }
   /// With the pixels' centres at whole coordinates.
   void set_viewport(const pipe_viewport_state &viewport);

private:
   Backend &backend_;
   const State &state_;
   Variants<shader::PrimitiveKey> variants_;
   bool bound_ = false, last_pixel_ = false;
};

} // namespace d3dpipe::dp2
