// SPDX-License-Identifier: MIT

#include "gallium/render_nodes.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <fstream>
#include <optional>
#include <span>

#include <xf86drm.h>

#include "base/log.h"

namespace d3dpipe::gallium {
namespace {

std::optional<uint32_t> whole_number(std::string_view text, int base)
{
   uint32_t value = 0;
   const auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
   return error == std::errc{} && end == text.end() ? std::optional(value) : std::nullopt;
}

/// The place of the node that `prime` names, or the number of nodes.
size_t named_by(const std::vector<RenderNode> &nodes, std::string_view prime)
{
   // As in Mesa, a number above the last GPU's means the last.
   if (const auto number = whole_number(prime, 10))
      return nodes.empty() ? 0 : std::min<size_t>(*number, nodes.size() - 1);

   std::string_view rest = prime;
   const auto vendor = whole_number(take_item(rest, ':'), 16), device = whole_number(rest, 16);
   return std::ranges::find_if(nodes,
                               [&](const RenderNode &node) {
                                  return node.tag == prime ||
                                         (vendor == node.vendor_id && device == node.device_id);
                               }) -
          nodes.begin();
}

RenderNode describe(const drmDevice &device)
{
   RenderNode node{.path = device.nodes[DRM_NODE_RENDER]};
   if (device.bustype != DRM_BUS_PCI)
      return node;

   const auto [domain, bus, slot, function] = *device.businfo.pci;
   node.tag = format("pci-%04x_%02x_%02x_%u", domain, bus, slot, function);
   node.vendor_id = device.deviceinfo.pci->vendor_id;
   node.device_id = device.deviceinfo.pci->device_id;
   std::ifstream flag(
      format("/sys/bus/pci/devices/%04x:%02x:%02x.%u/boot_vga", domain, bus, slot, function));
   node.is_boot_display = flag.get() == '1';
   return node;
}

} // namespace

bool sort_by_preference(std::vector<RenderNode> &nodes, std::string_view prime)
{
   std::ranges::sort(nodes, {}, [](const RenderNode &node) {
      return std::pair(!node.is_boot_display, std::string_view(node.path));
   });
   // To Vulkan's loader, this mark means that the other GPUs are hidden.
   if (prime.ends_with('!'))
      prime.remove_suffix(1);
   if (prime.empty())
      return true;

   const size_t chosen = named_by(nodes, prime);
   if (chosen == nodes.size())
      return false;
   std::rotate(nodes.begin(), nodes.begin() + chosen, nodes.begin() + chosen + 1);
   return true;
}

std::vector<RenderNode> render_nodes()
{
   std::array<drmDevicePtr, 64> devices{};
   const int count = std::max(drmGetDevices2(0, devices.data(), devices.size()), 0);
   std::vector<RenderNode> nodes;
   for (const drmDevice *device : std::span(devices).first(count)) {
      if (device->available_nodes & 1 << DRM_NODE_RENDER)
         nodes.push_back(describe(*device));
   }
   drmFreeDevices(devices.data(), count);

   const char *prime = std::getenv("DRI_PRIME");
   if (!sort_by_preference(nodes, prime ? prime : "") && !nodes.empty())
      log_once(LogLevel::warning, "DRI_PRIME=%s names no GPU, and is ignored", prime);
   return nodes;
}

} // namespace d3dpipe::gallium
