// SPDX-License-Identifier: MIT

#pragma once

#include <utility>

#include "dp2/state.h"

namespace d3dpipe::dp2 {

/// Gives a member of the state another value for as long as this lives.
template <class T>
class TemporaryValue {
public:
   /// `groups` are those of Dirty that depend on the member.
   TemporaryValue(State &state, T &member, std::type_identity_t<T> value, uint32_t groups)
      : state_(state), member_(member), saved_(std::exchange(member, value)), groups_(groups)
   {
      state_.dirty |= groups_;
   }
   TemporaryValue(const TemporaryValue &) = delete;
   TemporaryValue &operator=(const TemporaryValue &) = delete;

   ~TemporaryValue()
   {
      member_ = saved_;
      state_.dirty |= groups_;
   }

private:
   State &state_;
   T &member_;
   T saved_;
   uint32_t groups_;
};

} // namespace d3dpipe::dp2
