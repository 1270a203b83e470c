// SPDX-License-Identifier: MIT

#pragma once

#include "dp2/drawer.h"
#include "dp2/input_commands.h"

namespace d3dpipe::dp2 {

/// PROCESSVERTICES. The vertices are drawn as points with stream output and no rasterizer, so they
/// pass through the same shaders as in any draw. The CPU then lays the results out.
class VertexProcessor {
public:
   VertexProcessor(Backend &backend, State &state, Renderer &renderer, Drawer &drawer,
                   InputCommands &inputs);

private:
   void process(const d3dpipe_process_vertices &record);
   /// Four floats for each vertex and each member of State::captured.
   std::vector<shader::Vector> capture(const DrawCall &call, uint32_t vectors_per_vertex);

   Backend &backend_;
   State &state_;
   Renderer &renderer_;
   Drawer &drawer_;
   InputCommands &inputs_;
   std::optional<resource::Resource> scratch_;
};

} // namespace d3dpipe::dp2
