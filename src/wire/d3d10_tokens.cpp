// SPDX-License-Identifier: MIT

// The rows of the token table for Direct3D 10.

#include "d3dpipe/d3d10.h"
#include "wire/token_rows.h"

namespace d3dpipe::wire {
namespace {

// clang-format off
constexpr Fields handle = "u32 handle";
constexpr Fields stage_slot = "stage stage, u32 slot, u32 handle";
constexpr Fields input_element = "u32 input, dxgi_format format, u32 slot, u32 offset, "
                                 "bool per_instance, u32 step_rate";
constexpr Fields output_element = "i32 output, u32 first_component, u32 components, u32 slot";
constexpr Fields target_blend = "bool enable, blend source, blend dest, blend_op op, "
                                "blend source_alpha, blend dest_alpha, blend_op op_alpha, "
                                "x32 write_mask";

constexpr Token rows[] = {
   {TOKEN(CREATESHADER), .record = "u32 handle, u32 code_size", .tails = {{{"byte code", word<1>}}}},
   {TOKEN(CREATEINPUTLAYOUT), .record = "u32 handle, u32 elements",
    .tails = {{{input_element, word<1>}}}},
   {TOKEN(CREATEOUTPUTLAYOUT), .record = "u32 handle, u32 elements, u32 strides[4]",
    .tails = {{{output_element, word<1>}}}},
   {TOKEN(CREATEBLENDSTATE), .record = "u32 handle, u32 targets, bool alpha_to_coverage",
    .tails = {{{target_blend, word<1>}}}},
   {TOKEN(CREATEDEPTHSTENCILSTATE),
    .record = "u32 handle, bool depth_enable, bool depth_write, compare depth_func, "
              "bool stencil_enable, x32 read_mask, x32 write_mask, "
              "stencil_op front_ops[3], compare front_func, "
              "stencil_op back_ops[3], compare back_func"},
   {TOKEN(CREATERASTERIZERSTATE),
    .record = "u32 handle, fill fill, cull cull, bool front_counter_clockwise, i32 depth_bias, "
              "f32 depth_bias_clamp, f32 slope_scaled_depth_bias, bool depth_clip, bool scissor, "
              "bool multisample, bool antialiased_lines"},
   {TOKEN(CREATESAMPLER),
    .record = "u32 handle, sampler_filter filter, address address[3], f32 lod_bias, "
              "u32 max_anisotropy, compare compare, f32 border[4], f32 min_lod, f32 max_lod"},
   {TOKEN(CREATEVIEW),
    .record = "u32 handle, view_kind kind, u32 resource, dxgi_format format, dimension dimension, "
              "u32 first_level, u32 levels, u32 first, u32 count"},
   {TOKEN(DESTROYOBJECT), .record = handle},

   {TOKEN(SETSHADER), .record = "stage stage, u32 shader"},
   {TOKEN(SETCONSTANTBUFFER), .record = stage_slot},
   {TOKEN(SETSHADERVIEW), .record = stage_slot},
   {TOKEN(SETSAMPLER), .record = stage_slot},
   {TOKEN(SETINPUTLAYOUT), .record = handle},
   {TOKEN(SETVERTEXBUFFER), .record = "u32 slot, u32 buffer, u32 offset, u32 stride"},
   {TOKEN(SETINDEXBUFFER), .record = "u32 buffer, dxgi_format format, u32 offset"},
   {TOKEN(SETOUTPUTLAYOUT), .record = handle},
   {TOKEN(SETOUTPUTBUFFER), .record = "u32 slot, u32 buffer, i32 offset"},
   {TOKEN(SETRASTERIZERSTATE), .record = handle},
   {TOKEN(SETVIEWPORTS),
    .record = "f32 x, f32 y, f32 width, f32 height, f32 min_depth, f32 max_depth"},
   {TOKEN(SETSCISSORS), .record = "i32 rect[4]"},
   {TOKEN(SETBLENDSTATE), .record = "u32 state, f32 factor[4], x32 sample_mask"},
   {TOKEN(SETDEPTHSTENCILSTATE), .record = "u32 state, u32 stencil_ref"},
   {TOKEN(SETTARGETVIEW), .record = "u32 slot, u32 target"},
   {TOKEN(SETDEPTHVIEW), .record = handle},
   {TOKEN(SETPREDICATE), .record = "u32 query, bool value"},

   {TOKEN(DRAW),
    .record = "topology topology, u32 count, u32 start, u32 instances, u32 start_instance"},
   {TOKEN(DRAWINDEXED),
    .record = "topology topology, u32 count, u32 start, i32 base, u32 instances, "
              "u32 start_instance"},
   {TOKEN(DRAWAUTO), .record = "topology topology"},
   {TOKEN(CLEARTARGETVIEW), .record = "u32 view, f32 color[4]"},
   {TOKEN(CLEARDEPTHVIEW), .record = "u32 view, x32 flags, f32 depth, u32 stencil"},
   {TOKEN(COPYREGION),
    .record = "u32 dest, u32 dest_level, u32 dest_layer, u32 x, u32 y, u32 z, "
              "u32 source, u32 source_level, u32 source_layer, u32 box[6]"},
   {TOKEN(RESOLVE),
    .record = "u32 dest, u32 dest_level, u32 dest_layer, u32 source, u32 source_layer, "
              "dxgi_format format"},
   {TOKEN(GENERATEMIPS), .record = handle},
};
// clang-format on

} // namespace

constinit const std::span<const Token> d3d10_tokens = rows;

} // namespace d3dpipe::wire
