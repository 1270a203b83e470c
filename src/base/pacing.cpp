// SPDX-License-Identifier: MIT

#include "base/pacing.h"

#include <charconv>
#include <cstdlib>

#include "base/error.h"

namespace d3dpipe {
namespace {

constexpr uint32_t highest_frame_limit = 10000;

std::string setting(const char *name)
{
   const char *value = std::getenv(name);
   return value ? value : "";
}

} // namespace

std::optional<bool> vsync_setting()
{
   const std::string value = setting("D3DPIPE_VSYNC");
   if (value.empty())
      return {};
   const bool on = value == "1" || equal_ignoring_case(value, "on");
   if (!on && value != "0" && !equal_ignoring_case(value, "off"))
      reject("D3DPIPE_VSYNC is \"%s\", but must be on or off", value.c_str());
   return on;
}

uint32_t frame_limit_setting()
{
   const std::string value = setting("D3DPIPE_FRAME_LIMIT");
   const char *end = value.data() + value.size();
   uint32_t limit = 0;
   const auto [stop, error] = std::from_chars(value.data(), end, limit);
   if (!value.empty() && (error != std::errc{} || stop != end || limit > highest_frame_limit))
      reject("D3DPIPE_FRAME_LIMIT is \"%s\", but must be a whole number from 0 to %u",
             value.c_str(), highest_frame_limit);
   return limit;
}

} // namespace d3dpipe
