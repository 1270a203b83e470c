// SPDX-License-Identifier: MIT

// The entry points of the C ABI. No exception and no floating-point mode crosses them.

#include <algorithm>
#include <cfenv>
#include <mutex>

#include "d3dpipe/present.h"
#include "driver/device.h"
#include "driver/thread_name.h"
#include "resource/description.h"

using namespace d3dpipe;
using capture::Recorder;

namespace {

thread_local std::string last_error;

/// Mesa sets up its globals without a lock, as screens and contexts come and go.
std::mutex opening_or_closing;

/// Games run with odd rounding and with exceptions unmasked. Mesa and LLVM expect neither, and the
/// threads that they start inherit the mode.
class DefaultFloatMode {
public:
   DefaultFloatMode()
   {
      std::fegetenv(&callers_);
      std::fesetenv(FE_DFL_ENV);
   }
   DefaultFloatMode(const DefaultFloatMode &) = delete;
   DefaultFloatMode &operator=(const DefaultFloatMode &) = delete;
   ~DefaultFloatMode() { std::fesetenv(&callers_); }

private:
   std::fenv_t callers_;
};

template <class Call>
d3dpipe_result guarded(Call call) noexcept
{
   const DefaultFloatMode mode;
   try {
      try {
         call();
         return D3DPIPE_OK;
      } catch (const std::exception &) {
         const Error error = current_error();
         last_error = error.what();
         return error.result();
      }
   } catch (const std::exception &) {
      last_error.clear();
      return D3DPIPE_ERROR_OUT_OF_MEMORY;
   }
}

template <class T>
T &required(T *pointer, const char *name)
{
   if (!pointer)
      reject("%s is NULL", name);
   return *pointer;
}

/// The device, once its thread has nothing left to do.
d3dpipe_device &settled(d3dpipe_device *device)
{
   required(device, "device").settle();
   return *device;
}

/// How much of a structure both the client and we know.
template <class T>
size_t shared_size(const T *theirs, const char *name)
{
   constexpr uint32_t max_size = 4096;
   const uint32_t size = required(theirs, name).size;
   if (size < 2 * sizeof size || size > max_size)
      reject("%s->size is %u: set it to the structure's sizeof", name, size);
   return std::min<size_t>(size, sizeof(T));
}

/// Fields that an older client lacks are zero, and so must be those that only a newer one has.
template <class T>
T copy_in(const T *theirs, const char *name)
{
   T ours{};
   const size_t size = shared_size(theirs, name);
   std::memcpy(&ours, theirs, size);

   const Bytes unknown =
      Bytes(reinterpret_cast<const std::byte *>(theirs), ours.size).subspan(size);
   if (std::ranges::any_of(unknown, [](std::byte byte) { return byte != std::byte{}; }))
      fail(D3DPIPE_ERROR_NOT_IMPLEMENTED, "%s sets a field that is newer than ABI version %u", name,
           D3DPIPE_ABI_VERSION);
   if constexpr (requires { ours.reserved; }) {
      if (ours.reserved)
         reject("%s->reserved is not 0", name);
   }
   return ours;
}

template <class T>
void copy_out(T *theirs, T ours, const char *name)
{
   const size_t size = shared_size(theirs, name);
   ours.size = theirs->size;
   std::memcpy(theirs, &ours, size);
}

/// Makes a call on a device, through the method that puts it into a capture if one is being made.
template <class Method, class Run, class... Arguments>
void recorded(d3dpipe_device *device, Method method, Run run, const Arguments &...arguments)
{
   required(device, "device").instruments->record(method, run, arguments...);
}

} // namespace

uint32_t d3dpipe_abi_version()
{
   return D3DPIPE_ABI_VERSION;
}

const char *d3dpipe_last_error()
{
   return last_error.c_str();
}

const char *d3dpipe_driver_name(uint32_t index)
{
   return index < gallium::drivers().size() ? gallium::drivers()[index].name : nullptr;
}

