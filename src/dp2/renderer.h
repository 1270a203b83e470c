// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/draw_call.h"
#include "dp2/programs.h"
#include "dp2/vertex_input.h"

namespace d3dpipe::dp2 {

/// Brings the pipeline up to date with the state, and draws.
class Renderer {
public:
   /// `api` is the Direct3D version whose values the states have.
   Renderer(Backend &backend, State &state, uint32_t api);

   /// `vertices` is memory that stays as it is until the next call, so one upload serves.
   void begin_call(const std::byte *vertices) { input_.begin_call(vertices); }

   /// The call's ranges have been checked.
   void draw(const DrawCall &call);

private:
   void bind_state();

   Backend &backend_;
   State &state_;
   uint32_t api_;
   Programs programs_;
   VertexInput input_;

   // What the pipeline was last made ready for.
   DeclarationRef declaration_;
   bool points_ = false, lines_ = false;
   std::array<float, 2> shift_{};
   Programs::Needs needs_;
   pipe_viewport_state viewport_{};
};

} // namespace d3dpipe::dp2
