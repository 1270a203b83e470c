// SPDX-License-Identifier: MIT

#include "dp2/state_sets/state_sets.h"

namespace d3dpipe::dp2 {
namespace {

constexpr size_t max_values = 1 << 20;

} // namespace

StateSets::StateSets(wire::Dispatcher &commands, State &state, const ShaderCommands &shaders,
                     uint32_t api)
   : commands_(commands), state_(state), shaders_(shaders), api_(api)
{
   commands.each<d3dpipe_state_set>(D3DPIPE_OP_STATESET, [this](const auto &set) { run(set); });
}

void StateSets::run(const d3dpipe_state_set &record)
{
   switch (record.operation) {
   case D3DPIPE_STATESET_BEGIN:
      return begin(record.handle);
   case D3DPIPE_STATESET_END:
      return end(record.handle);
   case D3DPIPE_STATESET_CREATE:
      return create(record.handle, d3d::StateGroup(record.type));
   case D3DPIPE_STATESET_DELETE:
      values_ -= finished(record.handle).size() + 1;
      return sets_.erase(record.handle);
   case D3DPIPE_STATESET_EXECUTE:
      for (const auto &[slot, restore] : finished(record.handle))
         restore(state_);
      state_.dirty = Dirty::all;
      return;
   case D3DPIPE_STATESET_CAPTURE:
      for (auto &[slot, value] : finished(record.handle))
         value = save(state_, slot);
      return;
   default:
      reject("%u is no operation", record.operation);
   }
}

// The handlers are exchanged, so that state commands pay nothing while no set is recorded.
void StateSets::begin(uint32_t handle)
{
   if (recording_)
      reject("state set %u is still being recorded", recording_);
   for (const uint8_t opcode : recorded_opcodes())
      displaced_[opcode];
   add(handle, {});
   recording_ = handle;
   for (auto &[opcode, handler] : displaced_)
      handler = commands_.replace(opcode, [this](const wire::Command &each) { record(each); });
}

void StateSets::end(uint32_t handle)
{
   if (!recording_ || handle != recording_)
      reject("state set %u is not being recorded", handle);
   recording_ = 0;
   for (auto &[opcode, handler] : displaced_)
      commands_.replace(opcode, std::move(handler));
}

void StateSets::create(uint32_t handle, d3d::StateGroup group)
{
   if (group < d3d::StateGroup::all || group > d3d::StateGroup::vertex)
      reject("%u is no type of state set", uint32_t(group));
   Set set;
   for (const Slot &slot : slots_of(group, state_))
      set.emplace(slot, save(state_, slot));
   add(handle, std::move(set));
}

void StateSets::record(const wire::Command &command)
{
   const wire::Token &token = *command.token;
   for (wire::Cursor rest(command.records); rest.remaining();) {
      const Bytes from = command.records.last(rest.remaining());
      wire::skip_record(token, rest);
      record_one({&token, 1, command.head, from.first(from.size() - rest.remaining())});
   }
}

void StateSets::record_one(const wire::Command &command)
{
   const std::vector<Slot> slots =
      slots_set_by(*command.token, command.records, state_, shaders_, api_);
   check_room(slots.size());
   std::vector<SavedValue> before;
   before.reserve(slots.size());
   for (const Slot &slot : slots)
      before.push_back(save(state_, slot));
   const auto undo = [&] {
      for (const SavedValue &restore : before)
         restore(state_);
      state_.dirty = Dirty::all;
   };

   try {
      displaced_.at(command.token->opcode)(command);
      Set &set = *sets_.at(recording_);
      for (const Slot &slot : slots)
         values_ += set.insert_or_assign(slot, save(state_, slot)).second;
   } catch (const std::exception &) {
      undo();
      throw;
   }
   undo();
}

void StateSets::check_room(size_t values) const
{
   if (values > max_values - values_)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "a device's state sets hold at most %zu values",
           max_values);
}

void StateSets::add(uint32_t handle, Set set)
{
   const size_t values = set.size() + 1;
   check_room(values);
   sets_.insert(handle, std::make_unique<Set>(std::move(set)));
   values_ += values;
}

StateSets::Set &StateSets::finished(uint32_t handle)
{
   if (recording_)
      reject("state set %u is still being recorded", recording_);
   return *sets_.at(handle);
}

} // namespace d3dpipe::dp2
