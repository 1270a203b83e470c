/* SPDX-License-Identifier: MIT */

/*
 * The command stream. Opcodes below 128 are Direct3D's DP2 tokens, byte for byte. Those from 128
 * are d3dpipe's own: after the header they carry a uint32_t, the number of bytes that follow it.
 *
 * Everything is little-endian. Nothing pads between commands, so copy records in and out with
 * memcpy. Unless a comment says otherwise, a header is followed by `count` records, each directly
 * followed by its tail.
 */

#ifndef D3DPIPE_DP2_H
#define D3DPIPE_DP2_H

#include <stdint.h>

enum d3dpipe_opcode {
   /* DirectX 6 */
   D3DPIPE_OP_POINTS = 1,
   D3DPIPE_OP_INDEXEDLINELIST = 2,
   D3DPIPE_OP_INDEXEDTRIANGLELIST = 3,
   D3DPIPE_OP_RENDERSTATE = 8,
   D3DPIPE_OP_LINELIST = 15,
   D3DPIPE_OP_LINESTRIP = 16,
   D3DPIPE_OP_INDEXEDLINESTRIP = 17,
   D3DPIPE_OP_TRIANGLELIST = 18,
   D3DPIPE_OP_TRIANGLESTRIP = 19,
   D3DPIPE_OP_INDEXEDTRIANGLESTRIP = 20,
   D3DPIPE_OP_TRIANGLEFAN = 21,
   D3DPIPE_OP_INDEXEDTRIANGLEFAN = 22,
   D3DPIPE_OP_TRIANGLEFAN_IMM = 23,
   D3DPIPE_OP_LINELIST_IMM = 24,
   D3DPIPE_OP_TEXTURESTAGESTATE = 25,
   D3DPIPE_OP_INDEXEDTRIANGLELIST2 = 26,
   D3DPIPE_OP_INDEXEDLINELIST2 = 27,
   D3DPIPE_OP_VIEWPORTINFO = 28,
   D3DPIPE_OP_WINFO = 29,

   /* DirectX 7 */
   D3DPIPE_OP_SETPALETTE = 30,
   D3DPIPE_OP_UPDATEPALETTE = 31,
   D3DPIPE_OP_ZRANGE = 32,
   D3DPIPE_OP_SETMATERIAL = 33,
   D3DPIPE_OP_SETLIGHT = 34,
   D3DPIPE_OP_CREATELIGHT = 35,
   D3DPIPE_OP_SETTRANSFORM = 36,
   D3DPIPE_OP_EXT = 37,
   D3DPIPE_OP_TEXBLT = 38,
   D3DPIPE_OP_STATESET = 39,
   D3DPIPE_OP_SETPRIORITY = 40,
   D3DPIPE_OP_SETRENDERTARGET = 41,
   D3DPIPE_OP_CLEAR = 42,
   D3DPIPE_OP_SETTEXLOD = 43,
   D3DPIPE_OP_SETCLIPPLANE = 44,

   /* DirectX 8 */
   D3DPIPE_OP_CREATEVERTEXSHADER = 45,
   D3DPIPE_OP_DELETEVERTEXSHADER = 46,
   D3DPIPE_OP_SETVERTEXSHADER = 47,
   D3DPIPE_OP_SETVERTEXSHADERCONST = 48,
   D3DPIPE_OP_SETSTREAMSOURCE = 49,
   D3DPIPE_OP_SETSTREAMSOURCEUM = 50,
   D3DPIPE_OP_SETINDICES = 51,
   D3DPIPE_OP_DRAWPRIMITIVE = 52,
   D3DPIPE_OP_DRAWINDEXEDPRIMITIVE = 53,
   D3DPIPE_OP_CREATEPIXELSHADER = 54,
   D3DPIPE_OP_DELETEPIXELSHADER = 55,
   D3DPIPE_OP_SETPIXELSHADER = 56,
   D3DPIPE_OP_SETPIXELSHADERCONST = 57,
   D3DPIPE_OP_CLIPPEDTRIANGLEFAN = 58,
   D3DPIPE_OP_DRAWPRIMITIVE2 = 59,
   D3DPIPE_OP_DRAWINDEXEDPRIMITIVE2 = 60,
   D3DPIPE_OP_DRAWRECTPATCH = 61,
   D3DPIPE_OP_DRAWTRIPATCH = 62,
   D3DPIPE_OP_VOLUMEBLT = 63,
   D3DPIPE_OP_BUFFERBLT = 64,
   D3DPIPE_OP_MULTIPLYTRANSFORM = 65,
   D3DPIPE_OP_ADDDIRTYRECT = 66,
   D3DPIPE_OP_ADDDIRTYBOX = 67,