d3dpipe_result d3dpipe_open_device(const d3dpipe_device_desc *desc, d3dpipe_device **device)
{
   return guarded([&] {
      required(device, "device") = nullptr;
      const d3dpipe_device_desc ours = desc ? copy_in(desc, "desc") : d3dpipe_device_desc{};
      const std::lock_guard lock(opening_or_closing);
      const BorrowedThreadName name("d3dpipe-mesa");
      auto opened = std::make_unique<d3dpipe_device>(ours);
      opened->instruments.emplace(*opened, ours);
      *device = opened.release();
   });
}

void d3dpipe_close_device(d3dpipe_device *device)
{
   guarded([&] {
      const std::lock_guard lock(opening_or_closing);
      delete device;
   });
}

d3dpipe_result d3dpipe_get_caps(d3dpipe_device *device, d3dpipe_caps *caps)
{
   return guarded([&] {
      d3dpipe_caps ours{};
      const auto run = [&] { ours = device->caps(); };
      recorded(device, &Recorder::get_caps, run, ours);
      copy_out(caps, ours, "caps");
   });
}

d3dpipe_result d3dpipe_get_counters(d3dpipe_device *device, d3dpipe_counters *counters)
{
   return guarded([&] {
      d3dpipe_counters ours{};
      const auto run = [&] { ours = settled(device).backend.context.counters; };
      recorded(device, &Recorder::get_counters, run, ours);
      copy_out(counters, ours, "counters");
   });
}

d3dpipe_result d3dpipe_check_resource(d3dpipe_device *device, const d3dpipe_resource_desc *desc)
{
   return guarded([&] {
      const d3dpipe_resource_desc ours = copy_in(desc, "desc");
      const auto run = [&] { const resource::Description checked(device->backend.screen, ours); };
      recorded(device, &Recorder::check_resource, run, ours);
   });
}

d3dpipe_result d3dpipe_create_resource(d3dpipe_device *device, uint32_t handle,
                                       const d3dpipe_resource_desc *desc)
{
   return guarded([&] {
      const d3dpipe_resource_desc ours = copy_in(desc, "desc");
      const auto run = [&] { settled(device).backend.resources.create(handle, ours); };
      recorded(device, &Recorder::create_resource, run, handle, ours);
   });
}

d3dpipe_result d3dpipe_read(d3dpipe_device *device, const d3dpipe_read_info *info, void *data,
                            size_t capacity)
{
   return guarded([&] {
      const std::span out(&required(static_cast<std::byte *>(data), "data"), capacity);
      const d3dpipe_read_info ours = copy_in(info, "info");
      const auto run = [&] { settled(device).backend.resources.read(ours, out); };
      recorded(device, &Recorder::read, run, ours, capacity);
   });
}

d3dpipe_result d3dpipe_submit(d3dpipe_device *device, d3dpipe_submit_info *info)
{
   return guarded([&] {
      d3dpipe_submit_info call = copy_in(info, "info");
      const auto run = [&] { device->submit(call); };
      try {
         recorded(device, &Recorder::submit, run, call);
      } catch (const std::exception &) {
         copy_out(info, call, "info");
         throw;
      }
      copy_out(info, call, "info");
   });
}

d3dpipe_result d3dpipe_end_frame(d3dpipe_device *device, uint32_t resource)
{
   return guarded([&] {
      const auto run = [&] { device->end_frame(resource); };
      settled(device).instruments->end_frame(run, resource);
   });
}

d3dpipe_result d3dpipe_present(d3dpipe_device *device, const d3dpipe_present_info *info,
                               const d3dpipe_rect *clip, const d3dpipe_gamma_ramp *gamma)
{
   return guarded([&] { settled(device).windows.present(copy_in(info, "info"), clip, gamma); });
}

d3dpipe_result d3dpipe_finish_window(d3dpipe_device *device, uint32_t window, uint32_t flags)
{
   return guarded([&] { settled(device).windows.finish(window, flags); });
}
