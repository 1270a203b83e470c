// SPDX-License-Identifier: MIT

#include "dp2/patches/tessellation.h"

namespace d3dpipe::dp2 {
namespace {

using d3d::RenderState;

uint32_t indexed_weights(const State &state)
{
   if (state.vertex_shader)
      return LayoutOptions::blending_by_shader;
   if (!state.enabled(RenderState::indexedvertexblendenable))
      return LayoutOptions::no_indexed_blending;

   const auto mode = state.get<d3d::VertexBlend>(RenderState::vertexblend);
   if (mode == d3d::VertexBlend::_0weights)
      return 0;
   const bool weighted = mode >= d3d::VertexBlend::_1weights && mode <= d3d::VertexBlend::_3weights;
   return weighted ? uint32_t(mode) : LayoutOptions::no_indexed_blending;
}

} // namespace

patch::EdgeStyle Tessellation::edge_style() const
{
   const auto style = state.get<d3d::PatchEdgeStyle>(RenderState::patchedgestyle);
   return style == d3d::PatchEdgeStyle::continuous ? patch::EdgeStyle::continuous
                                                   : patch::EdgeStyle::discrete;
}

const LayoutRef &Tessellation::layout(const DeclarationRef &declaration, LayoutOptions options)
{
   options.indexed_weights = indexed_weights(state);
   return layouts_.find(declaration, options);
}

void Tessellation::draw(const Layout &layout, Pattern &pattern, uint32_t patches,
                        const VertexSource &vertices, const DrawCall *instanced)
{
   DrawCall call{layout.declaration(), sources_, pattern.draw_of(patches), pattern.index_buffer()};
   if (instanced) {
      std::ranges::copy(instanced->sources, sources_.begin());
      call.draw.instances = instanced->draw.instances;
   }
   sources_[layout.stream()] = vertices;
   renderer_.draw(call);
}

} // namespace d3dpipe::dp2
