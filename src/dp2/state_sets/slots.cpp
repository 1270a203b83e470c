// SPDX-License-Identifier: MIT

#include "dp2/state_sets/slots.h"

#include <algorithm>

#include "d3d/state_groups.h"
#include "dp2/retired_states.h"
#include "dp2/shading/shader_commands.h"

namespace d3dpipe::dp2 {
namespace {

using Kind = Slot::Kind;
using d3d::RenderState;
using d3d::StageState;
using sm3::File;

constexpr uint32_t stage_stride = 256, file_stride = 1 << 16;

Slot stage_slot(uint32_t stage, StageState state)
{
   return {Kind::stage, stage * stage_stride + uint32_t(state)};
}

Slot constant_slot(Kind kind, File file, uint32_t index)
{
   return {kind, uint32_t(file) * file_stride + index};
}

/// `field(state)` is a reference to the value.
template <class Field>
SavedValue save_field(State &state, Field field)
{
   return [field, value = field(state)](State &later) { field(later) = value; };
}

SavedValue save_constant(State &state, sm3::ConstantRegisters State::*registers, uint32_t index)
{
   const auto file = File(index / file_stride);
   index %= file_stride;
   return [=, value = (state.*registers).get(file, index)](State &later) {
      if ((later.*registers).get(file, index) != value)
         (later.*registers).set(file, index, bytes_of(value).first(sm3::register_size(file)));
   };
}

SavedValue save_light(const State &state, uint32_t index)
{
   const auto found = state.lights.find(index);
   return
      [index, value = found != state.lights.end() ? found->second : default_light](State &later) {
         if (const auto light = later.lights.find(index); light != later.lights.end())
            light->second = value;
      };
}

SavedValue save_light_enabled(const State &state, uint32_t index)
{
   const auto is_enabled = [index](const State &now) {
      return std::ranges::find(now.enabled_lights, index) != now.enabled_lights.end();
   };
   return [=, enabled = is_enabled(state)](State &later) {
      if (!enabled)
         std::erase(later.enabled_lights, index);
      else if (!is_enabled(later))
         later.enabled_lights.push_back(index);
   };
}

SavedValue save_stream(const State &state, uint32_t index)
{
   return [index, value = state.streams[index]](State &later) {
      const uint32_t frequency = later.streams[index].frequency;
      later.streams[index] = value;
      later.streams[index].frequency = frequency;
   };
}

struct ConstantToken {
   uint8_t opcode;
   Kind kind;
   File file;
   uint32_t predefined; ///< the registers that hardware has, and a predefined set holds
};

constexpr ConstantToken constant_tokens[] = {
   {D3DPIPE_OP_SETVERTEXSHADERCONST, Kind::vertex_constant, File::constant, 256},
   {D3DPIPE_OP_SETVERTEXSHADERCONSTI, Kind::vertex_constant, File::integer, 16},
   {D3DPIPE_OP_SETVERTEXSHADERCONSTB, Kind::vertex_constant, File::boolean, 16},
   {D3DPIPE_OP_SETPIXELSHADERCONST, Kind::pixel_constant, File::constant, 224},
   {D3DPIPE_OP_SETPIXELSHADERCONSTI, Kind::pixel_constant, File::integer, 16},
   {D3DPIPE_OP_SETPIXELSHADERCONSTB, Kind::pixel_constant, File::boolean, 16},
};

/// The commands whose every record sets one slot.
struct PlainToken {
   uint8_t opcode;
   Kind kind;
   uint32_t count = 1; ///< if there are several, a record begins with the index
};

constexpr PlainToken plain_tokens[] = {
   {D3DPIPE_OP_SETCLIPPLANE, Kind::clip_plane, max_clip_planes},
   {D3DPIPE_OP_SETMATERIAL, Kind::material},
   {D3DPIPE_OP_VIEWPORTINFO, Kind::viewport},
   {D3DPIPE_OP_ZRANGE, Kind::depth_range},
   {D3DPIPE_OP_SETSCISSORRECT, Kind::scissor},
   {D3DPIPE_OP_SETCONVOLUTIONKERNELMONO, Kind::kernel},
   {D3DPIPE_OP_SETVERTEXSHADERDECL, Kind::declaration},
   {D3DPIPE_OP_SETVERTEXSHADERFUNC, Kind::vertex_shader},
   {D3DPIPE_OP_SETPIXELSHADER, Kind::pixel_shader},
   {D3DPIPE_OP_SETSTREAMSOURCE, Kind::stream, max_streams},
   {D3DPIPE_OP_SETSTREAMSOURCE2, Kind::stream, max_streams},
   {D3DPIPE_OP_SETSTREAMSOURCEUM, Kind::stream, max_streams},
   {D3DPIPE_OP_SETSTREAMSOURCEFREQ, Kind::frequency, max_streams},
   {D3DPIPE_OP_SETINDICES, Kind::indices},
};

/// Gathers the slots of a record. What the command will reject anyway can be left out.
struct Gatherer {
   void add_record(uint8_t opcode, const std::byte *record)
   {
      const auto first = load<uint32_t>(record);
      if (const auto *plain = std::ranges::find(plain_tokens, opcode, &PlainToken::opcode);
          plain != std::end(plain_tokens)) {
         if (plain->count == 1 || first < plain->count)
            slots.push_back({plain->kind, plain->count == 1 ? 0 : first});
      } else if (opcode == D3DPIPE_OP_RENDERSTATE) {
         add(load<d3dpipe_render_state>(record));
      } else if (opcode == D3DPIPE_OP_TEXTURESTAGESTATE) {
         add(load<d3dpipe_stage_state>(record));
      } else if (opcode == D3DPIPE_OP_SETTRANSFORM) {
         add_transform(first);
      } else if (opcode == D3DPIPE_OP_SETLIGHT) {
         const bool data = load<d3dpipe_set_light>(record).action == D3DPIPE_LIGHT_DATA;
         slots.push_back({data ? Kind::light : Kind::light_enabled, first});
      } else if (opcode == D3DPIPE_OP_SETVERTEXSHADER) {
         add_direct3d8_shader(first);
      } else {
         const auto &token = *std::ranges::find(constant_tokens, opcode, &ConstantToken::opcode);
         const uint32_t count = load<d3dpipe_constants>(record).count;
         for (uint32_t index = first; index - first < count && index < file_stride; index++)
            slots.push_back(constant_slot(token.kind, token.file, index));
      }
   }