   /* DirectX 9 */
   D3DPIPE_OP_CREATEVERTEXSHADERDECL = 71,
   D3DPIPE_OP_DELETEVERTEXSHADERDECL = 72,
   D3DPIPE_OP_SETVERTEXSHADERDECL = 73,
   D3DPIPE_OP_CREATEVERTEXSHADERFUNC = 74,
   D3DPIPE_OP_DELETEVERTEXSHADERFUNC = 75,
   D3DPIPE_OP_SETVERTEXSHADERFUNC = 76,
   D3DPIPE_OP_SETVERTEXSHADERCONSTI = 77,
   D3DPIPE_OP_SETSCISSORRECT = 79,
   D3DPIPE_OP_SETSTREAMSOURCE2 = 80,
   D3DPIPE_OP_BLT = 81,
   D3DPIPE_OP_COLORFILL = 82,
   D3DPIPE_OP_SETVERTEXSHADERCONSTB = 83,
   D3DPIPE_OP_CREATEQUERY = 84,
   D3DPIPE_OP_SETRENDERTARGET2 = 85,
   D3DPIPE_OP_SETDEPTHSTENCIL = 86,
   D3DPIPE_OP_RESPONSECONTINUE = 87,
   D3DPIPE_OP_RESPONSEQUERY = 88,
   D3DPIPE_OP_GENERATEMIPSUBLEVELS = 89,
   D3DPIPE_OP_DELETEQUERY = 90,
   D3DPIPE_OP_ISSUEQUERY = 91,
   D3DPIPE_OP_SETPIXELSHADERCONSTI = 93,
   D3DPIPE_OP_SETPIXELSHADERCONSTB = 94,
   D3DPIPE_OP_SETSTREAMSOURCEFREQ = 95,
   D3DPIPE_OP_SURFACEBLT = 96,
   D3DPIPE_OP_SETCONVOLUTIONKERNELMONO = 97,
   D3DPIPE_OP_COMPOSERECTS = 98,

   /* d3dpipe's own */
   D3DPIPE_OP_WRITEBUFFER = 128,
   D3DPIPE_OP_WRITETEXTURE = 129,
   D3DPIPE_OP_CREATESURFACE = 130,
   D3DPIPE_OP_DESTROYRESOURCE = 131,
   D3DPIPE_OP_SETCOLORKEY = 132,
   D3DPIPE_OP_PROCESSVERTICES = 138
};

typedef struct d3dpipe_command_header {
   uint8_t opcode;
   uint8_t reserved;
   uint16_t count;
} d3dpipe_command_header;

typedef struct d3dpipe_rect {
   int32_t left, top, right, bottom;
} d3dpipe_rect;

typedef struct d3dpipe_box {
   uint32_t left, top, right, bottom, front, back;
} d3dpipe_box;

/* Draws from the call's vertices. The other DirectX 6 draws are plain runs of uint16_t. */

typedef struct d3dpipe_points {
   uint16_t count, start;
} d3dpipe_points;

#define D3DPIPE_EDGE_1_2 0x100u
#define D3DPIPE_EDGE_2_3 0x200u
#define D3DPIPE_EDGE_3_1 0x400u

/* INDEXEDTRIANGLELIST */
typedef struct d3dpipe_flagged_triangle {
   uint16_t vertices[3];
   uint16_t flags; /* D3DPIPE_EDGE_*: the edges that a wireframe shows */
} d3dpipe_flagged_triangle;

/* Draws from streams. `type` is a D3DPRIMITIVETYPE. */

/* DRAWPRIMITIVE, and DRAWPRIMITIVE2 with `start` in bytes */
typedef struct d3dpipe_draw {
   uint32_t type, start, primitives;
} d3dpipe_draw;

/* DRAWINDEXEDPRIMITIVE, and DRAWINDEXEDPRIMITIVE2 with `base` and `start` in bytes */
typedef struct d3dpipe_draw_indexed {
   uint32_t type;
   int32_t base;
   uint32_t min_index, vertex_count, start, primitives;
} d3dpipe_draw_indexed;

