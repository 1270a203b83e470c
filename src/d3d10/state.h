// SPDX-License-Identifier: MIT

// All that is bound. Commands only record it here; a draw hands Gallium the parts that changed.

#pragma once

#include "d3d10/shader.h"
#include "d3d10/states.h"
#include "d3d10/views.h"
#include "query/query.h"

namespace d3dpipe::d3d10 {

namespace dirty {
enum : uint32_t {
   /// Shaders, and all that picks their variants or depends on their interfaces.
   programs = 1 << 0,
   constants = 1 << 1,
   views = 1 << 2,
   samplers = 1 << 3,
   vertex_input = 1 << 4,
   framebuffer = 1 << 5,
   viewports = 1 << 6, ///< and scissors
   rasterizer = 1 << 7,
   blend = 1 << 8,
   depth_stencil = 1 << 9,
   all = (1 << 10) - 1,
};
} // namespace dirty

struct StageState {
   Ref<Shader> shader;
   std::array<resource::ResourceRef, sm4::max_constant_buffers> constants;
   std::array<Ref<ShaderView>, sm4::max_resources> views;
   std::array<Ref<Sampler>, sm4::max_samplers> samplers;
};

struct BufferBinding {
   resource::ResourceRef buffer;
   uint32_t offset = 0;
   uint32_t stride = 0; ///< of a vertex, or of an index

   bool operator==(const BufferBinding &) const = default;
};

/// A null state object stands for the default one.
struct State {
   uint32_t dirty = dirty::all;

   std::array<StageState, stage_count> stages; ///< by D3DPIPE_STAGE_*

   Ref<InputLayout> input_layout;
   std::array<BufferBinding, max_vertex_buffers> vertex_buffers;
   BufferBinding index_buffer{.stride = 2};

   Ref<OutputLayout> output_layout;
   std::array<resource::ResourceRef, max_output_buffers> output_buffers;

   Ref<RasterizerState> rasterizer;
   std::vector<d3dpipe_float_viewport> viewports;
   std::vector<d3dpipe_rect> scissors;

   Ref<BlendState> blend;
   pipe_blend_color blend_factor{{1, 1, 1, 1}};
   uint32_t sample_mask = ~0u;
   Ref<DepthStencilState> depth_stencil;
   uint8_t stencil_ref = 0;
   std::array<Ref<TargetView>, max_targets> targets;
   Ref<DepthView> depth;

   std::shared_ptr<query::Query> predicate;
   bool predicate_value = false;

   Shader *shader(uint32_t stage) const { return stages[stage].shader.get(); }

   /// The shader whose output is streamed out and rasterised.
   Shader *last_vertex_stage() const
   {
      Shader *geometry = shader(D3DPIPE_STAGE_GEOMETRY);
      return geometry ? geometry : shader(D3DPIPE_STAGE_VERTEX);
   }

   /// Marks `parts` dirty if the value is a new one.
   template <class T>
   void set(T &member, std::type_identity_t<T> value, uint32_t parts)
   {
      if (member == value)
         return;
      member = std::move(value);
      dirty |= parts;
   }
};

} // namespace d3dpipe::d3d10
