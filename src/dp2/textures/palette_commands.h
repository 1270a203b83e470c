// SPDX-License-Identifier: MIT

#pragma once

#include <unordered_map>

#include "backend/backend.h"
#include "dp2/textures/stand_in.h"

namespace d3dpipe::dp2 {

/// The commands for palettes and colour keys.
class PaletteCommands {
public:
   PaletteCommands(Backend &backend, State &state);

private:
   /// A palette exists from the first command that names it, since DP2 creates and deletes none.
   const std::shared_ptr<Palette> &palette(uint32_t handle);
   void update(const d3dpipe_update_palette &record, wire::Cursor &tail);
   void attach(const d3dpipe_set_palette &record);
   void set_color_key(const d3dpipe_color_key &record);

   Backend &backend_;
   State &state_;
   std::unordered_map<uint32_t, std::shared_ptr<Palette>> palettes_;
};

} // namespace d3dpipe::dp2
