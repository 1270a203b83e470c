// SPDX-License-Identifier: MIT

#include "runtime/dp2/pipeline.h"

#include <bit>

namespace d3dpipe::runtime::dp2 {
namespace {

constexpr Matrix identity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

constexpr d3dpipe_light default_light{
   .type = uint32_t(d3d::LightType::directional), .diffuse = {1, 1, 1, 0}, .direction = {0, 0, 1}};

/// Calls `assign(field, index, value)` for every default that is not zero.
template <class Assign>
void for_each_default(Assign &&assign)
{
   const d3d::RenderStates render = d3d::default_render_states();
   for (uint32_t state = 0; state < render.size(); state++)
      assign(field::Render{}, state, render[state]);

   for (uint32_t sampler = 0; sampler < sampler_count; sampler++) {
      const d3d::StageStates stage = d3d::default_stage_states(sampler);
      for (uint32_t state = 0; state < stage.size(); state++)
         assign(field::Stage{}, field::Stage::index(sampler, d3d::StageState(state)), stage[state]);
   }

   for (uint32_t type = 0; type < field::Transform::count; type++)
      assign(field::Transform{}, type, identity);
   for (uint32_t stream = 0; stream < field::Frequency::count; stream++)
      assign(field::Frequency{}, stream, 1u);
}

template <class Field, class... Others>
constexpr bool is_one_of = (std::is_same_v<Field, Others> || ...);

} // namespace

Pipeline::Pipeline(Context &context) : context_(context), writer_(context)
{
   // The driver starts with the same defaults, so nothing is sent.
   for_each_default([&]<class Field>(Field, uint32_t index, const auto &value) {
      values<Field>()[index] = value;
   });
}

void Pipeline::reset(bool depth_enabled)
{
   using namespace field;
   recording_.reset();

   for (const auto &[index, light] : values<Light>())
      apply<LightEnabled>(index, false);
   values<Light>().clear();
   values<LightEnabled>().clear();

   for_each_default(
      [&]<class Field>(Field, uint32_t index, const auto &value) { apply<Field>(index, value); });
   All::for_each([&]<class Field>(Field) {
      if constexpr (!is_one_of<Field, Render, Stage, Transform, Frequency, Light, LightEnabled,
                               Viewport, Scissor>) {
         for (uint32_t index = 0; index < count<Field>(); index++)
            apply<Field>(index, {});
      }
   });

   apply<Render>(uint32_t(d3d::RenderState::zenable), depth_enabled);
   apply<Render>(uint32_t(d3d::RenderState::pointsize_max),
                 std::bit_cast<uint32_t>(context_.connection.caps().max_point_size));
}

void Pipeline::ensure_light(uint32_t index)
{
   if (!values<field::Light>().contains(index))
      apply<field::Light>(index, default_light);
}

void Pipeline::begin_recording()
{
   if (recording_)
      reject("a state block is being recorded already");
   recording_ = std::make_unique<Snapshot>();
}

Snapshot Pipeline::end_recording()
{
   if (!recording_)
      reject("no state block is being recorded");
   return std::move(*std::exchange(recording_, nullptr));
}

} // namespace d3dpipe::runtime::dp2
