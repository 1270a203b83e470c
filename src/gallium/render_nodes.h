// SPDX-License-Identifier: MIT

// The GPUs that the kernel offers, and the order in which the user wants them.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace d3dpipe::gallium {

struct RenderNode {
   std::string path;
   /// The PCI address as udev and DRI_PRIME write it: pci-0000_02_00_0. Empty on another bus.
   std::string tag;
   uint16_t vendor_id = 0, device_id = 0;
   /// The firmware chose it for the display.
   bool is_boot_display = false;
};

/// The display's GPU first, then the others by path, and then the one that `prime` names moved to
/// the front. `prime` is a value of DRI_PRIME: N, a tag, or VENDOR:DEVICE. Returns false if it is
/// not empty and names no GPU.
bool sort_by_preference(std::vector<RenderNode> &nodes, std::string_view prime);

/// This machine's, sorted for $DRI_PRIME.
std::vector<RenderNode> render_nodes();

} // namespace d3dpipe::gallium
