/* SPDX-License-Identifier: MIT */

/* Frames, and their way to the screen. No structure here holds a pointer. */

#ifndef D3DPIPE_PRESENT_H
#define D3DPIPE_PRESENT_H

#include "d3dpipe.h"
#include "dp2.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Says that all submitted so far makes up a frame, and that the texture `resource` holds it. Call
 * it once for each frame before showing it, by whatever means, and also if nothing will show it.
 */
D3DPIPE_API d3dpipe_result d3dpipe_end_frame(d3dpipe_device *device, uint32_t resource);

#define D3DPIPE_MAX_PRESENT_INTERVAL 4
#define D3DPIPE_MAX_CLIP_RECTS 4096

/* The 16-bit level at which each 8-bit red, green and blue is shown. */
typedef struct d3dpipe_gamma_ramp {
   uint16_t red[256], green[256], blue[256];
} d3dpipe_gamma_ramp;

typedef struct d3dpipe_present_info {
   uint32_t size;
   uint32_t flags;      /* 0 */
   uint32_t resource;   /* a 2D texture of colours, with one sample a pixel */
   uint32_t window;     /* an X11 window on $DISPLAY */
   d3dpipe_rect source; /* within the texture */
   d3dpipe_rect dest;   /* in the window, which it may leave; `source` is stretched over it */
   uint32_t interval;   /* refreshes of the display since the last frame; 0 does not wait for one */
   uint32_t clip_count; /* 0 shows all of `dest` */
} d3dpipe_present_info;

/*
 * Queues a frame for a window, waiting while two others are queued. Only what lies in one of the
 * window's rectangles `clip` is shown. `gamma` may be NULL.
 *
 * D3DPIPE_ERROR_NOT_AVAILABLE means that the window cannot be reached this way, or is gone. Show
 * what d3dpipe_read gives instead.
 */
D3DPIPE_API d3dpipe_result d3dpipe_present(d3dpipe_device *device, const d3dpipe_present_info *info,
                                           const d3dpipe_rect *clip,
                                           const d3dpipe_gamma_ramp *gamma);

/* Also frees what the device keeps for the window. */
#define D3DPIPE_FINISH_RELEASE 0x1u

/* Waits until the window has shown all its frames, or is gone. */
D3DPIPE_API d3dpipe_result d3dpipe_finish_window(d3dpipe_device *device, uint32_t window,
                                                 uint32_t flags);

#ifdef __cplusplus
}
#endif

#endif
