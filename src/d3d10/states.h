// SPDX-License-Identifier: MIT

// State objects: their records, checked and turned into Gallium's templates. What depends on the
// bound targets or shaders is added at the draw.

#pragma once

#include "d3d10/objects.h"
#include "d3dpipe/d3d10.h"
#include "pipe/p_state.h"
#include "wire/reader.h"

namespace d3dpipe::d3d10 {

// Each default constructor gives Direct3D's default state.

struct BlendState final : Object {
   static constexpr char noun[] = "blend state";

   BlendState();
   BlendState(const d3dpipe_blend_state &record, wire::Cursor &tail);

   pipe_blend_state pipe;
   bool dual_source = false;
};

struct DepthStencilState final : Object {
   static constexpr char noun[] = "depth-stencil state";

   DepthStencilState();
   explicit DepthStencilState(const d3dpipe_depth_stencil_state &record);

   pipe_depth_stencil_alpha_state pipe;
};

struct RasterizerState final : Object {
   static constexpr char noun[] = "rasterizer state";

   RasterizerState();
   explicit RasterizerState(const d3dpipe_rasterizer_state &record);

   pipe_rasterizer_state pipe;
};

struct Sampler final : Object {
   static constexpr char noun[] = "sampler";

   Sampler();
   explicit Sampler(const d3dpipe_sampler &record);

   pipe_sampler_state pipe;
};

} // namespace d3dpipe::d3d10