   void add(const d3dpipe_render_state &record)
   {
      if (record.state >= d3d::render_state_count)
         return;
      const Equivalent equivalent = retired_render_states[record.state]
                                       ? equivalent_of_retired(record, state, api)
                                       : Equivalent{record};
      if (equivalent.render)
         slots.push_back({Kind::render, equivalent.render->state});
      for (const auto &stage_state : equivalent.stage) {
         if (stage_state)
            add(*stage_state);
      }
   }

   void add(const d3dpipe_stage_state &record)
   {
      const uint32_t stage = stage_index(record.stage);
      if (api < 8 && ends_texture_blend(record))
         slots.push_back({Kind::render, uint32_t(RenderState::texturemapblend)});
      if (StageState(record.state) == StageState::address) {
         slots.push_back(stage_slot(stage, StageState::addressu));
         slots.push_back(stage_slot(stage, StageState::addressv));
      } else if (record.state < d3d::stage_state_count) {
         slots.push_back(stage_slot(stage, StageState(record.state)));
      }
   }

   /// DirectX 7's numbers for the world matrices must not be slots of their own.
   void add_transform(uint32_t type)
   {
      const Matrix *matrix = &state.transform(type);
      for (uint32_t index = 0; index < 4; index++) {
         if (matrix == &state.world[index])
            type = uint32_t(d3d::TransformType::world) + index;
      }
      slots.push_back({Kind::transform, type});
   }

   void add_direct3d8_shader(uint32_t handle)
   {
      slots.insert(slots.end(), {{Kind::declaration}, {Kind::vertex_shader}});
      for (const uint32_t index : shaders.declared_constants(handle))
         slots.push_back(constant_slot(Kind::vertex_constant, File::constant, index));
      for (uint32_t stream = 0; !handle && stream < max_streams; stream++)
         slots.insert(slots.end(), {{Kind::stream, stream}, {Kind::frequency, stream}});
   }

