// SPDX-License-Identifier: MIT

#include "dp2/state_commands.h"

#include <algorithm>

#include "base/log.h"

#include "dp2/patches/patch_commands.h"
#include "dp2/retired_states.h"
#include "dp2/textures/stand_in.h"
#include "dp2/vendor_states.h"

namespace d3dpipe::dp2 {
namespace {

constexpr size_t max_lights = 1 << 16;

constexpr auto render_state_groups = [] {
   using enum d3d::RenderState;
   std::array<uint32_t, d3d::render_state_count> groups{};
   groups.fill(Dirty::shading);
   const auto assign = [&](uint32_t group, std::initializer_list<d3d::RenderState> states) {
      for (const d3d::RenderState state : states)
         groups[size_t(state)] = group;
   };

   assign(Dirty::blend,
          {alphablendenable, srcblend, destblend, blendop, separatealphablendenable, srcblendalpha,
           destblendalpha, blendopalpha, blendfactor, ditherenable, colorwriteenable,
           colorwriteenable1, colorwriteenable2, colorwriteenable3, multisamplemask});
   assign(Dirty::depth_stencil,
          {zwriteenable, zfunc, stencilenable, stencilfail, stencilzfail, stencilpass, stencilfunc,
           stencilref, stencilmask, stencilwritemask, twosidedstencilmode, ccw_stencilfail,
           ccw_stencilzfail, ccw_stencilpass, ccw_stencilfunc});
   assign(Dirty::rasterizer,
          {cullmode, depthbias, slopescaledepthbias, zbias, antialiasedlineenable});
   assign(Dirty::rasterizer | Dirty::shading,
          {fillmode, shademode, pointsize, pointsize_min, pointsize_max, multisampleantialias});
   assign(Dirty::blend | Dirty::shading, {adaptivetess_y});
   assign(Dirty::depth_stencil | Dirty::rasterizer, {zenable});
   assign(Dirty::viewport, {scissortestenable});
   assign(Dirty::blend, {rop2});
   assign(Dirty::rasterizer, {linepattern});
   assign(Dirty::samplers | Dirty::shading, {colorkeyenable, colorkeyblendenable});
   assign(Dirty::framebuffer, {srgbwriteenable});
   assign(0, {scenecapture, debugmonitortoken});
   return groups;
}();

constexpr auto stage_state_groups = [] {
   using enum d3d::StageState;
   std::array<uint32_t, d3d::stage_state_count> groups{};
   groups.fill(Dirty::shading);
   for (const d3d::StageState state :
        {addressu, addressv, addressw, bordercolor, magfilter, minfilter, mipfilter, mipmaplodbias,
         maxmiplevel, maxanisotropy, srgbtexture})
      groups[size_t(state)] = Dirty::samplers;
   return groups;
}();

Matrix multiply(const Matrix &left, const Matrix &right)
{
   Matrix product{};
   for (size_t row = 0; row < 4; row++) {
      for (size_t k = 0; k < 4; k++) {
         for (size_t column = 0; column < 4; column++)
            product[4 * row + column] += left[4 * row + k] * right[4 * k + column];
      }
   }
   return product;
}

/// Whether shaders that sample one of these can sample the other.
bool same_kind(const resource::Resource *a, const resource::Resource *b)
{
   return a && b && a->desc().type == b->desc().type && a->desc().format == b->desc().format &&
          !a->derived && !b->derived;
}

} // namespace

template <Plain T>
void StateCommands::set(T &field, const T &value, uint32_t groups)
{
   if (backend_.options.filter && same_bytes(field, value))
      return;
   field = value;
   state_.dirty |= groups;
}

StateCommands::StateCommands(Backend &backend, State &state, PatchCommands &patches, uint32_t api)
   : backend_(backend), state_(state), patches_(patches), api_(api)
{
   wire::Dispatcher &commands = backend.commands;
   commands.each<d3dpipe_render_state>(D3DPIPE_OP_RENDERSTATE,
                                       [this](const auto &record) { set_render_state(record); });
   commands.each<d3dpipe_stage_state>(D3DPIPE_OP_TEXTURESTAGESTATE,
                                      [this](const auto &record) { set_stage_state(record); });
   commands.each<d3dpipe_viewport>(D3DPIPE_OP_VIEWPORTINFO, [this](const auto &viewport) {
      state_.viewport = viewport;
      state_.dirty |= Dirty::viewport;
   });
   commands.each<d3dpipe_rect>(D3DPIPE_OP_SETSCISSORRECT, [this](const auto &rect) {
      state_.scissor = rect;
      state_.dirty |= Dirty::viewport;
   });
   commands.each<d3dpipe_range>(D3DPIPE_OP_ZRANGE, [this](const auto &range) {
      set(state_.depth_range, range, Dirty::viewport);
   });
   commands.each<d3dpipe_range>(
      D3DPIPE_OP_WINFO, [this](const auto &range) { set(state_.w_range, range, Dirty::shading); });
   register_geometry_state(commands);
}

void StateCommands::register_geometry_state(wire::Dispatcher &commands)
{
   commands.each<d3dpipe_transform>(D3DPIPE_OP_SETTRANSFORM, [this](const auto &record) {
      set(state_.transform(record.type), std::to_array(record.matrix), Dirty::transforms);
   });
   commands.each<d3dpipe_transform>(D3DPIPE_OP_MULTIPLYTRANSFORM, [this](const auto &record) {
      Matrix &matrix = state_.transform(record.type);
      set(matrix, multiply(std::to_array(record.matrix), matrix), Dirty::transforms);
   });
   commands.each<d3dpipe_clip_plane>(D3DPIPE_OP_SETCLIPPLANE, [this](const auto &record) {
      if (record.index >= max_clip_planes)
         reject("clip plane %u is not below %u", record.index, max_clip_planes);
      set(state_.clip_planes[record.index], std::to_array(record.plane), Dirty::clip_planes);
   });
   commands.each<d3dpipe_material>(D3DPIPE_OP_SETMATERIAL, [this](const auto &material) {
      set(state_.material, material, Dirty::lights);
   });
   commands.each<uint32_t>(D3DPIPE_OP_CREATELIGHT, [this](uint32_t index) { light(index); });
   commands.each<d3dpipe_set_light>(
      D3DPIPE_OP_SETLIGHT, [this](const auto &record, auto &tail) { set_light(record, tail); });
}

void StateCommands::set_render_state(const d3dpipe_render_state &record)
{
   if (record.state >= d3d::render_state_count)
      reject("there is no render state %u", record.state);
   if (retired_render_states[record.state]) [[unlikely]]
      return set_retired_state(record);

   using enum d3d::RenderState;
   uint32_t groups = render_state_groups[record.state];
   switch (d3d::RenderState(record.state)) {
   case deletertpatch:
      return patches_.erase(record.value);
   case pointsize:
      if (run_point_size_command(backend_, state_, record.value))
         return;
      break;
   case zenable:
      if (d3d::DepthMode(record.value) == d3d::DepthMode::usew)
         log_once(LogLevel::warning, "there is no w-buffer, as the caps say; z is tested instead");
      [[fallthrough]];
   case stencilenable:
      if (state_.depth_is_too_small())
         groups |= Dirty::framebuffer;
      break;
   case alphatestenable:
      if (alpha_test_may_be_coverage(state_))
         groups |= Dirty::blend;
      break;
   default:
      break;
   }
   set(state_.render_states[record.state], record.value, groups);
}

void StateCommands::set_retired_state(const d3dpipe_render_state &record)
{
   const Equivalent equivalent = equivalent_of_retired(record, state_, api_);
   for (const auto &stage_state : equivalent.stage) {
      if (stage_state)
         set_stage_state(*stage_state);
   }
   if (const auto &same = equivalent.render)
      set(state_.render_states[same->state], same->value, render_state_groups[same->state]);
}

void StateCommands::set_stage_state(const d3dpipe_stage_state &record)
{
   using enum d3d::StageState;
   Stage &stage = state_.stages[stage_index(record.stage)];
   if (record.state >= d3d::stage_state_count)
      reject("there is no stage state %u", record.state);
   if (api_ < 8 && ends_texture_blend(record))
      set(state_.render_states[size_t(d3d::RenderState::texturemapblend)], 0u, Dirty::shading);

   if (record.state == uint32_t(texture)) {
      set_texture(stage, record.value);
   } else if (record.state == uint32_t(address)) {
      set(stage.states[size_t(addressu)], record.value, Dirty::samplers);
      set(stage.states[size_t(addressv)], record.value, Dirty::samplers);
   } else if (record.state == uint32_t(mipmaplodbias) &&
              (record.value == d3d::vendor::gather ||
               stage.get(mipmaplodbias) == d3d::vendor::gather)) {
      set(stage.states[record.state], record.value, Dirty::samplers | Dirty::shading);
   } else {
      set(stage.states[record.state], record.value, stage_state_groups[record.state]);
   }
}

void StateCommands::set_texture(Stage &stage, uint32_t handle)
{
   const resource::ResourceRef &texture =
      backend_.resources.texture_for(handle, D3DPIPE_USAGE_SAMPLED).resource;
   if (backend_.options.filter && texture == stage.texture)
      return;
   if (texture) {
      const pipe_resource &raw = *texture->get();
      if (raw.nr_samples > 1 || (raw.target != PIPE_TEXTURE_2D && raw.target != PIPE_TEXTURE_3D &&
                                 raw.target != PIPE_TEXTURE_CUBE))
         reject("texture %u is multisampled, an array or 1D, which no stage can sample", handle);
      if (d3d::needs_stand_in(d3d::Format(texture->desc().format)))
         StandIn::of(*texture, state_);
   }
   state_.dirty |= Dirty::samplers;
   if (!same_kind(texture.get(), stage.texture.get()))
      state_.dirty |= Dirty::shading;
   stage.texture = texture;
}

d3dpipe_light &StateCommands::light(uint32_t index)
{
   if (state_.lights.size() >= max_lights && !state_.lights.contains(index))
      reject("a device has at most %zu lights", max_lights);
   return state_.lights.try_emplace(index, default_light).first->second;
}

void StateCommands::set_light(const d3dpipe_set_light &record, wire::Cursor &tail)
{
   if (record.action > D3DPIPE_LIGHT_DATA)
      reject("light %u: %u is no action", record.index, record.action);

   if (record.action == D3DPIPE_LIGHT_DATA) {
      const auto data = tail.read<d3dpipe_light>();
      const auto type = d3d::LightType(data.type);
      if (type < d3d::LightType::point || type > d3d::LightType::directional)
         reject("light %u: %u is no type of light", record.index, data.type);
      return set(light(record.index), data, Dirty::lights);
   }

   light(record.index);
   std::vector<uint32_t> &enabled = state_.enabled_lights;
   const auto position = std::ranges::find(enabled, record.index);
   if ((position != enabled.end()) == (record.action == D3DPIPE_LIGHT_ENABLE))
      return;
   if (position == enabled.end())
      enabled.push_back(record.index);
   else
      enabled.erase(position);
   state_.dirty |= Dirty::lights;
}

} // namespace d3dpipe::dp2
