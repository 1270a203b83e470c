/* SPDX-License-Identifier: MIT */

/* Frames, and their way to the screen. No structure here holds a pointer. */

#ifndef D3DPIPE_PRESENT_H
#define D3DPIPE_PRESENT_H

#include "d3dpipe.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Says that all submitted so far makes up a frame, and that the texture `resource` holds it. Call
 * it once for each frame before showing it, by whatever means, and also if nothing will show it.
 */
D3DPIPE_API d3dpipe_result d3dpipe_end_frame(d3dpipe_device *device, uint32_t resource);

#ifdef __cplusplus
}
#endif

#endif
