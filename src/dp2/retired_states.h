// SPDX-License-Identifier: MIT

// The render states that Direct3D 9 lacks, in terms of those that it has.

#pragma once

#include "dp2/state.h"
#include "shader/fixed/keys.h"

namespace d3dpipe::dp2 {

inline constexpr auto retired_render_states = [] {
   std::array<bool, d3d::render_state_count> retired{};
#define D3DPIPE_MARK(name, number, initial) retired[number] = true;
   D3DPIPE_RETIRED_RENDER_STATES(D3DPIPE_MARK)
#undef D3DPIPE_MARK
   return retired;
}();

/// What setting a render state comes to.
struct Equivalent {
   std::optional<d3dpipe_render_state> render;
   /// All of the first stage.
   std::array<std::optional<d3dpipe_stage_state>, 2> stage;
};

/// Nothing at all if Direct3D version `api` does not have the state. Logs what is not built.
Equivalent equivalent_of_retired(const d3dpipe_render_state &record, const State &state,
                                 uint32_t api);

/// TEXTUREMAPBLEND rules the first stage until one of these is set.
inline bool ends_texture_blend(const d3dpipe_stage_state &record)
{
   return record.stage == 0 && record.state >= uint32_t(d3d::StageState::colorop) &&
          record.state <= uint32_t(d3d::StageState::alphaarg2);
}

/// The colour and the alpha combiner that a nonzero TEXTUREMAPBLEND gives the first stage.
std::array<shader::CombinerKey, 2> texture_blend_combiners(const State &state);

} // namespace d3dpipe::dp2
