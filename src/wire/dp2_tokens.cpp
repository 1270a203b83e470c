// SPDX-License-Identifier: MIT

// The rows of the token table for DirectX 6 to 9.

#include "wire/token_rows.h"

namespace d3dpipe::wire {
namespace {

constexpr Repeat never{.times = 0}, once{.times = 0, .plus = 1}, at_least_once{.least = 1};
constexpr Repeat n_plus_1{.plus = 1}, n_plus_2{.plus = 2}, twice_n{.times = 2};

uint32_t palette_entries(const std::byte *record)
{
   return word<1>(record) >> 16;
}
uint32_t light_data(const std::byte *record)
{
   return word<1>(record) == D3DPIPE_LIGHT_DATA;
}
uint32_t extension_data(const std::byte *record)
{
   return word<1>(record) - std::min<uint32_t>(word<1>(record), sizeof(d3dpipe_extension));
}
uint32_t kernel_rows(const std::byte *record)
{
   return flagged<2, 1>(record) * word<0>(record);
}
uint32_t kernel_columns(const std::byte *record)
{
   return flagged<2, 2>(record) * word<1>(record);
}

// clang-format off
constexpr Fields handle = "u32 handle";
constexpr Fields start = "u16 start";
constexpr Fields index = "u16 index";
constexpr Fields transform = "transform type, f32 matrix[16]";
constexpr Fields shader = "u32 handle, u32 code_size";
constexpr Fields constants = "u32 first, u32 count";
constexpr Fields patch = "u32 handle, x32 flags";
constexpr Fields blit = "u32 source, i32 source_rect[4], u32 source_level, "
                        "u32 dest, i32 dest_rect[4], u32 dest_level, x32 flags";
constexpr Fields light = "light_type type, f32 diffuse[4], f32 specular[4], f32 ambient[4], "
                         "f32 position[3], f32 direction[3], f32 range, f32 falloff, "
                         "f32 attenuation[3], f32 theta, f32 phi";
constexpr Fields element = "u16 stream, u16 offset, element_type type, element_method method, "
                           "usage usage, u8 usage_index";
constexpr Fields rect_patch = "u32 x, u32 y, u32 width, u32 height, u32 stride, basis basis, "
                              "degree degree";
constexpr Fields tri_patch = "u32 start, u32 vertex_count, basis basis, degree degree";

constexpr Tail code{"byte code", word<1>};
constexpr Tail floats{"f32 value[4]", word<1>};
constexpr Tail integers{"i32 value[4]", word<1>};
constexpr Tail booleans{"u32 value", word<1>};

constexpr Token rows[] = {
   // DirectX 6
   {TOKEN(POINTS), .record = "u16 count, u16 start"},
   {TOKEN(INDEXEDLINELIST), .record = "u16 indices[2]"},
   {TOKEN(INDEXEDTRIANGLELIST), .record = "u16 indices[3], x16 flags"},
   {TOKEN(RENDERSTATE), .record = "render_state state, state_value value"},
   {TOKEN(LINELIST), .head = start, .repeat = never},
   {TOKEN(LINESTRIP), .head = start, .repeat = never},
   {TOKEN(INDEXEDLINESTRIP), .head = start, .record = index, .repeat = n_plus_1},
   {TOKEN(TRIANGLELIST), .head = start, .repeat = never},
   {TOKEN(TRIANGLESTRIP), .head = start, .repeat = never},
   {TOKEN(INDEXEDTRIANGLESTRIP), .head = start, .record = index, .repeat = n_plus_2},
   {TOKEN(TRIANGLEFAN), .head = start, .repeat = never},
   {TOKEN(INDEXEDTRIANGLEFAN), .head = start, .record = index, .repeat = n_plus_2},
   {TOKEN(TRIANGLEFAN_IMM), .head = "x32 edge_flags", .repeat = n_plus_2, .inline_vertices = true},
   {TOKEN(LINELIST_IMM), .repeat = twice_n, .inline_vertices = true},
   {TOKEN(TEXTURESTAGESTATE), .record = "u16 stage, stage_state state, state_value value"},
   {TOKEN(INDEXEDTRIANGLELIST2), .head = start, .record = "u16 indices[3]"},
   {TOKEN(INDEXEDLINELIST2), .head = start, .record = "u16 indices[2]"},
   {TOKEN(VIEWPORTINFO), .record = "u32 x, u32 y, u32 width, u32 height"},
   {TOKEN(WINFO), .record = "f32 near, f32 far"},

   // DirectX 7
   {TOKEN(SETPALETTE), .record = "u32 palette, x32 flags, u32 surface"},
   {TOKEN(UPDATEPALETTE), .record = "u32 palette, u16 first, u16 count", .repeat = once,
    .tails = {{{"x32 color", palette_entries}}}},
   {TOKEN(ZRANGE), .record = "f32 min, f32 max"},
   {TOKEN(SETMATERIAL),
    .record = "f32 diffuse[4], f32 ambient[4], f32 specular[4], f32 emissive[4], f32 power"},
   {TOKEN(SETLIGHT), .record = "u32 index, light_action action", .tails = {{{light, light_data}}}},
   {TOKEN(CREATELIGHT), .record = "u32 index"},
   {TOKEN(SETTRANSFORM), .record = transform},
   {TOKEN(EXT), .record = "u32 token, u32 size", .tails = {{{"byte data", extension_data}}}},
   {TOKEN(TEXBLT), .record = "u32 dest, u32 source, i32 x, i32 y, i32 rect[4], x32 flags"},
   {TOKEN(STATESET), .record = "state_set_operation operation, u32 handle, state_group type"},
   {TOKEN(SETPRIORITY), .record = "u32 surface, u32 priority"},
   {TOKEN(SETRENDERTARGET), .record = "u32 target, u32 depth"},
   {TOKEN(CLEAR), .head = "clear_flags flags, x32 color, f32 depth, u32 stencil",
    .record = "i32 rect[4]", .repeat = at_least_once},
   {TOKEN(SETTEXLOD), .record = "u32 surface, u32 lod"},
   {TOKEN(SETCLIPPLANE), .record = "u32 index, f32 plane[4]"},

   // DirectX 8
   {TOKEN(CREATEVERTEXSHADER), .record = "u32 handle, u32 declaration_size, u32 code_size",
    .tails = {{{"byte declaration", word<1>}, {"byte code", word<2>}}}},
   {TOKEN(DELETEVERTEXSHADER), .record = handle},
   {TOKEN(SETVERTEXSHADER), .record = "fvf handle"},
   {TOKEN(SETVERTEXSHADERCONST), .record = constants, .tails = {floats}},
   {TOKEN(SETSTREAMSOURCE), .record = "u32 stream, u32 buffer, u32 stride"},
   {TOKEN(SETSTREAMSOURCEUM), .record = "u32 stream, u32 stride"},
   {TOKEN(SETINDICES), .record = "u32 buffer, u32 index_size"},
   {TOKEN(DRAWPRIMITIVE), .record = "primitive type, u32 start, u32 primitives"},
   {TOKEN(DRAWINDEXEDPRIMITIVE), .record = "primitive type, i32 base, u32 min_index, "
                                           "u32 vertex_count, u32 start, u32 primitives"},
   {TOKEN(CREATEPIXELSHADER), .record = shader, .tails = {code}},
   {TOKEN(DELETEPIXELSHADER), .record = handle},
   {TOKEN(SETPIXELSHADER), .record = handle},
   {TOKEN(SETPIXELSHADERCONST), .record = constants, .tails = {floats}},
   {TOKEN(CLIPPEDTRIANGLEFAN), .record = "u32 offset, x32 edge_flags, u32 primitives"},
   {TOKEN(DRAWPRIMITIVE2), .record = "primitive type, u32 offset, u32 primitives"},
   {TOKEN(DRAWINDEXEDPRIMITIVE2), .record = "primitive type, i32 base_offset, u32 min_index, "
                                            "u32 vertex_count, u32 index_offset, u32 primitives"},
   {TOKEN(DRAWRECTPATCH), .record = patch,
    .tails = {{{"f32 segments[4]", flagged<1, 1>}, {rect_patch, flagged<1, 2>}}}},
   {TOKEN(DRAWTRIPATCH), .record = patch,
    .tails = {{{"f32 segments[3]", flagged<1, 1>}, {tri_patch, flagged<1, 2>}}}},
   {TOKEN(VOLUMEBLT), .record = "u32 dest, u32 source, u32 x, u32 y, u32 z, u32 box[6], x32 flags"},
   {TOKEN(BUFFERBLT),
    .record = "u32 dest, u32 source, u32 dest_offset, u32 source_offset, u32 size, x32 flags"},
   {TOKEN(MULTIPLYTRANSFORM), .record = transform},
   {TOKEN(ADDDIRTYRECT), .record = "u32 surface, i32 rect[4]"},
   {TOKEN(ADDDIRTYBOX), .record = "u32 surface, u32 box[6]"},

   // DirectX 9
   {TOKEN(CREATEVERTEXSHADERDECL), .record = "u32 handle, u32 elements",
    .tails = {{{element, word<1>}}}},
   {TOKEN(DELETEVERTEXSHADERDECL), .record = handle},
   {TOKEN(SETVERTEXSHADERDECL), .record = "fvf handle"},
   {TOKEN(CREATEVERTEXSHADERFUNC), .record = shader, .tails = {code}},
   {TOKEN(DELETEVERTEXSHADERFUNC), .record = handle},
   {TOKEN(SETVERTEXSHADERFUNC), .record = handle},
   {TOKEN(SETVERTEXSHADERCONSTI), .record = constants, .tails = {integers}},
   {TOKEN(SETSCISSORRECT), .record = "i32 rect[4]"},
   {TOKEN(SETSTREAMSOURCE2), .record = "u32 stream, u32 buffer, u32 offset, u32 stride"},
   {TOKEN(BLT), .record = blit},
   {TOKEN(COLORFILL), .record = "u32 surface, i32 rect[4], x32 color"},
   {TOKEN(SETVERTEXSHADERCONSTB), .record = constants, .tails = {booleans}},
   {TOKEN(CREATEQUERY), .record = "u32 query, query_type type"},
   {TOKEN(SETRENDERTARGET2), .record = "u32 slot, u32 target"},
   {TOKEN(SETDEPTHSTENCIL), .record = "u32 depth"},
   {TOKEN(RESPONSECONTINUE), .head = "u32 total_size", .repeat = never},
   {TOKEN(RESPONSEQUERY), .head = "u32 total_size", .record = "u32 query, u32 size",
    .tails = {{{"byte data", word<1>}}}},
   {TOKEN(GENERATEMIPSUBLEVELS), .record = "u32 surface, filter filter"},
   {TOKEN(DELETEQUERY), .record = "u32 query"},
   {TOKEN(ISSUEQUERY), .record = "u32 query, query_issue flags"},
   {TOKEN(SETPIXELSHADERCONSTI), .record = constants, .tails = {integers}},
   {TOKEN(SETPIXELSHADERCONSTB), .record = constants, .tails = {booleans}},
   {TOKEN(SETSTREAMSOURCEFREQ), .record = "u32 stream, x32 divider"},
   {TOKEN(SURFACEBLT), .record = blit},
   {TOKEN(SETCONVOLUTIONKERNELMONO), .record = "u32 width, u32 height, x32 flags",
    .tails = {{{"f32 row", kernel_rows}, {"f32 column", kernel_columns}}}},
   {TOKEN(COMPOSERECTS), .record = "u32 source, u32 dest, u32 source_rects, u32 count, "
                                   "u32 dest_rects, compose_op operation, i32 x, i32 y"},
};
// clang-format on

} // namespace

constinit const std::span<const Token> dp2_tokens = rows;

} // namespace d3dpipe::wire
