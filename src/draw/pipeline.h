// SPDX-License-Identifier: MIT

// The state that is bound in Gallium. A frontend sets what a draw needs just before that draw.
// Setting what is already bound does nothing; a real change first sends off the waiting draws.
//
// Templates are compared as bytes, so begin each with gallium::cleared<T>().

#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "draw/batcher.h"
#include "gallium/ref.h"
#include "gallium/shader.h"

namespace d3dpipe::draw {

struct VertexBuffer {
   pipe_resource *buffer;
   size_t offset; ///< wide enough to leave no padding
};

class Pipeline {
public:
   Pipeline(gallium::Context &context, Batcher &batcher, const Options &options);
   Pipeline(const Pipeline &) = delete;
   Pipeline &operator=(const Pipeline &) = delete;
   ~Pipeline();

   void set_framebuffer(const pipe_framebuffer_state &framebuffer);
   void set_viewports(std::span<const pipe_viewport_state> viewports);
   void set_scissors(std::span<const pipe_scissor_state> scissors);
   void set_rasterizer(const pipe_rasterizer_state &rasterizer);
   void set_depth_stencil(const pipe_depth_stencil_alpha_state &depth_stencil);
   void set_stencil_ref(uint8_t reference);
   void set_blend(const pipe_blend_state &blend);
   void set_blend_color(const pipe_blend_color &color);
   void set_sample_mask(uint32_t mask);

   void set_vertex_input(std::span<const pipe_vertex_element> elements,
                         std::span<const VertexBuffer> buffers);

   void set_shader(pipe_shader_type stage, const gallium::ShaderRef &shader);
   /// Copies `constants` into constant buffer 0.
   void set_constants(pipe_shader_type stage, Bytes constants);
   /// Null unbinds. A stage's slot 0 takes either this or set_constants, never both.
   void set_constant_buffer(pipe_shader_type stage, uint32_t slot, pipe_resource *buffer);
   /// Slots past the end are unbound.
   void set_views(pipe_shader_type stage, std::span<pipe_sampler_view *const> views);
   void set_samplers(pipe_shader_type stage, std::span<const pipe_sampler_state> samplers);

   /// Lets a helper of Gallium's draw, and then binds again what cso_restore_state leaves out.
   void lend(const std::function<void()> &helper);

private:
   /// The bytes of a state as last bound; empty until then. Pointers among them stay unique,
   /// because Gallium holds a reference to whatever is bound.
   using Bound = std::optional<std::vector<std::byte>>;

   struct Stage {
      gallium::ShaderRef shader;
      gallium::Emulation emulation;
      Bound constants, views, samplers;
      std::array<Bound, PIPE_MAX_CONSTANT_BUFFERS> constant_buffers;
   };

   /// Whether `wanted` has to be bound. If so, it is remembered, and no draw waits any more.
   bool changes(Bound &bound, Bytes wanted);
   void begin_change();
   void bind_shader(pipe_shader_type stage, const gallium::ShaderRef &shader,
                    gallium::Emulation emulation);
   void set_emulation(pipe_shader_type stage, gallium::Emulation emulation);

   gallium::Context &context_;
   Batcher &batcher_;
   bool filter_;

   Bound framebuffer_, viewports_, scissors_, rasterizer_, depth_stencil_, stencil_ref_;
   Bound blend_, blend_color_, sample_mask_, vertex_elements_, vertex_buffers_;
   std::array<Stage, PIPE_SHADER_FRAGMENT + 1> stages_;
};

} // namespace d3dpipe::draw
