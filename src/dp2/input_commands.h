// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "dp2/state.h"

namespace d3dpipe::dp2 {

/// The commands for vertex declarations, streams and indices.
class InputCommands {
public:
   InputCommands(Backend &backend, State &state, Declarations &declarations);

   /// By handle or FVF code; null for 0.
   DeclarationRef declaration(uint32_t handle);

private:
   void create_declaration(const d3dpipe_declaration &record, wire::Cursor &tail);
   Stream &stream(uint32_t number);
   void set_stream(const d3dpipe_stream_at &record);
   void set_indices(const d3dpipe_indices &record);

   Backend &backend_;
   State &state_;
   Declarations &declarations_;
   HandleTable<DeclarationRef> created_{"vertex declaration"};
};

} // namespace d3dpipe::dp2
