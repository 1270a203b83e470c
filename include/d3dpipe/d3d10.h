/* SPDX-License-Identifier: MIT */

/*
 * The commands of a device that was opened with api = 10. docs/d3d10.md is their manual.
 *
 * They are framed as <d3dpipe/dp2.h> describes, and such a device also takes that header's
 * WRITEBUFFER, WRITETEXTURE, DESTROYRESOURCE, CREATEQUERY, ISSUEQUERY and DELETEQUERY.
 *
 * Enumerations and flags have Direct3D 10's values; a `format` is a plain DXGI_FORMAT. Any number
 * but 0 is true.
 *
 * Shaders, layouts, states and views are objects. They share one space of handles, apart from those
 * of resources and of queries. Binding handle 0 unbinds, or restores the default state. What is
 * bound, or has a view, outlives its handle.
 */

#ifndef D3DPIPE_D3D10_H
#define D3DPIPE_D3D10_H

#include <stdint.h>

#include "dp2.h"

/* Beside each is its record. */
enum d3dpipe_d3d10_opcode {
   D3DPIPE_OP_CREATESHADER = 144,            /* d3dpipe_dxbc_shader */
   D3DPIPE_OP_CREATEINPUTLAYOUT = 145,       /* d3dpipe_input_layout */
   D3DPIPE_OP_CREATEOUTPUTLAYOUT = 146,      /* d3dpipe_output_layout */
   D3DPIPE_OP_CREATEBLENDSTATE = 147,        /* d3dpipe_blend_state */
   D3DPIPE_OP_CREATEDEPTHSTENCILSTATE = 148, /* d3dpipe_depth_stencil_state */
   D3DPIPE_OP_CREATERASTERIZERSTATE = 149,   /* d3dpipe_rasterizer_state */
   D3DPIPE_OP_CREATESAMPLER = 150,           /* d3dpipe_sampler */
   D3DPIPE_OP_CREATEVIEW = 151,              /* d3dpipe_view */
   D3DPIPE_OP_DESTROYOBJECT = 152,           /* a handle */

   D3DPIPE_OP_SETSHADER = 153,            /* d3dpipe_stage_shader */
   D3DPIPE_OP_SETCONSTANTBUFFER = 154,    /* d3dpipe_stage_slot */
   D3DPIPE_OP_SETSHADERVIEW = 155,        /* d3dpipe_stage_slot */
   D3DPIPE_OP_SETSAMPLER = 156,           /* d3dpipe_stage_slot */
   D3DPIPE_OP_SETINPUTLAYOUT = 157,       /* a handle */
   D3DPIPE_OP_SETVERTEXBUFFER = 158,      /* d3dpipe_vertex_buffer */
   D3DPIPE_OP_SETINDEXBUFFER = 159,       /* d3dpipe_index_buffer */
   D3DPIPE_OP_SETOUTPUTLAYOUT = 160,      /* a handle */
   D3DPIPE_OP_SETOUTPUTBUFFER = 161,      /* d3dpipe_output_buffer */
   D3DPIPE_OP_SETRASTERIZERSTATE = 162,   /* a handle */
   D3DPIPE_OP_SETVIEWPORTS = 163,         /* d3dpipe_float_viewport; the records replace all */
   D3DPIPE_OP_SETSCISSORS = 164,          /* d3dpipe_rect; the records replace all */
   D3DPIPE_OP_SETBLENDSTATE = 165,        /* d3dpipe_blend_binding */
   D3DPIPE_OP_SETDEPTHSTENCILSTATE = 166, /* d3dpipe_depth_stencil_binding */
   D3DPIPE_OP_SETTARGETVIEW = 167,        /* d3dpipe_target_slot */
   D3DPIPE_OP_SETDEPTHVIEW = 168,         /* a handle */
   D3DPIPE_OP_SETPREDICATE = 169,         /* d3dpipe_predicate */

   D3DPIPE_OP_DRAW = 170,            /* d3dpipe_instanced_draw */
   D3DPIPE_OP_DRAWINDEXED = 171,     /* d3dpipe_instanced_draw_indexed */
   D3DPIPE_OP_DRAWAUTO = 172,        /* a topology */
   D3DPIPE_OP_CLEARTARGETVIEW = 173, /* d3dpipe_clear_target_view */
   D3DPIPE_OP_CLEARDEPTHVIEW = 174,  /* d3dpipe_clear_depth_view */
   D3DPIPE_OP_COPYREGION = 175,      /* d3dpipe_copy_region */
   D3DPIPE_OP_RESOLVE = 176,         /* d3dpipe_resolve */
   D3DPIPE_OP_GENERATEMIPS = 177     /* the handle of a shader view */
};

/* Shaders. The stages have the numbers of a program's version token. */

#define D3DPIPE_STAGE_PIXEL 0
#define D3DPIPE_STAGE_VERTEX 1
#define D3DPIPE_STAGE_GEOMETRY 2

/* The tail is a DXBC container of `code_size` bytes. */
typedef struct d3dpipe_dxbc_shader {
   uint32_t handle, code_size;
} d3dpipe_dxbc_shader;

typedef struct d3dpipe_stage_shader {
   uint32_t stage, shader;
} d3dpipe_stage_shader;

typedef struct d3dpipe_stage_slot {
   uint32_t stage, slot, handle;
} d3dpipe_stage_slot;

/* Vertex input */

/* The tail is `elements` d3dpipe_input_element. */
typedef struct d3dpipe_input_layout {
   uint32_t handle, elements;
} d3dpipe_input_layout;

typedef struct d3dpipe_input_element {
   uint32_t input; /* the vertex shader's register */
   uint32_t format, slot, offset;
   uint32_t per_instance, step_rate;
} d3dpipe_input_element;

