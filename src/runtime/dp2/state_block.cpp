// SPDX-License-Identifier: MIT

#include "runtime/dp2/state_block.h"

namespace d3dpipe::runtime::dp2 {

using namespace field;

template <class Field>
void StateBlock::hold(uint32_t index)
{
   snapshot_.entries<Field>().push_back({index, pipeline_.get<Field>(index)});
}

template <class... Fields>
void StateBlock::hold_whole()
{
   List<Fields...>::for_each([&]<class Field>(Field) {
      snapshot_.entries<Field>().reserve(pipeline_.count<Field>());
      for (uint32_t index = 0; index < pipeline_.count<Field>(); index++)
         hold<Field>(index);
   });
}

StateBlock::StateBlock(Context &context, Pipeline &pipeline, BlockType type)
   : Child(context), pipeline_(pipeline)
{
   check_not_recording();
   if (type < BlockType::all || type > BlockType::vertex)
      reject("%u is no type of state block", unsigned(type));

   for (uint32_t state = 0; state < Render::count; state++) {
      if (block_holds(type, d3d::RenderState(state)))
         hold<Render>(state);
   }
   for (uint32_t index = 0; index < Stage::count; index++) {
      const auto state = d3d::StageState(index % d3d::stage_state_count);
      if (block_holds(type, state, index / d3d::stage_state_count))
         hold<Stage>(index);
   }

   if (type != BlockType::vertex)
      hold_whole<PixelShader, PixelFloats, PixelIntegers, PixelBooleans>();
   if (type != BlockType::pixel)
      hold_vertex_state();
   if (type == BlockType::all) {
      hold_whole<BoundTexture, Viewport, Scissor, Material, ClipPlane, Stream, Indices,
                 BaseVertex>();
      for (uint32_t transform = 0; transform < Transform::count; transform++) {
         if (Transform::exists(transform))
            hold<Transform>(transform);
      }
   }
}

StateBlock::StateBlock(Context &context, Pipeline &pipeline, Snapshot recorded)
   : Child(context), pipeline_(pipeline), snapshot_(std::move(recorded)), recorded_(true)
{
}

void StateBlock::hold_vertex_state()
{
   hold_whole<BoundDeclaration, Frequency, VertexShader, VertexFloats, VertexIntegers,
              VertexBooleans>();
   for (const auto &[index, light] : pipeline_.values<Light>()) {
      hold<Light>(index);
      hold<LightEnabled>(index);
   }
}

void StateBlock::check_not_recording() const
{
   if (pipeline_.recording())
      reject("a state block is being recorded");
}

void StateBlock::capture()
{
   check_not_recording();
   All::for_each([&]<class Field>(Field) {
      for (auto &[index, value] : snapshot_.entries<Field>()) {
         if constexpr (std::is_same_v<Field, Light>)
            pipeline_.ensure_light(index); // a reset may have dropped it

         auto current = pipeline_.get<Field>(index);
         // On Windows, a block that was not recorded keeps the offsets that it was created with.
         if constexpr (std::is_same_v<Field, Stream>)
            current.offset = recorded_ ? current.offset : value.offset;
         value = current;
      }
   });
}

void StateBlock::apply()
{
   check_not_recording();
   All::for_each([&]<class Field>(Field) {
      for (const auto &[index, value] : snapshot_.entries<Field>()) {
         if constexpr (std::is_same_v<Field, LightEnabled>)
            pipeline_.ensure_light(index);
         // Direct3D 9 does not apply the lack of a declaration.
         if constexpr (std::is_same_v<Field, BoundDeclaration>) {
            if (!value && context().api != Api::d3d8)
               continue;
         }
         pipeline_.apply<Field>(index, value);
      }
   });
   connection().flush_if_full();
}

} // namespace d3dpipe::runtime::dp2
