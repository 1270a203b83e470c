// SPDX-License-Identifier: MIT

#include "dp2/state.h"

#include <algorithm>

namespace d3dpipe::dp2 {

uint32_t stage_index(uint32_t stage)
{
   constexpr uint32_t displacement = 256, first_vertex = 257;
   if (stage < pixel_samplers)
      return stage;
   if (stage == displacement)
      return displacement_sampler;
   if (stage - first_vertex >= vertex_samplers)
      reject("there is no stage %u: they are 0 to 15 and 256 to 260", stage);
   return pixel_samplers + stage - first_vertex;
}

State::State()
{
   constexpr Matrix identity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
   world.fill(identity);
   texture_transforms.fill(identity);
   view = projection = identity;
   for (uint32_t i = 0; i < stages.size(); i++)
      stages[i].states = d3d::default_stage_states(i);
}

d3dpipe_viewport State::effective_viewport() const
{
   if (viewport || !main_surface())
      return viewport.value_or(d3dpipe_viewport{});
   return {0, 0, main_surface().width(), main_surface().height()};
}

Matrix &State::transform(uint32_t type)
{
   using Type = d3d::TransformType;
   if (const uint32_t index = type - uint32_t(Type::world); index < max_world_matrices)
      return world[index];
   if (const uint32_t index = type - uint32_t(Type::texture0); index < max_texture_stages)
      return texture_transforms[index];

   switch (Type(type)) {
   case Type::view:
      return view;
   case Type::projection:
      return projection;
   case Type::world_dx7:
      return world[0];
   case Type::world1_dx7:
   case Type::world2_dx7:
   case Type::world3_dx7:
      return world[1 + type - uint32_t(Type::world1_dx7)];
   default:
      reject("there is no transform %u", type);
   }
}

uint32_t State::samples() const
{
   return main_surface() ? std::max<uint32_t>(main_surface().resource->get()->nr_samples, 1) : 1;
}

bool State::depth_is_too_small() const
{
   return depth_stencil && (depth_stencil.width() < main_surface().width() ||
                            depth_stencil.height() < main_surface().height());
}

const resource::Surface &State::depth_for_draws() const
{
   static const resource::Surface none;
   if (!depth_stencil ||
       depth_stencil.resource->get()->nr_samples != main_surface().resource->get()->nr_samples)
      return none;
   const bool tested =
      enabled(d3d::RenderState::zenable) || enabled(d3d::RenderState::stencilenable);
   return tested || !depth_is_too_small() ? depth_stencil : none;
}

} // namespace d3dpipe::dp2