typedef struct d3dpipe_clipped_fan {
   uint32_t offset, edge_flags, primitives;
} d3dpipe_clipped_fan;

/* Patches. docs/patches.md has the rules. */

#define D3DPIPE_PATCH_HAS_SEGMENTS 0x1u /* a float for each edge follows */
#define D3DPIPE_PATCH_HAS_INFO 0x2u     /* then one of the two records below */

/* DRAWTRIPATCH and DRAWRECTPATCH */
typedef struct d3dpipe_patch {
   uint32_t handle, flags;
} d3dpipe_patch;

/* D3DTRIPATCH_INFO. `start` is in vertices. */
typedef struct d3dpipe_triangle_patch {
   uint32_t start, vertex_count, basis, degree;
} d3dpipe_triangle_patch;

/* D3DRECTPATCH_INFO. The first five are in vertices. */
typedef struct d3dpipe_rectangle_patch {
   uint32_t x, y, width, height, stride, basis, degree;
} d3dpipe_rectangle_patch;

/* State */

typedef struct d3dpipe_render_state {
   uint32_t state, value;
} d3dpipe_render_state;

/* Sampler states come here too, under their DirectX 8 numbers. State 0 binds a texture. */
typedef struct d3dpipe_stage_state {
   uint16_t stage, state;
   uint32_t value;
} d3dpipe_stage_state;

typedef struct d3dpipe_viewport {
   uint32_t x, y, width, height;
} d3dpipe_viewport;

/* ZRANGE and WINFO */
typedef struct d3dpipe_range {
   float min, max;
} d3dpipe_range;

/* SETTRANSFORM and MULTIPLYTRANSFORM */
typedef struct d3dpipe_transform {
   uint32_t type;
   float matrix[16];
} d3dpipe_transform;

typedef struct d3dpipe_material {
   float diffuse[4], ambient[4], specular[4], emissive[4];
   float power;
} d3dpipe_material;

#define D3DPIPE_LIGHT_ENABLE 0
#define D3DPIPE_LIGHT_DISABLE 1
#define D3DPIPE_LIGHT_DATA 2 /* the tail is a d3dpipe_light */

typedef struct d3dpipe_set_light {
   uint32_t index, action;
} d3dpipe_set_light;

typedef struct d3dpipe_light {
   uint32_t type;
   float diffuse[4], specular[4], ambient[4];
   float position[3], direction[3];
   float range, falloff, attenuation[3], theta, phi;
} d3dpipe_light;

typedef struct d3dpipe_clip_plane {
   uint32_t index;
   float plane[4];
} d3dpipe_clip_plane;

#define D3DPIPE_STATESET_BEGIN 0
#define D3DPIPE_STATESET_END 1
#define D3DPIPE_STATESET_DELETE 2
#define D3DPIPE_STATESET_EXECUTE 3
#define D3DPIPE_STATESET_CAPTURE 4
#define D3DPIPE_STATESET_CREATE 5 /* `type` is a D3DSTATEBLOCKTYPE */

typedef struct d3dpipe_state_set {
   uint32_t operation, handle, type;
} d3dpipe_state_set;

/* EXT. `size` counts this structure too, and the tail is the rest. */
typedef struct d3dpipe_extension {
   uint32_t token, size;
} d3dpipe_extension;

/* Palettes, colour keys and monochrome text. docs/tokens.md has the rules. */

#define D3DPIPE_PALETTE_ALPHA 0x2000u /* the entries are not all opaque */

/* SETPALETTE. Palette 0 is none. */
typedef struct d3dpipe_set_palette {
   uint32_t palette, flags, surface;
} d3dpipe_set_palette;

/* UPDATEPALETTE has one record, whatever its header says. The tail is `count` D3DCOLORs. */
typedef struct d3dpipe_update_palette {
   uint32_t palette;
   uint16_t first, count;
} d3dpipe_update_palette;

/* `texel` is in the texture's own format. */
typedef struct d3dpipe_color_key {
   uint32_t surface, enabled, texel;
} d3dpipe_color_key;

