// SPDX-License-Identifier: MIT

// What is bound to a device. Only changes reach the batch.
//
// A subresource is never an input and an output at once: binding it as an output unbinds it from
// the inputs, and binding it as an input while it is an output binds null.
//
// As on Windows, a view, a sampler or a predicate is unbound by its last Release. The rest stay
// alive while they are bound.

#pragma once

#include "runtime/d3d10/query.h"
#include "runtime/d3d10/resource_objects.h"
#include "runtime/d3d10/shader.h"
#include "runtime/d3d10/state.h"
#include "runtime/d3d10/view.h"

namespace d3dpipe::runtime::d3d10 {

constexpr uint32_t stage_count = 3;
constexpr uint32_t max_viewports = D3D10_VIEWPORT_AND_SCISSORRECT_OBJECT_COUNT_PER_PIPELINE;

struct StageBindings {
   Ref<Shader> shader;
   std::array<Ref<Buffer>, D3D10_COMMONSHADER_CONSTANT_BUFFER_API_SLOT_COUNT> constants;
   std::array<ShaderView *, D3D10_COMMONSHADER_INPUT_RESOURCE_SLOT_COUNT> views{};
   std::array<Sampler *, D3D10_COMMONSHADER_SAMPLER_SLOT_COUNT> samplers{};
   uint32_t view_end = 0; ///< no view has been bound from this slot up
};

struct VertexBinding {
   Ref<Buffer> buffer;
   uint32_t stride = 0, offset = 0;
};

struct IndexBinding {
   Ref<Buffer> buffer;
   DXGI_FORMAT format = DXGI_FORMAT_UNKNOWN;
   uint32_t offset = 0;
};

struct BlendBinding {
   Ref<BlendState> state;
   std::array<float, 4> factor{1, 1, 1, 1};
   uint32_t sample_mask = D3D10_DEFAULT_SAMPLE_MASK;
};

using TargetViews = std::array<TargetView *, D3D10_SIMULTANEOUS_RENDER_TARGET_COUNT>;

struct Bindings {
   std::array<StageBindings, stage_count> stages; ///< by D3DPIPE_STAGE_*

   Ref<InputLayout> input_layout;
   std::array<VertexBinding, D3D10_IA_VERTEX_INPUT_RESOURCE_SLOT_COUNT> vertices;
   IndexBinding indices;
   D3D10_PRIMITIVE_TOPOLOGY topology = D3D10_PRIMITIVE_TOPOLOGY_UNDEFINED;

   std::array<Ref<Buffer>, D3D10_SO_BUFFER_SLOT_COUNT> stream_outputs;

   Ref<RasterizerState> rasterizer;
   std::vector<D3D10_VIEWPORT> viewports;
   std::vector<D3D10_RECT> scissors;

   BlendBinding blend;
   Ref<DepthStencilState> depth_stencil;
   uint32_t stencil_ref = 0;
   TargetViews targets{};
   DepthView *depth = nullptr;

   Query *predicate = nullptr;
   BOOL predicate_value = FALSE;
};

/// Slots must be in range. Any object may be null.
class Pipeline {
public:
   explicit Pipeline(Channel &channel) : channel_(channel) {}

   const Bindings &bound() const { return bound_; }

   void set_shader(uint32_t stage, Shader *shader);
   void set_constants(uint32_t stage, uint32_t slot, Buffer *buffer);
   void set_view(uint32_t stage, uint32_t slot, ShaderView *view);
   void set_sampler(uint32_t stage, uint32_t slot, Sampler *sampler);

   void set_input_layout(InputLayout *layout);
   void set_vertices(uint32_t slot, Buffer *buffer, uint32_t stride, uint32_t offset);
   void set_indices(Buffer *buffer, DXGI_FORMAT format, uint32_t offset);
   void set_topology(D3D10_PRIMITIVE_TOPOLOGY topology) { bound_.topology = topology; }
   void set_stream_output(uint32_t slot, Buffer *buffer, uint32_t offset);

   void set_rasterizer(RasterizerState *state);
   void set_viewports(std::span<const D3D10_VIEWPORT> viewports);
   void set_scissors(std::span<const D3D10_RECT> scissors);

   void set_blend(BlendState *state, const std::array<float, 4> &factor, uint32_t sample_mask);
   void set_depth_stencil(DepthStencilState *state, uint32_t stencil_ref);
   void set_targets(const TargetViews &targets, DepthView *depth);
   void set_predicate(Query *predicate, BOOL value);

   void clear();

   void unbind(const View &view);
   void unbind(const Sampler &sampler);
   void unbind(const Query &query);
   void unbind_targets(const Resource &resource);

private:
   template <class Object>
   uint32_t handle_of(Object *object);
   void keep_foreign(Child &object);

   void set_target(uint32_t slot, TargetView *view);
   void set_depth(DepthView *view);

   /// A null `range` stands for all of the resource.
   bool is_output(const Resource &resource, const ViewRange *range) const;
   Buffer *usable_input(Buffer *buffer, uint32_t bind) const;
   void unbind_inputs(const Resource &resource, const ViewRange *range);

   struct PublicReleaser {
      void operator()(Child *object) const;
   };

   Channel &channel_;
   std::vector<std::unique_ptr<Child, PublicReleaser>> foreign_objects_;
   Bindings bound_;
};

} // namespace d3dpipe::runtime::d3d10
