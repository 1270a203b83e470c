// SPDX-License-Identifier: MIT

#pragma once

#include "backend/backend.h"
#include "d3d10/state.h"
#include "draw/assembler.h"

namespace d3dpipe::d3d10 {

/// Brings the pipeline up to date with the state, and draws. As in Direct3D, a draw that the bound
/// state cannot carry out is no error: it is skipped, with a line in the log.
class Renderer {
public:
   Renderer(Backend &backend, State &state);

   void draw(const d3dpipe_instanced_draw &record);
   void draw_indexed(const d3dpipe_instanced_draw_indexed &record);
   /// Draws what stream output has left in vertex buffer 0.
   void draw_auto(uint32_t topology);

private:
   bool prepare(draw::Topology topology);
   draw::Observers observers() const;
   void submit(const draw::Draw &draw, const draw::IndexSource &indices);
   void stream_out(const draw::Draw &draw, const draw::IndexSource &indices);
   std::array<draw::OutputStream, max_output_buffers> output_streams() const;
   pipe_stream_output_target *native_counter(draw::Topology topology) const;

   Backend &backend_;
   State &state_;
   draw::Assembler assembler_;
   Shader no_pixels_;
   bool shaders_read_numbering_ = false;
   bool draws_to_buffer_ = false;
};

} // namespace d3dpipe::d3d10