#define D3DPIPE_KERNEL_HAS_ROW 0x1u    /* `width` float weights follow */
#define D3DPIPE_KERNEL_HAS_COLUMN 0x2u /* then `height` of them */
#define D3DPIPE_MAX_KERNEL_SIZE 7

/* SETCONVOLUTIONKERNELMONO */
typedef struct d3dpipe_kernel {
   uint32_t width, height, flags;
} d3dpipe_kernel;

/* `operation` is a D3DCOMPOSERECTSOP. The two buffers hold the two records below. */
typedef struct d3dpipe_compose_rects {
   uint32_t source, dest, source_rects, count, dest_rects, operation;
   int32_t x, y;
} d3dpipe_compose_rects;

typedef struct d3dpipe_glyph {
   uint16_t x, y, width, height;
} d3dpipe_glyph;

typedef struct d3dpipe_glyph_place {
   uint16_t glyph, reserved;
   int16_t x, y;
} d3dpipe_glyph_place;

/* Targets */

/* SETRENDERTARGET */
typedef struct d3dpipe_targets {
   uint32_t target, depth;
} d3dpipe_targets;

/* SETRENDERTARGET2 */
typedef struct d3dpipe_target_slot {
   uint32_t slot, target;
} d3dpipe_target_slot;

#define D3DPIPE_CLEAR_TARGET 0x1u
#define D3DPIPE_CLEAR_DEPTH 0x2u
#define D3DPIPE_CLEAR_STENCIL 0x4u
#define D3DPIPE_CLEAR_COMPUTE_RECTS 0x8u /* clip to the viewport and the scissor */

/* Comes once, before `count` rectangles. With a count of 0, one unused rectangle follows. */
typedef struct d3dpipe_clear {
   uint32_t flags, color;
   float depth;
   uint32_t stencil;
} d3dpipe_clear;

/* Vertex input */

/* SETSTREAMSOURCE */
typedef struct d3dpipe_stream {
   uint32_t stream, buffer, stride;
} d3dpipe_stream;

/* SETSTREAMSOURCE2 */
typedef struct d3dpipe_stream_at {
   uint32_t stream, buffer, offset, stride;
} d3dpipe_stream_at;

/* SETSTREAMSOURCEUM: the stream reads the vertices of the call in which a draw occurs. */
typedef struct d3dpipe_user_stream {
   uint32_t stream, stride;
} d3dpipe_user_stream;

#define D3DPIPE_FREQUENCY_INSTANCES 0x40000000u    /* stream 0: the low bits count instances */
#define D3DPIPE_FREQUENCY_PER_INSTANCE 0x80000000u /* the low bits are instances per element */

/* SETSTREAMSOURCEFREQ */
typedef struct d3dpipe_stream_frequency {
   uint32_t stream, frequency;
} d3dpipe_stream_frequency;

typedef struct d3dpipe_indices {
   uint32_t buffer, index_size;
} d3dpipe_indices;

/* CREATEVERTEXSHADERDECL. The handle is odd; the tail is `elements` d3dpipe_vertex_element. */
typedef struct d3dpipe_declaration {
   uint32_t handle, elements;
} d3dpipe_declaration;

typedef struct d3dpipe_vertex_element {
   uint16_t stream, offset;
   uint8_t type, method, usage, usage_index;
} d3dpipe_vertex_element;

/* Shaders */

/* CREATEVERTEXSHADERFUNC and CREATEPIXELSHADER. The tail is `code_size` bytes. */
typedef struct d3dpipe_shader {
   uint32_t handle, code_size;
} d3dpipe_shader;

/* CREATEVERTEXSHADER. The handle is odd. The tails are D3DVSD_* tokens, then any code. */
typedef struct d3dpipe_vertex_shader {
   uint32_t handle, declaration_size, code_size;
} d3dpipe_vertex_shader;

/* SET*SHADERCONST*. The tail is `count` registers: 16 bytes each, or 4 for booleans. */
typedef struct d3dpipe_constants {
   uint32_t first, count;
} d3dpipe_constants;

/* Queries. Beside each type is its result. */

