// SPDX-License-Identifier: MIT

#pragma once

#include "runtime/dp2/pipeline.h"
#include "runtime/dp2/state_groups.h"

namespace d3dpipe::runtime::dp2 {

class StateBlock : public Child {
public:
   /// Holds the current values of a group of states.
   StateBlock(Context &context, Pipeline &pipeline, BlockType type);
   /// Holds what was recorded.
   StateBlock(Context &context, Pipeline &pipeline, Snapshot recorded);

   /// Refreshes the values that the block holds, and no others.
   void capture();
   void apply();

private:
   void check_not_recording() const;
   void hold_vertex_state();
   template <class... Fields>
   void hold_whole();
   template <class Field>
   void hold(uint32_t index);

   Pipeline &pipeline_;
   Snapshot snapshot_;
   bool recorded_ = false;
};

} // namespace d3dpipe::runtime::dp2
