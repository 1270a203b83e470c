// SPDX-License-Identifier: MIT

// The forms in which Direct3D 10 can draw many short strips.

#include "bench/strips.h"
#include "bench/workload.h"
#include "d3d/d3d10_enums.h"
#include "d3dpipe/d3d10.h"
#include "shader/sm4/assembler.h"

namespace d3dpipe::tools {
namespace {

using enum d3d::DxgiFormat;
using enum d3d::Topology;

constexpr uint16_t cut = 0xffff;

enum Handle : uint32_t {
   vertex_buffer = 1,
   index_buffer,
   target_view,
   depth_view,
   layout,
   vertex_shader,
   pixel_shader,
};

constexpr char to_clip_space[] = R"(vs_4_0
   dcl_input v0.xyzw
   dcl_input v1.xyzw
   dcl_output_siv o0.xyzw, position
   dcl_output o1.xyzw
   mad o0.xyzw, v0.xyzw, l(%.9f, %.9f, 1.0, 1.0), l(-1.0, 1.0, 0.0, 0.0)
   mov o1.xyzw, v1.xyzw
   ret)";

constexpr char pass_colour[] = R"(ps_4_0
   dcl_input_ps linear v1.xyzw
   dcl_output o0.xyzw
   mov o0.xyzw, v1.xyzw
   ret)";

constexpr Canvas canvas{bench_canvas.size,
                        d3d::Format(D3DPIPE_FORMAT_DXGI(uint32_t(b8g8r8a8_unorm))),
                        d3d::Format(D3DPIPE_FORMAT_DXGI(uint32_t(d24_unorm_s8_uint)))};

void bind_shader(wire::Writer &commands, uint32_t stage, Handle handle, std::string_view text)
{
   const std::vector<std::byte> code = sm4::assemble(text);
   commands.add(D3DPIPE_OP_CREATESHADER, d3dpipe_dxbc_shader{handle, uint32_t(code.size())}, code);
   commands.add(D3DPIPE_OP_SETSHADER, d3dpipe_stage_shader{stage, handle});
}

void bind_pipeline(Device &device, Bytes indices)
{
   canvas.create(device);
   create_buffer(device, vertex_buffer, D3DPIPE_USAGE_VERTICES, std::as_bytes(sheared_quads()));
   create_buffer(device, index_buffer, D3DPIPE_USAGE_INDICES, indices);

   const auto width = float(canvas.size.width), height = float(canvas.size.height);
   const d3dpipe_input_element elements[] = {
      {0, uint32_t(r32g32b32a32_float), 0, 0},
      {1, uint32_t(b8g8r8a8_unorm), 0, sizeof(ScreenVertex) - sizeof(uint32_t)}};

   wire::Writer commands;
   commands.add(D3DPIPE_OP_CREATEVIEW,
                d3dpipe_view{target_view, D3DPIPE_VIEW_TARGET, Canvas::target_handle});
   commands.add(D3DPIPE_OP_CREATEVIEW,
                d3dpipe_view{depth_view, D3DPIPE_VIEW_DEPTH, Canvas::depth_handle});
   commands.add(D3DPIPE_OP_SETTARGETVIEW, d3dpipe_target_slot{0, target_view});
   commands.add(D3DPIPE_OP_SETDEPTHVIEW, depth_view);
   commands.add(D3DPIPE_OP_SETVIEWPORTS, d3dpipe_float_viewport{0, 0, width, height, 0, 1});
   bind_shader(commands, D3DPIPE_STAGE_VERTEX, vertex_shader,
               format(to_clip_space, 2 / width, -2 / height));
   bind_shader(commands, D3DPIPE_STAGE_PIXEL, pixel_shader, pass_colour);
   commands.add(D3DPIPE_OP_CREATEINPUTLAYOUT, d3dpipe_input_layout{layout, 2}, bytes_of(elements));
   commands.add(D3DPIPE_OP_SETINPUTLAYOUT, layout);
   commands.add(D3DPIPE_OP_SETVERTEXBUFFER,
                d3dpipe_vertex_buffer{0, vertex_buffer, 0, sizeof(ScreenVertex)});
   commands.add(D3DPIPE_OP_SETINDEXBUFFER, d3dpipe_index_buffer{index_buffer, uint32_t(r16_uint)});
   device.submit(commands.bytes());
}

/// Each quad gets the indices of `pattern`, and each draw `quads_per_draw` quads.
Contender indexed(std::string name, d3d::Topology topology, const std::vector<uint16_t> &pattern,
                  uint32_t quads_per_draw, const char *disable = nullptr)
{
   std::vector<uint16_t> indices;
   for (uint32_t quad = 0; quad < quad_count; quad++) {
      for (const uint16_t index : pattern)
         indices.push_back(index == cut ? cut : 4 * quad + index);
   }
   const auto device = std::make_shared<Device>(d3dpipe_device_desc{.disable = disable, .api = 10});
   bind_pipeline(*device, std::as_bytes(std::span(indices)));

   const auto frame = std::make_shared<wire::Writer>();
   frame->add(D3DPIPE_OP_CLEARTARGETVIEW, d3dpipe_clear_target_view{target_view, {0, 0, 0, 1}});
   frame->add(D3DPIPE_OP_CLEARDEPTHVIEW,
              d3dpipe_clear_depth_view{depth_view,
                                       D3DPIPE_CLEAR_VIEW_DEPTH | D3DPIPE_CLEAR_VIEW_STENCIL, 1});
   const uint32_t count = quads_per_draw * pattern.size();
   for (uint32_t start = 0; start < indices.size(); start += count)
      frame->add(D3DPIPE_OP_DRAWINDEXED,
                 d3dpipe_instanced_draw_indexed{uint32_t(topology), count, start, 0, 1});

   return {std::move(name), [=](std::span<std::byte> pixels) {
              device->submit(frame->bytes());
              device->read(canvas.target().read_info(d3d::Format::unknown), pixels);
           }};
}

} // namespace

Workload cuts_workload()
{
   const std::vector<uint16_t> list{0, 1, 2, 1, 3, 2}, strip{0, 1, 2, 3};
   const std::vector<uint16_t> cut_strip{0, 1, 2, 3, cut}, adjacency{0, 0, 1, 0, 2, 0, 3, 0, cut};
   return {
      "the quads of `strips` in Direct3D 10",
      quad_count,
      "strip",
      {indexed("one list", trianglelist, list, quad_count),
       indexed("one strip with cuts", trianglestrip, cut_strip, quad_count),
       indexed("the same, left to the driver", trianglestrip, cut_strip, quad_count, "merge"),
       indexed("one strip with adjacency and cuts", trianglestrip_adj, adjacency, quad_count),
       indexed("the same, left to the driver", trianglestrip_adj, adjacency, quad_count, "merge"),
       indexed("a draw for each strip", trianglestrip, strip, 1),
       indexed("the same without merging", trianglestrip, strip, 1, "merge")}};
}

} // namespace d3dpipe::tools