#define D3DPIPE_QUERY_EVENT 8              /* uint32_t, 1 */
#define D3DPIPE_QUERY_OCCLUSION 9          /* uint32_t, pixels */
#define D3DPIPE_QUERY_TIMESTAMP 10         /* uint64_t, ticks */
#define D3DPIPE_QUERY_TIMESTAMPDISJOINT 11 /* uint32_t, a boolean */
#define D3DPIPE_QUERY_TIMESTAMPFREQ 12     /* uint64_t, ticks a second */
/* A D3D10_QUERY. The result is laid out as Direct3D 10's GetData returns it. */
#define D3DPIPE_QUERY_D3D10(query) (0x100u | (query))

/* CREATEQUERY */
typedef struct d3dpipe_query {
   uint32_t query, type;
} d3dpipe_query;

#define D3DPIPE_ISSUE_END 0x1u
#define D3DPIPE_ISSUE_BEGIN 0x2u

/* Issuing a query again drops a result that has not been reported. */
typedef struct d3dpipe_issue_query {
   uint32_t query, flags;
} d3dpipe_issue_query;

/* Begins RESPONSEQUERY and RESPONSECONTINUE. `total_size` counts this structure too. */
typedef struct d3dpipe_response_header {
   d3dpipe_command_header header;
   uint32_t total_size;
} d3dpipe_response_header;

/* The tail is the result, of `size` bytes. */
typedef struct d3dpipe_query_response {
   uint32_t query, size;
} d3dpipe_query_response;

#define D3DPIPE_PROCESS_CHANGES_ONLY 0x1u /* leaves the elements that would only be copied */

/*
 * Runs `count` vertices of the bound streams through vertex processing, and writes them to a
 * buffer, one after the other. `format` is a declaration of stream 0 alone, or an FVF code. Its
 * POSITIONT is in the viewport's pixels, and its POSITION in clip space.
 */
typedef struct d3dpipe_process_vertices {
   uint32_t first, count, format, buffer, offset, flags;
} d3dpipe_process_vertices;

/* Copies */

/* BLT, whose flags are a D3DTEXTUREFILTERTYPE, and SURFACEBLT. Levels count from the handle's. */
typedef struct d3dpipe_blt {
   uint32_t source;
   d3dpipe_rect source_rect;
   uint32_t source_level;
   uint32_t dest;
   d3dpipe_rect dest_rect;
   uint32_t dest_level;
   uint32_t flags;
} d3dpipe_blt;

/*
 * TEXBLT and VOLUMEBLT copy every level that both textures have, from the first of the source's
 * that is no larger than the destination's first. Coordinates are those of the source's first.
 * TEXBLT copies one face of a cube. With `dest` 0 it is only a hint.
 */
typedef struct d3dpipe_texture_blt {
   uint32_t dest, source;
   int32_t x, y;
   d3dpipe_rect rect;
   uint32_t flags;
} d3dpipe_texture_blt;

typedef struct d3dpipe_volume_blt {
   uint32_t dest, source;
   uint32_t x, y, z;
   d3dpipe_box box;
   uint32_t flags;
} d3dpipe_volume_blt;

typedef struct d3dpipe_buffer_blt {
   uint32_t dest, source, dest_offset, source_offset, size, flags;
} d3dpipe_buffer_blt;

typedef struct d3dpipe_color_fill {
   uint32_t surface;
   d3dpipe_rect rect;
   uint32_t color;
} d3dpipe_color_fill;

/* GENERATEMIPSUBLEVELS with a D3DTEXTUREFILTERTYPE, SETTEXLOD with a level, and SETPRIORITY */
typedef struct d3dpipe_surface_value {
   uint32_t surface, value;
} d3dpipe_surface_value;

/* Resources */

#define D3DPIPE_WRITE_DISCARD 0x1u      /* later draws do not need the rest of the buffer */
#define D3DPIPE_WRITE_NO_OVERWRITE 0x2u /* earlier draws do not read the bytes written */

/* The tail is `size` bytes. */
typedef struct d3dpipe_write_buffer {
   uint32_t buffer, offset, flags, size;
} d3dpipe_write_buffer;

/* The tail is `size` bytes in the texture's format. A pitch of 0 means no padding. */
typedef struct d3dpipe_write_texture {
   uint32_t texture, level, layer;
   d3dpipe_box box;
   uint32_t row_pitch, slice_pitch, size;
} d3dpipe_write_texture;

/* Gives one level and layer of a texture a handle of its own, to render or copy to. */
typedef struct d3dpipe_surface {
   uint32_t handle, texture, level, layer;
} d3dpipe_surface;

#endif
