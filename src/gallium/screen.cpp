// SPDX-License-Identifier: MIT

#include "gallium/screen.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include <fcntl.h>
#include <unistd.h>

#include "base/error.h"
#include "base/log.h"
#include "compiler/glsl_types.h"
#include "frontend/sw_winsys.h"
#include "gallium/target.h"
#include "gallium/vulkan.h"
#include "pipe-loader/pipe_loader.h"

namespace d3dpipe::gallium {
namespace {

struct OpenNode {
   explicit OpenNode(const std::string &path) : descriptor(open(path.c_str(), O_RDWR | O_CLOEXEC))
   {
   }
   OpenNode(const OpenNode &) = delete;
   OpenNode &operator=(const OpenNode &) = delete;
   ~OpenNode()
   {
      if (descriptor >= 0)
         close(descriptor);
   }

   const int descriptor;
};

const Driver *first_with(bool Driver::*trait)
{
   const auto found = std::ranges::find(drivers(), true, trait);
   return found != drivers().end() ? &*found : nullptr;
}

/// iris takes these, but its compiler for them is not built.
bool is_broadwell(const pipe_loader_device &device)
{
   return device.type == PIPE_LOADER_DEVICE_PCI && device.u.pci.vendor_id == 0x8086 &&
          device.u.pci.chip_id >> 8 == 0x16;
}

void append(std::string &list, const std::string &item, const char *separator)
{
   list += list.empty() ? item : separator + item;
}

} // namespace

Screen::Screen(std::string_view driver, uint32_t adapter)
{
   const Driver *named = driver.empty() ? nullptr : &require_driver(driver);
   uint32_t count = 0;
   std::string obstacles;
   for (const RenderNode &node :
        named && named->software ? std::vector<RenderNode>{} : render_nodes()) {
      if (const std::string obstacle = open_gpu(node, named); !obstacle.empty()) {
         append(obstacles, node.path + ": " + obstacle, "; ");
      } else if (count++ == adapter) {
         if (!named && !obstacles.empty())
            log_once(LogLevel::info, "passing over %s", obstacles.c_str());
         node_ = node;
         return;
      }
      screen_.reset();
   }
   if (adapter)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "there is no adapter %u", adapter);
   if (obstacles.empty() && !drivers().front().software)
      obstacles = "there is no render node in /dev/dri";
   open_last_resort(named, obstacles);
}

std::string Screen::open_gpu(const RenderNode &node, const Driver *named)
{
   const OpenNode file(node.path);
   if (file.descriptor < 0)
      return errno == EACCES ? "no permission (is the user in the group render?)"
                             : std::strerror(errno);

   std::string obstacles;
   for (const bool layered : {false, true}) {
      if (named ? named->layered != layered : layered && !first_with(&Driver::layered))
         continue;
      pipe_loader_device *device = nullptr;
      const bool known = pipe_loader_drm_probe_fd(&device, file.descriptor, layered);
      device_.reset(device);
      const std::string obstacle = known ? start_on_device(named) : "Mesa has no driver for it";
      if (obstacle.empty())
         return {};
      append(obstacles, obstacle, ", and ");
   }
   return obstacles;
}

std::string Screen::start_on_device(const Driver *named)
{
   const Driver *driver = find_driver(device_->driver_name);
   if (named && driver != named)
      return format("its driver is %s", device_->driver_name);
   if (!driver || driver->software)
      return format("its driver, %s, is not built in", device_->driver_name);
   if (!driver->layered && is_broadwell(*device_))
      return format("%s is built without its compiler for Broadwell", driver->name);

   // An inferred name keeps zink quiet if it does not start.
   if (!driver->layered || has_vulkan_driver())
      adopt(pipe_loader_create_screen(device_.get(), true), *driver);
   if (screen_)
      return {};
   return driver->layered ? format("%s finds no Vulkan driver for it", driver->name)
                          : format("%s failed to start", driver->name);
}

void Screen::open_last_resort(const Driver *named, const std::string &obstacles)
{
   const Driver *driver = named ? named : first_with(&Driver::software);
   if (!driver)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE,
           "no GPU can be used (%s), and no software driver is built in", obstacles.c_str());
   if (!driver->software && !driver->layered)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "%s has no GPU: %s", driver->name, obstacles.c_str());

   // Not every Vulkan device has a render node.
   device_.reset();
   winsys_.reset(target_create_null_winsys());
   if (winsys_ && (!driver->layered || has_vulkan_driver()))
      adopt(target_create_screen(winsys_.get(), driver->name), *driver);
   if (!screen_ && driver->layered)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE,
           "%s finds no Vulkan driver for a GPU; with LIBGL_ALWAYS_SOFTWARE=1 it takes one for "
           "the CPU",
           driver->name);
   if (!screen_)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "the driver %s failed to start", driver->name);
   if (!named && !obstacles.empty())
      log_once(LogLevel::warning, "drawing on the CPU with %s: %s", driver->name,
               obstacles.c_str());
}

void Screen::adopt(pipe_screen *screen, const Driver &driver)
{
   driver_ = &driver;
   screen_.reset(screen);
   // NIR's types live for as long as a screen may build shaders.
   if (screen)
      glsl_type_singleton_init_or_ref();
}

void Screen::Destroy::operator()(pipe_loader_device *device) const
{
   pipe_loader_release(&device, 1);
}

void Screen::Destroy::operator()(sw_winsys *winsys) const
{
   winsys->destroy(winsys);
}

void Screen::Destroy::operator()(pipe_screen *screen) const
{
   screen->destroy(screen);
   glsl_type_singleton_decref();
}

int Screen::render_node() const
{
   return device_ && screen_->get_screen_fd ? screen_->get_screen_fd(get()) : -1;
}

bool Screen::supports(pipe_format format, pipe_texture_target target, unsigned samples,
                      unsigned bind) const
{
   return screen_->is_format_supported(get(), format, target, samples, samples, bind);
}

const nir_shader_compiler_options *Screen::nir_options(pipe_shader_type stage) const
{
   return static_cast<const nir_shader_compiler_options *>(
      screen_->get_compiler_options(get(), PIPE_SHADER_IR_NIR, stage));
}

void Screen::finalize(nir_shader *nir) const
{
   // GALLIUM_NOOP's screen passes the call on even to a driver that lacks it.
   const pipe_screen *inner =
      screen_->get_driver_pipe_screen ? screen_->get_driver_pipe_screen(get()) : get();
   if (inner->finalize_nir)
      std::free(screen_->finalize_nir(get(), nir));
}

} // namespace d3dpipe::gallium
