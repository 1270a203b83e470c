// SPDX-License-Identifier: MIT

// The state in the pieces that a state set can hold.

#pragma once

#include <functional>

#include "dp2/state.h"
#include "wire/reader.h"

namespace d3dpipe::dp2 {

class ShaderCommands;

struct Slot {
   enum class Kind : uint8_t {
      render,
      stage, ///< the index is that of the stage, times 256, plus the state
      transform,
      clip_plane,
      material,
      light,
      light_enabled,
      viewport,
      depth_range,
      scissor,
      kernel,
      declaration,
      vertex_shader,
      pixel_shader,
      vertex_constant, ///< the index is the sm3::File, times 2^16, plus the register
      pixel_constant,
      stream,
      frequency,
      indices,
   };

   Kind kind;
   uint32_t index = 0;

   auto operator<=>(const Slot &) const = default;
};

/// Puts a slot's value back. It leaves State::dirty to the caller.
using SavedValue = std::function<void(State &)>;

SavedValue save(State &state, Slot slot);

/// The commands that a state set records.
std::vector<uint8_t> recorded_opcodes();

/// What one record of such a command sets. Rejects a slot that does not exist.
std::vector<Slot> slots_set_by(const wire::Token &token, Bytes record, State &state,
                               const ShaderCommands &shaders, uint32_t api);

/// What a predefined state set holds.
std::vector<Slot> slots_of(d3d::StateGroup group, const State &state);

} // namespace d3dpipe::dp2