typedef struct d3dpipe_vertex_buffer {
   uint32_t slot, buffer, offset, stride;
} d3dpipe_vertex_buffer;

typedef struct d3dpipe_index_buffer {
   uint32_t buffer, format, offset;
} d3dpipe_index_buffer;

/* Stream output, from the geometry shader or, if none is bound, from the vertex shader */

/* The tail is `elements` d3dpipe_output_element. Strides are bytes; 0 means no padding. */
typedef struct d3dpipe_output_layout {
   uint32_t handle, elements, strides[4];
} d3dpipe_output_layout;

#define D3DPIPE_OUTPUT_GAP 0xffffffffu

/* The elements of a slot follow each other in its buffer. */
typedef struct d3dpipe_output_element {
   uint32_t output; /* the shader's register, or D3DPIPE_OUTPUT_GAP to leave memory as it is */
   uint32_t first_component, components, slot;
} d3dpipe_output_element;

#define D3DPIPE_OUTPUT_APPEND 0xffffffffu

typedef struct d3dpipe_output_buffer {
   uint32_t slot, buffer;
   uint32_t offset; /* bytes, or D3DPIPE_OUTPUT_APPEND */
} d3dpipe_output_buffer;

/* States */

/* The tail is 1 to 8 d3dpipe_target_blend. Render targets past the last are blended as the last. */
typedef struct d3dpipe_blend_state {
   uint32_t handle, targets, alpha_to_coverage;
} d3dpipe_blend_state;

typedef struct d3dpipe_target_blend {
   uint32_t enable;
   uint32_t source, dest, op;
   uint32_t source_alpha, dest_alpha, op_alpha;
   uint32_t write_mask;
} d3dpipe_target_blend;

typedef struct d3dpipe_blend_binding {
   uint32_t state;
   float factor[4];
   uint32_t sample_mask;
} d3dpipe_blend_binding;

typedef struct d3dpipe_stencil_face {
   uint32_t fail, depth_fail, pass, func;
} d3dpipe_stencil_face;

typedef struct d3dpipe_depth_stencil_state {
   uint32_t handle;
   uint32_t depth_enable, depth_write, depth_func;
   uint32_t stencil_enable, read_mask, write_mask;
   d3dpipe_stencil_face front, back;
} d3dpipe_depth_stencil_state;

typedef struct d3dpipe_depth_stencil_binding {
   uint32_t state, stencil_ref;
} d3dpipe_depth_stencil_binding;

/* A handle and a D3D10_RASTERIZER_DESC */
typedef struct d3dpipe_rasterizer_state {
   uint32_t handle;
   uint32_t fill, cull, front_counter_clockwise;
   int32_t depth_bias;
   float depth_bias_clamp, slope_scaled_depth_bias;
   uint32_t depth_clip, scissor, multisample, antialiased_lines;
} d3dpipe_rasterizer_state;

/* A handle and a D3D10_SAMPLER_DESC */
typedef struct d3dpipe_sampler {
   uint32_t handle;
   uint32_t filter, address[3];
   float lod_bias;
   uint32_t max_anisotropy, compare;
   float border[4], min_lod, max_lod;
} d3dpipe_sampler;

typedef struct d3dpipe_float_viewport {
   float x, y, width, height, min_depth, max_depth;
} d3dpipe_float_viewport;

/* Views */

#define D3DPIPE_VIEW_SHADER 1
#define D3DPIPE_VIEW_TARGET 2
#define D3DPIPE_VIEW_DEPTH 3

typedef struct d3dpipe_view {
   uint32_t handle;
   uint32_t kind; /* D3DPIPE_VIEW_* */
   uint32_t resource;
   uint32_t format;    /* 0 means the resource's */
   uint32_t dimension; /* a D3D10_SRV_DIMENSION, whatever the kind; 0 means the resource's */
   uint32_t first_level, levels; /* 0 levels: the rest. Target and depth views have one. */
   uint32_t first, count; /* layers, slices of a 3D target, or a buffer's elements; 0: the rest */
} d3dpipe_view;

/* Work */

/*
 * While the query's result equals `value`, draws, clears, copies, RESOLVE, GENERATEMIPS,
 * WRITEBUFFER and WRITETEXTURE do nothing.
 */
typedef struct d3dpipe_predicate {
   uint32_t query, value;
} d3dpipe_predicate;

/* `topology` is a D3D10_PRIMITIVE_TOPOLOGY. A plain draw has 1 instance. */
typedef struct d3dpipe_instanced_draw {
   uint32_t topology, count, start;
   uint32_t instances, start_instance;
} d3dpipe_instanced_draw;

typedef struct d3dpipe_instanced_draw_indexed {
   uint32_t topology, count, start;
   int32_t base;
   uint32_t instances, start_instance;
} d3dpipe_instanced_draw_indexed;

typedef struct d3dpipe_clear_target_view {
   uint32_t view;
   float color[4];
} d3dpipe_clear_target_view;

#define D3DPIPE_CLEAR_VIEW_DEPTH 0x1u
#define D3DPIPE_CLEAR_VIEW_STENCIL 0x2u

typedef struct d3dpipe_clear_depth_view {
   uint32_t view, flags;
   float depth;
   uint32_t stencil;
} d3dpipe_clear_depth_view;

/* Copies bits between formats of one family or block size. Buffers are measured in bytes. */
typedef struct d3dpipe_copy_region {
   uint32_t dest, dest_level, dest_layer, x, y, z;
   uint32_t source, source_level, source_layer;
   d3dpipe_box box; /* in the source */
} d3dpipe_copy_region;

typedef struct d3dpipe_resolve {
   uint32_t dest, dest_level, dest_layer;
   uint32_t source, source_layer;
   uint32_t format;
} d3dpipe_resolve;

#endif
