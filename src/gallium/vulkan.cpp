// SPDX-License-Identifier: MIT

#include "gallium/vulkan.h"

#include <memory>

#include <dlfcn.h>

#include "vulkan/vulkan_core.h"

namespace d3dpipe::gallium {
namespace {

bool can_create_instance()
{
   const std::unique_ptr<void, int (*)(void *)> loader(dlopen("libvulkan.so.1", RTLD_LAZY),
                                                       dlclose);
   if (!loader)
      return false;
   const auto create =
      reinterpret_cast<PFN_vkCreateInstance>(dlsym(loader.get(), "vkCreateInstance"));
   const auto destroy =
      reinterpret_cast<PFN_vkDestroyInstance>(dlsym(loader.get(), "vkDestroyInstance"));

   const VkInstanceCreateInfo info{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO};
   VkInstance instance = VK_NULL_HANDLE;
   if (!create || !destroy || create(&info, nullptr, &instance) != VK_SUCCESS)
      return false;
   destroy(instance, nullptr);
   return true;
}

} // namespace

bool has_vulkan_driver()
{
   static const bool found = can_create_instance();
   return found;
}

} // namespace d3dpipe::gallium