   State &state;
   const ShaderCommands &shaders;
   uint32_t api;
   std::vector<Slot> slots;
};

/// The DDI's page on state sets has these in the pixel group of DirectX 8.
bool is_old_pixel_state(RenderState state)
{
   using enum d3d::RenderState;
   return state == linepattern || state == stippledalpha || state == edgeantialias ||
          state == zbias;
}

} // namespace

#define FIELD(expression)                                                                          \
   save_field(                                                                                     \
      state, [=](State & s) -> auto & { return s.expression; })

SavedValue save(State &state, Slot slot)
{
   const uint32_t index = slot.index;
   switch (slot.kind) {
   case Kind::render:
      return FIELD(render_states[index]);
   case Kind::stage:
      if (StageState(index % stage_stride) == StageState::texture)
         return FIELD(stages[index / stage_stride].texture);
      return FIELD(stages[index / stage_stride].states[index % stage_stride]);
   case Kind::transform:
      return FIELD(transform(index));
   case Kind::clip_plane:
      return FIELD(clip_planes[index]);
   case Kind::material:
      return FIELD(material);
   case Kind::light:
      return save_light(state, index);
   case Kind::light_enabled:
      return save_light_enabled(state, index);
   case Kind::viewport:
      return FIELD(viewport);
   case Kind::depth_range:
      return FIELD(depth_range);
   case Kind::scissor:
      return FIELD(scissor);
   case Kind::kernel:
      return FIELD(kernel);
   case Kind::declaration:
      return FIELD(declaration);
   case Kind::vertex_shader:
      return FIELD(vertex_shader);
   case Kind::pixel_shader:
      return FIELD(pixel_shader);
   case Kind::vertex_constant:
      return save_constant(state, &State::vertex_constants, index);
   case Kind::pixel_constant:
      return save_constant(state, &State::pixel_constants, index);
   case Kind::stream:
      return save_stream(state, index);
   case Kind::frequency:
      return FIELD(streams[index].frequency);
   case Kind::indices:
      break;
   }
   return [buffer = state.index_buffer, size = state.index_size](State &later) {
      later.index_buffer = buffer;
      later.index_size = size;
   };
}

#undef FIELD

std::vector<uint8_t> recorded_opcodes()
{
   std::vector<uint8_t> opcodes{D3DPIPE_OP_RENDERSTATE, D3DPIPE_OP_TEXTURESTAGESTATE,
                                D3DPIPE_OP_SETTRANSFORM, D3DPIPE_OP_SETLIGHT,
                                D3DPIPE_OP_SETVERTEXSHADER};
   for (const PlainToken &token : plain_tokens)
      opcodes.push_back(token.opcode);
   for (const ConstantToken &token : constant_tokens)
      opcodes.push_back(token.opcode);
   return opcodes;
}

std::vector<Slot> slots_set_by(const wire::Token &token, Bytes record, State &state,
                               const ShaderCommands &shaders, uint32_t api)
{
   Gatherer gatherer{state, shaders, api};
   gatherer.add_record(token.opcode, record.data());
   return std::move(gatherer.slots);
}

std::vector<Slot> slots_of(d3d::StateGroup group, const State &state)
{
   const bool vertex = group != d3d::StateGroup::pixel, pixel = group != d3d::StateGroup::vertex;
   std::vector<Slot> slots;
   const auto add_run = [&](Kind kind, auto first, uint32_t count) {
      for (uint32_t i = 0; i < count; i++)
         slots.push_back({kind, uint32_t(first) + i});
   };

   for (uint32_t number = 0; number < d3d::render_state_count; number++) {
      const auto which = RenderState(number);
      if (d3d::group_holds(group, which) || (pixel && is_old_pixel_state(which)))
         slots.push_back({Kind::render, number});
   }
   for (uint32_t stage = 0; stage < state.stages.size(); stage++) {
      for (uint32_t number = 0; number < d3d::stage_state_count; number++) {
         if (d3d::group_holds(group, StageState(number), stage))
            slots.push_back(stage_slot(stage, StageState(number)));
      }
   }
   for (const ConstantToken &token : constant_tokens) {
      if (token.kind == Kind::vertex_constant ? vertex : pixel)
         add_run(token.kind, constant_slot(token.kind, token.file, 0).index, token.predefined);
   }
   if (pixel)
      slots.insert(slots.end(), {{Kind::pixel_shader}, {Kind::kernel}});
   if (vertex) {
      slots.insert(slots.end(), {{Kind::declaration}, {Kind::vertex_shader}});
      add_run(Kind::frequency, 0, max_streams);
      for (const auto &[index, light] : state.lights)
         slots.insert(slots.end(), {{Kind::light, index}, {Kind::light_enabled, index}});
   }
   if (vertex && pixel) {
      slots.insert(slots.end(),
                   {{Kind::viewport}, {Kind::depth_range}, {Kind::scissor}, {Kind::material}});
      add_run(Kind::clip_plane, 0, max_clip_planes);
      add_run(Kind::transform, d3d::TransformType::view, 2);
      add_run(Kind::transform, d3d::TransformType::texture0, max_texture_stages);
      add_run(Kind::transform, d3d::TransformType::world, max_world_matrices);
   }
   return slots;
}

} // namespace d3dpipe::dp2
