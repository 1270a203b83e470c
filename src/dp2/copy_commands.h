// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "dp2/state.h"

namespace d3dpipe::dp2 {

/// The commands that copy and fill resources, and those that manage a texture's levels.
class CopyCommands {
public:
   CopyCommands(Backend &backend, State &state);

private:
   void blit(const d3dpipe_blt &record, pipe_tex_filter filter);
   void copy_levels(const d3dpipe_volume_blt &record);
   void copy_buffer(const d3dpipe_buffer_blt &record);
   void fill(const d3dpipe_color_fill &record);
   void generate_levels(const d3dpipe_surface_value &record);

   Backend &backend_;
};

} // namespace d3dpipe::dp2
