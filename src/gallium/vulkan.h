// SPDX-License-Identifier: MIT

#pragma once

namespace d3dpipe::gallium {

/// Whether a Vulkan instance can be created. Ask before starting zink, which hangs if one cannot.
bool has_vulkan_driver();

} // namespace d3dpipe::gallium
