// SPDX-License-Identifier: MIT

// The drivers that are linked in. Mesa's target helpers compile only as C.

#pragma once

#ifdef __cplusplus
extern "C" {
#endif

struct pipe_screen;
struct sw_winsys;

struct sw_winsys *target_create_null_winsys(void);

/// For a driver that needs no render node.
struct pipe_screen *target_create_screen(struct sw_winsys *winsys, const char *driver);

#ifdef __cplusplus
}
#endif
