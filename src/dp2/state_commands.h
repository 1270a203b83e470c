// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "dp2/state.h"

namespace d3dpipe::dp2 {

class PatchCommands;

/// The commands for render states, stage states, transforms, lights and the viewport.
class StateCommands {
public:
   StateCommands(Backend &backend, State &state, PatchCommands &patches, uint32_t api);

private:
   /// Marks `groups` dirty unless `field` has the value already.
   template <Plain T>
   void set(T &field, const T &value, uint32_t groups);

   void register_geometry_state(wire::Dispatcher &commands);
   void set_render_state(const d3dpipe_render_state &record);
   void set_retired_state(const d3dpipe_render_state &record);
   void set_stage_state(const d3dpipe_stage_state &record);
   void set_texture(Stage &stage, uint32_t handle);
   /// Made, as Direct3D's default light, if it is new.
   d3dpipe_light &light(uint32_t index);
   void set_light(const d3dpipe_set_light &record, wire::Cursor &tail);

   Backend &backend_;
   State &state_;
   PatchCommands &patches_;
   uint32_t api_;
};

} // namespace d3dpipe::dp2
