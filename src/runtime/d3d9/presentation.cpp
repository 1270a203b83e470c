// SPDX-License-Identifier: MIT

#include "runtime/d3d9/presentation.h"

namespace d3dpipe::runtime::d3d9 {

void store_mode(D3DDISPLAYMODEEX *out, const dp2::AdapterMode &mode)
{
   if (required(out, "the mode").Size != sizeof *out)
      reject("the mode's Size is %u, not %zu", out->Size, sizeof *out);
   *out = {sizeof *out,
           mode.width,
           mode.height,
           mode.refresh_rate,
           D3DFORMAT(mode.format),
           D3DSCANLINEORDERING_PROGRESSIVE};
}

void get_display_mode(const Display &display, D3DDISPLAYMODEEX *mode, D3DDISPLAYROTATION *rotation)
{
   if (mode)
      store_mode(mode, dp2::current_mode(display));
   if (rotation)
      *rotation = D3DDISPLAYROTATION(D3DDISPLAYROTATION_IDENTITY + display.quarter_turns());
}

void check_mode(const D3DPRESENT_PARAMETERS *parameters, const D3DDISPLAYMODEEX *mode)
{
   if (bool(required(parameters, "the presentation's parameters").Windowed) == bool(mode))
      reject("the full screen needs a display mode, and a window takes none");
   if (mode &&
       (mode->Width != parameters->BackBufferWidth || mode->Height != parameters->BackBufferHeight))
      reject("the mode has %ux%u pixels, but the back buffer %ux%u", mode->Width, mode->Height,
             parameters->BackBufferWidth, parameters->BackBufferHeight);
}

} // namespace d3dpipe::runtime::d3d9
