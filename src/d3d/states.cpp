// SPDX-License-Identifier: MIT

#include "d3d/states.h"

#include <bit>

namespace d3dpipe::d3d {
namespace {

constexpr StateInfo describe(std::string_view name, uint32_t number, Number initial)
{
   return {name, number, ValueKind::number, {}, initial.value};
}

constexpr StateInfo describe(std::string_view name, uint32_t number, Hex initial)
{
   return {name, number, ValueKind::hex, {}, initial.value};
}

constexpr StateInfo describe(std::string_view name, uint32_t number, Float initial)
{
   return {name, number, ValueKind::floating, {}, std::bit_cast<uint32_t>(initial.value)};
}

template <class Enum>
constexpr StateInfo describe(std::string_view name, uint32_t number, Enum initial)
{
   return {name, number, ValueKind::named, names<Enum>, uint32_t(initial)};
}

#define DESCRIBE(name, number, initial) describe(#name, number, initial),
constexpr StateInfo render_states[] = {D3DPIPE_RENDER_STATES(DESCRIBE)};
constexpr StateInfo stage_states[] = {D3DPIPE_STAGE_STATES(DESCRIBE)};
#undef DESCRIBE

template <class Values>
Values defaults(std::span<const StateInfo> table)
{
   Values values{};
   for (const StateInfo &state : table)
      values[state.number] = state.initial;
   return values;
}

} // namespace

std::span<const StateInfo> render_state_table()
{
   return render_states;
}

std::span<const StateInfo> stage_state_table()
{
   return stage_states;
}

RenderStates default_render_states()
{
   return defaults<RenderStates>(render_states);
}

StageStates default_stage_states(uint32_t stage)
{
   auto values = defaults<StageStates>(stage_states);
   values[size_t(StageState::texcoordindex)] = stage;
   if (stage == 0) {
      values[size_t(StageState::colorop)] = uint32_t(TextureOp::modulate);
      values[size_t(StageState::alphaop)] = uint32_t(TextureOp::selectarg1);
   }
   return values;
}

} // namespace d3dpipe::d3d
