// SPDX-License-Identifier: MIT

#include "gallium/target.h"

#include "sw/null/null_sw_winsys.h"
#include "target-helpers/drm_helper.h"
#include "target-helpers/sw_helper.h"
#include "util/xmlconfig.h"

static const driOptionDescription defaults[] = {
#include "pipe-loader/driinfo_gallium.h"
#ifdef GALLIUM_ZINK
#include "zink/driinfo_zink.h"
#endif
};

struct sw_winsys *target_create_null_winsys(void)
{
   return null_sw_create();
}

// Not through the pipe loader, which takes such a driver's name from the environment alone.
struct pipe_screen *target_create_screen(struct sw_winsys *winsys, const char *driver)
{
   driOptionCache info = {0}, options = {0};
   driParseOptionInfo(&info, defaults, ARRAY_SIZE(defaults));
   const struct pipe_screen_config config = {
      .driver_name_is_inferred = true, .options = &options, .options_info = &info};
   struct pipe_screen *screen = sw_screen_create_named(winsys, &config, driver);
   driDestroyOptionCache(&options);
   driDestroyOptionInfo(&info);
   return screen ? debug_screen_wrap(screen) : NULL;
}
