// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "dp2/state.h"

namespace d3dpipe::dp2 {

/// The commands that bind and clear render targets and the depth buffer.
class TargetCommands {
public:
   TargetCommands(Backend &backend, State &state);

private:
   void bind(resource::Surface &slot, const resource::Surface &surface);
   void clear(const wire::Command &command);
   void clear_rect(const d3dpipe_clear &values, const pipe_framebuffer_state &framebuffer,
                   const d3dpipe_rect &rect);

   Backend &backend_;
   State &state_;
};

} // namespace d3dpipe::dp2
