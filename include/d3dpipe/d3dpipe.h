/* SPDX-License-Identifier: MIT */

/*
 * The C ABI of libd3dpipe.so. docs/abi.md is its manual.
 *
 * Growth: a structure that begins with `size` gains fields at its end only. Set `size` to its
 * sizeof and clear the rest: zero is the default of every field, now and later.
 *
 * Threads: a device takes one call at a time, from any thread. Devices are independent.
 *
 * Memory: no call keeps a pointer that it was given.
 */

#ifndef D3DPIPE_H
#define D3DPIPE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef _WIN32
#define D3DPIPE_API
#else
#define D3DPIPE_API __attribute__((visibility("default")))
#endif

/* Rises when the ABI gains something. Nothing is ever taken away. */
#define D3DPIPE_ABI_VERSION 2

/* Results are Direct3D's HRESULTs: negative values are failures. */
typedef int32_t d3dpipe_result;
#define D3DPIPE_OK 0
#define D3DPIPE_ERROR_NOT_IMPLEMENTED ((d3dpipe_result)0x80004001)
#define D3DPIPE_ERROR_OUT_OF_MEMORY ((d3dpipe_result)0x8007000e)
#define D3DPIPE_ERROR_INTERNAL ((d3dpipe_result)0x88760827)
#define D3DPIPE_ERROR_DEVICE_LOST ((d3dpipe_result)0x88760868)
#define D3DPIPE_ERROR_NOT_AVAILABLE ((d3dpipe_result)0x8876086a)
#define D3DPIPE_ERROR_INVALID_CALL ((d3dpipe_result)0x8876086c)
#define D3DPIPE_ERROR_COMMAND_UNPARSED ((d3dpipe_result)0x88760bb8)

D3DPIPE_API uint32_t d3dpipe_abi_version(void);

/* Why this thread's last failed call failed. Valid until its next failure. */
D3DPIPE_API const char *d3dpipe_last_error(void);

/* The Gallium drivers that are built in, best first; NULL past the last. */
D3DPIPE_API const char *d3dpipe_driver_name(uint32_t index);

/* Devices */

typedef struct d3dpipe_device d3dpipe_device;

/* Draws that overrun a buffer are cut short or read zeros, as on hardware, instead of failing. */
#define D3DPIPE_DEVICE_FORGIVE_OVERRUNS 0x1u

typedef struct d3dpipe_device_desc {
   uint32_t size;
   uint32_t flags;      /* D3DPIPE_DEVICE_* */
   const char *driver;  /* NULL: $D3DPIPE_DRIVER, or else the best one */
   const char *disable; /* optimisations to turn off, beside those in $D3DPIPE_DISABLE */
   uint32_t api;        /* the Direct3D version whose rules the commands follow, up to 10; 0: 9 */
   uint32_t reserved;
   uint32_t adapter; /* which of the adapters that `driver` leaves to choose from; 0 is the best */
   uint32_t padding; /* 0 */
} d3dpipe_device_desc;

/* `desc` may be NULL. */
D3DPIPE_API d3dpipe_result d3dpipe_open_device(const d3dpipe_device_desc *desc,
                                               d3dpipe_device **device);
D3DPIPE_API void d3dpipe_close_device(d3dpipe_device *device);

typedef struct d3dpipe_caps {
   uint32_t size;
   char driver[32];
   char device[128];
   uint32_t max_texture_size;
   uint32_t max_cube_size;
   uint32_t max_volume_size;
   uint32_t max_anisotropy;
   uint32_t max_render_targets;
   uint32_t max_streams;
   uint32_t max_texture_stages;
   uint32_t max_lights;
   uint32_t max_clip_planes;
   uint32_t max_primitives; /* in one draw */
   float max_point_size;
   uint32_t max_patch_segments; /* on one edge */
} d3dpipe_caps;

D3DPIPE_API d3dpipe_result d3dpipe_get_caps(d3dpipe_device *device, d3dpipe_caps *caps);

/* Running totals since the device was opened. */
typedef struct d3dpipe_counters {
   uint32_t size;
   uint32_t reserved;
   uint64_t submits;
   uint64_t draws_in;       /* draws in command buffers */
   uint64_t draws_out;      /* calls of draw_vbo */
   uint64_t state_changes;  /* state handed to Gallium */
   uint64_t shaders;        /* shaders handed to Gallium */
   uint64_t patch_vertices; /* vertices made by tessellation */
   uint64_t mesh_bytes;     /* no total: the memory that tessellated meshes hold now */
   uint64_t frames;         /* frames presented */
   uint64_t uploads;        /* writes to buffers and textures */
   uint64_t upload_bytes;
   uint64_t stalls; /* waits for drawing to finish */
} d3dpipe_counters;

D3DPIPE_API d3dpipe_result d3dpipe_get_counters(d3dpipe_device *device, d3dpipe_counters *counters);

/* Resources */

#define D3DPIPE_RESOURCE_BUFFER 1
#define D3DPIPE_RESOURCE_TEXTURE_2D 2
#define D3DPIPE_RESOURCE_TEXTURE_3D 3
#define D3DPIPE_RESOURCE_TEXTURE_CUBE 4
#define D3DPIPE_RESOURCE_TEXTURE_1D 5

