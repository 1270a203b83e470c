// SPDX-License-Identifier: MIT

#include "gallium/target.h"

#include "sw/null/null_sw_winsys.h"
#include "target-helpers/inline_debug_helper.h"
#include "target-helpers/sw_helper.h"

struct sw_winsys *target_create_null_winsys(void)
{
   return null_sw_create();
}

// Not through the pipe loader, which takes a software driver's name from the environment alone.
struct pipe_screen *target_create_software_screen(struct sw_winsys *winsys, const char *driver)
{
   struct pipe_screen *screen = sw_screen_create_named(winsys, NULL, driver);
   return screen ? debug_screen_wrap(screen) : NULL;
}
