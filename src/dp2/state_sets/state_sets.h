// SPDX-License-Identifier: MIT

#pragma once

#include "base/handle_table.h"
#include "dp2/state_sets/slots.h"
#include "wire/dispatcher.h"

namespace d3dpipe::dp2 {

/// STATESET: state blocks that the driver keeps.
class StateSets {
public:
   StateSets(wire::Dispatcher &commands, State &state, const ShaderCommands &shaders, uint32_t api);

private:
   using Set = std::map<Slot, SavedValue>;

   void run(const d3dpipe_state_set &record);
   void begin(uint32_t handle);
   void end(uint32_t handle);
   void create(uint32_t handle, d3d::StateGroup group);
   void record(const wire::Command &command);
   /// Carries out a command of one record, moves what it set into the set, and undoes it.
   void record_one(const wire::Command &command);
   void check_room(size_t values) const;
   void add(uint32_t handle, Set set);
   Set &finished(uint32_t handle);

   wire::Dispatcher &commands_;
   State &state_;
   const ShaderCommands &shaders_;
   uint32_t api_;
   HandleTable<std::unique_ptr<Set>> sets_{"state set"};
   /// The state commands' own handlers, while a recording has taken their places.
   std::map<uint8_t, wire::Dispatcher::Handler> displaced_;
   uint32_t recording_ = 0; ///< a handle
   size_t values_ = 0;      ///< in all sets, with one more for each set
};

} // namespace d3dpipe::dp2
