// SPDX-License-Identifier: MIT

#include "gallium/drivers.h"

#include <algorithm>

#include "base/error.h"

namespace d3dpipe::gallium {
namespace {

constexpr Driver built_in[] = {
#ifdef GALLIUM_RADEONSI
   {.name = "radeonsi", .integer_pixel_centres = true, .converting_copies = true},
#endif
#ifdef GALLIUM_IRIS
   {.name = "iris", .integer_pixel_centres = true, .float_depth_steps = 2},
#endif
#ifdef GALLIUM_ZINK
   {.name = "zink",
    .layered = true,
    .first_vertex_as_draw_id = true,
    .defers_clears = true,
    .float_depth_steps = 2},
#endif
#ifdef GALLIUM_LLVMPIPE
   {.name = "llvmpipe",
    .software = true,
    .renders_to_buffers = true,
    .integer_pixel_centres = true,
    .idle_until_flush = true},
#endif
#ifdef GALLIUM_SOFTPIPE
   {.name = "softpipe",
    .software = true,
    .unchecked_fetches = true,
    .overstates_formats = true,
    .right_edge_rule = true},
#endif
};

} // namespace

std::span<const Driver> drivers()
{
   return built_in;
}

const Driver *find_driver(std::string_view name)
{
   const Driver *found = std::ranges::find_if(
      built_in, [&](const Driver &driver) { return equal_ignoring_case(name, driver.name); });
   return found != std::end(built_in) ? found : nullptr;
}

const Driver &require_driver(std::string_view name)
{
   if (const Driver *driver = find_driver(name))
      return *driver;
   std::string choices;
   for (const Driver &driver : built_in)
      choices += format("%s%s", choices.empty() ? "" : ", ", driver.name);
   fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver \"%s\" is not built in; these are: %s",
        std::string(name).c_str(), choices.c_str());
}

} // namespace d3dpipe::gallium
