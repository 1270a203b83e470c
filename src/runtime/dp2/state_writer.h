// SPDX-License-Identifier: MIT

#pragma once

#include <set>

#include "runtime/dp2/fields.h"

namespace d3dpipe::runtime::dp2 {

/// Appends the command for each field's new value, and keeps the little that the driver's state
/// has beyond the program's.
class StateWriter {
public:
   explicit StateWriter(Context &context) : context_(context) {}

   void write(field::Render, uint32_t state, uint32_t value)
   {
      commands().add(D3DPIPE_OP_RENDERSTATE, d3dpipe_render_state{state, value});
   }
   void write(field::Stage, uint32_t index, uint32_t value);
   void write(field::BoundTexture, uint32_t sampler, const Ref<Texture> &texture);
   void write(field::Transform, uint32_t type, const Matrix &matrix);
   void write(field::Viewport, uint32_t, const ViewportValue &viewport);
   void write(field::Scissor, uint32_t, const d3dpipe_rect &rect);
   void write(field::Material, uint32_t, const d3dpipe_material &material);
   void write(field::Light, uint32_t index, const d3dpipe_light &light);
   void write(field::LightEnabled, uint32_t index, bool enabled);
   void write(field::ClipPlane, uint32_t index, const Vector &plane);
   void write(field::Stream, uint32_t stream, const StreamValue &source);
   void write(field::Frequency, uint32_t stream, uint32_t frequency);
   void write(field::Indices, uint32_t, const Ref<Buffer> &buffer);
   /// Each draw carries it.
   void write(field::BaseVertex, uint32_t, uint32_t) {}
   void write(field::BoundDeclaration, uint32_t, const Ref<Declaration> &declaration);

   void write(field::VertexShader, uint32_t, const Ref<Shader> &shader);
   void write(field::PixelShader, uint32_t, const Ref<Shader> &shader);

   template <uint8_t opcode, class T, uint32_t in_hardware, uint32_t count>
   void write(field::Constants<opcode, T, in_hardware, count>, uint32_t index, const T &value)
   {
      commands().add(opcode, d3dpipe_constants{index, 1}, bytes_of(value));
   }

   /// Nonzero while the driver's stream 0 is the batch's vertices, with this stride.
   uint32_t user_stride = 0;
   /// Nonzero while the driver's indices are the runtime's own buffer, with this size each.
   uint32_t user_index_size = 0;

private:
   wire::Writer &commands() { return context_.connection.commands(); }
   void introduce_light(uint32_t index);

   Context &context_;
   std::set<uint32_t> driver_lights_;
};

} // namespace d3dpipe::runtime::dp2
