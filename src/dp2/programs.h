// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "dp2/shading/constants.h"
#include "dp2/shading/primitive_step.h"
#include "dp2/shading/variants.h"

namespace d3dpipe::dp2 {

/// Chooses, builds and binds the vertex and pixel shader that the state calls for.
class Programs {
public:
   /// What the shaders depend on beside the state.
   struct Draw {
      const Declaration &declaration;
      bool points, lines;
      /// As bound. A transformed position leaves the vertex shader as (xyz - translate) / scale,
      /// times w. It changes only with Dirty::viewport.
      const pipe_viewport_state &viewport;
   };

   /// What the bound shaders read.
   struct Needs {
      /// Vertex input i reads element i, which is one of the declaration's.
      std::vector<d3d::VertexElement> inputs;
      /// A bit for each of State::stages. Stage n is pixel sampler n, or vertex sampler n - 16.
      uint32_t samplers = 0;
      /// Those of them that compare with depth.
      uint32_t shadow_samplers = 0;
      /// For pipe_rasterizer_state.
      uint8_t clip_plane_enable = 0;
      uint16_t sprite_coord_enable = 0;
      bool writes_point_size = false;
   };

   Programs(Backend &backend, State &state);

   /// Brings the pipeline's shaders and constants up to date with what State::dirty names.
   const Needs &bind(const Draw &draw);

private:
   /// Null where fixed function applies.
   VertexShader *vertex_shader(const Draw &draw) const;
   VariantRef choose_pixel_variant();
   VariantRef choose_vertex_variant(const Draw &draw, const shader::VertexOutputKey &output);
   void update_needs(const Draw &draw, const shader::VertexOutputKey &output);
   void bind_variants(const Draw &draw);
   void bind_vertex_constants(const Draw &draw);
   void bind_pixel_constants();

   Backend &backend_;
   State &state_;

   Variants<shader::FixedVertexKey> fixed_vertex_variants_;
   Variants<shader::FixedPixelKey> fixed_pixel_variants_;
   FixedVertexBlock fixed_vertex_block_;
   FixedPixelBlock fixed_pixel_block_;
   PrimitiveStep primitive_step_{backend_, state_};

   VariantRef vertex_, pixel_;
   shader::FixedVertexKey fixed_vertex_key_{};
   Needs needs_;
};

} // namespace d3dpipe::dp2