#define D3DPIPE_USAGE_VERTICES 0x1u
#define D3DPIPE_USAGE_INDICES 0x2u
#define D3DPIPE_USAGE_SAMPLED 0x4u
#define D3DPIPE_USAGE_RENDER_TARGET 0x8u
#define D3DPIPE_USAGE_DEPTH_STENCIL 0x10u
#define D3DPIPE_USAGE_DYNAMIC 0x20u /* a hint: rewritten often */
#define D3DPIPE_USAGE_CONSTANTS 0x40u
#define D3DPIPE_USAGE_STREAM_OUTPUT 0x80u

/* A DXGI_FORMAT, wherever this header takes a D3DFORMAT. */
#define D3DPIPE_FORMAT_DXGI(format) (0x10000u | (format))

typedef struct d3dpipe_resource_desc {
   uint32_t size;
   uint32_t type;    /* D3DPIPE_RESOURCE_* */
   uint32_t usage;   /* D3DPIPE_USAGE_* */
   uint32_t format;  /* a D3DFORMAT; 0 for a buffer */
   uint32_t width;   /* bytes for a buffer */
   uint32_t height;  /* from here on, 0 means 1 */
   uint32_t depth;   /* of a 3D texture */
   uint32_t levels;  /* mipmap levels */
   uint32_t samples; /* a pixel */
   uint32_t layers;  /* of an array of 1D or 2D textures; a cube has 6 whatever this says */
} d3dpipe_resource_desc;

/* Whether d3dpipe_create_resource would accept `desc`, memory permitting. */
D3DPIPE_API d3dpipe_result d3dpipe_check_resource(d3dpipe_device *device,
                                                  const d3dpipe_resource_desc *desc);

/*
 * Creates a resource full of zeros under `handle`, which is any unused number but 0. The commands
 * WRITEBUFFER and WRITETEXTURE fill it, and DESTROYRESOURCE frees it.
 */
D3DPIPE_API d3dpipe_result d3dpipe_create_resource(d3dpipe_device *device, uint32_t handle,
                                                   const d3dpipe_resource_desc *desc);

typedef struct d3dpipe_read_info {
   uint32_t size;
   uint32_t handle;
   uint32_t level;
   uint32_t layer;                /* of an array, or the face of a cube */
   uint32_t x, y, z;              /* pixels; bytes for a buffer */
   uint32_t width, height, depth; /* 0 means up to the edge */
   uint32_t row_pitch;            /* bytes; 0 means no padding */
   uint32_t slice_pitch;
   uint32_t format; /* the D3DFORMAT to convert to; 0 keeps the resource's */
   uint32_t reserved;
} d3dpipe_read_info;

/* Waits for all that was submitted, then copies part of a resource into `data`. */
D3DPIPE_API d3dpipe_result d3dpipe_read(d3dpipe_device *device, const d3dpipe_read_info *info,
                                        void *data, size_t capacity);

/* Commands */

/* Waits until every query that has been ended has its result. */
#define D3DPIPE_SUBMIT_WAIT_FOR_QUERIES 0x1u
/*
 * The commands may run later, on the device's thread, but before any later call acts. A bad one is
 * logged and skipped, and is no failure of the call.
 */
#define D3DPIPE_SUBMIT_DEFERRED 0x2u

#define D3DPIPE_MIN_RESPONSE_CAPACITY 256

/* The arguments of DrawPrimitives2. <d3dpipe/dp2.h> has the commands. */
typedef struct d3dpipe_submit_info {
   uint32_t size;
   uint32_t flags; /* D3DPIPE_SUBMIT_* */
   const void *commands;
   const void *vertices;    /* the call's vertices, unless vertex_buffer holds them */
   uint32_t command_offset; /* bytes */
   uint32_t command_length; /* bytes from command_offset */
   uint32_t vertex_buffer;  /* a handle, or 0 */
   uint32_t vertex_offset;  /* bytes */
   uint32_t vertex_count;   /* vertices from vertex_offset */
   uint32_t vertex_size;    /* bytes; 0 means the size that fvf gives */
   uint32_t fvf;            /* the vertex format of the DirectX 6 draw commands */
   uint32_t error_offset;   /* out, on failure: the bad command's header, from `commands` */

   /*
    * Room for the results of finished queries, or NULL. They come as one RESPONSEQUERY, each result
    * once, and then a RESPONSECONTINUE if some did not fit. Asking starts the work that the others
    * wait for, so submits without commands can poll.
    */
   void *responses;
   uint32_t response_capacity; /* bytes; at least D3DPIPE_MIN_RESPONSE_CAPACITY */
   uint32_t response_size;     /* out: the bytes written */
} d3dpipe_submit_info;

/* Runs commands up to the first bad one. The device stays usable after a failure. */
D3DPIPE_API d3dpipe_result d3dpipe_submit(d3dpipe_device *device, d3dpipe_submit_info *info);

#ifdef __cplusplus
}
#endif

#endif
