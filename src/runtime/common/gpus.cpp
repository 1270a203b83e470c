// SPDX-License-Identifier: MIT

#include "runtime/common/gpus.h"

#include "base/error.h"
#include "runtime/common/display.h"

namespace d3dpipe::runtime {
namespace {

/// Wine counts its own LUIDs up from 0, so none has this high part.
constexpr LONG own_luids = 0x64336470;

} // namespace

std::unique_ptr<Connection> connect_to_gpu(uint32_t api, uint32_t gpu)
{
   try {
      return std::make_unique<Connection>(api, true, gpu);
   } catch (const Error &error) {
      if (gpu == 0 || error.result() != D3DPIPE_ERROR_NOT_AVAILABLE)
         throw;
      return nullptr;
   }
}

LUID luid_of_gpu(uint32_t gpu)
{
   if (gpu)
      return {gpu, own_luids};
   const std::vector<Display> displays = Display::all();
   return displays.empty() ? LUID{} : displays.front().luid();
}

uint32_t gpu_of_luid(LUID luid)
{
   return luid.HighPart == own_luids ? luid.LowPart : 0;
}

} // namespace d3dpipe::runtime
