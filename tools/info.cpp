// SPDX-License-Identifier: MIT

#include <cstdio>
#include <cstdlib>

#include "client/canvas.h"
#include "subcommands.h"

namespace d3dpipe::tools {
namespace {

void print_formats(const Device &device, const char *title, uint32_t usage)
{
   constexpr size_t indent = 23, columns = 100;
   std::string line = format("   %-19s", title);
   for (const auto &[name, value] : d3d::names<d3d::Format>.all()) {
      try {
         device.check({.type = D3DPIPE_RESOURCE_TEXTURE_2D,
                       .usage = usage,
                       .format = value,
                       .width = 4,
                       .height = 4});
      } catch (const Error &) {
         continue;
      }
      if (line.size() + name.size() >= columns) {
         std::puts(line.c_str());
         line.assign(indent - 1, ' ');
      }
      line.append(" ").append(name);
   }
   std::puts(line.c_str());
}

void print_device(const Device &device)
{
   const d3dpipe_caps caps = device.caps();
   std::printf("\n%s: %s\n", caps.driver, caps.device);
   for (const auto &[name, value] : list_numbers(caps))
      std::printf("   %-19s %.10g\n", std::string(name).c_str(), value);
   print_formats(device, "texture formats", D3DPIPE_USAGE_SAMPLED);
   print_formats(device, "target formats", D3DPIPE_USAGE_RENDER_TARGET);
   print_formats(device, "depth formats", D3DPIPE_USAGE_DEPTH_STENCIL);
}

/// Fails if there is none.
std::vector<Device> adapters(const char *driver)
{
   std::vector<Device> devices;
   try {
      for (;;)
         devices.emplace_back(
            d3dpipe_device_desc{.driver = driver, .adapter = uint32_t(devices.size())});
   } catch (const Error &) {
      if (devices.empty())
         throw;
   }
   return devices;
}

} // namespace

int info()
{
   std::printf("d3dpipe %s, ABI %u\ndrivers built in:", D3DPIPE_VERSION, d3dpipe_abi_version());
   for (uint32_t i = 0; const char *name = d3dpipe_driver_name(i); i++)
      std::printf(" %s", name);
   std::puts("");

   if (const char *chosen = std::getenv("D3DPIPE_DRIVER"); chosen && *chosen) {
      for (const Device &device : adapters(chosen))
         print_device(device);
      return 0;
   }

   for (uint32_t i = 0; const Device &device : adapters("")) {
      const d3dpipe_caps caps = device.caps();
      std::printf("adapter %u is %s on %s\n", i++, caps.driver, caps.device);
   }
   for (uint32_t i = 0; const char *name = d3dpipe_driver_name(i); i++) {
      try {
         for (const Device &device : adapters(name))
            print_device(device);
      } catch (const Error &error) {
         std::printf("\n%s: no device: %s\n", name, error.what());
      }
   }
   return 0;
}

} // namespace d3dpipe::tools
