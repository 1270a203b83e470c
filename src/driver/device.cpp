// SPDX-License-Identifier: MIT

#include "driver/device.h"

#include <cstdio>
#include <cstdlib>

#include "base/log.h"
#include "d3d10/frontend.h"
#include "dp2/frontend.h"
#include "dp2/state.h"
#include "driver/heap.h"
#include "patch/domain.h"
#include "resource/description.h"

using namespace d3dpipe;

namespace {

std::string_view environment(const char *name)
{
   const char *value = std::getenv(name);
   return value ? value : "";
}

Options options_of(const d3dpipe_device_desc &desc)
{
   if (desc.flags & ~D3DPIPE_DEVICE_FORGIVE_OVERRUNS)
      reject("unknown device flags 0x%x", desc.flags);
   if (desc.padding)
      reject("desc->padding is not 0");
   Options options;
   options.forgive_overruns = desc.flags & D3DPIPE_DEVICE_FORGIVE_OVERRUNS;
   options.disable(environment("D3DPIPE_DISABLE"));
   options.disable(desc.disable ? desc.disable : "");
   return options;
}

std::unique_ptr<Frontend> create_frontend(Backend &backend, uint32_t api)
{
   if (api == 10)
      return d3d10::create_frontend(backend);
   if (api < 6 || api > 9)
      fail(D3DPIPE_ERROR_NOT_AVAILABLE, "Direct3D %u is not supported", api);
   return dp2::create_frontend(backend, api);
}

void check(const d3dpipe_submit_info &call)
{
   if (call.flags & ~(D3DPIPE_SUBMIT_WAIT_FOR_QUERIES | D3DPIPE_SUBMIT_DEFERRED))
      reject("unknown submit flags 0x%x", call.flags);
   if (call.command_length && !call.commands)
      reject("command_length is %u, but commands is NULL", call.command_length);
   if (call.command_length > UINT32_MAX - call.command_offset)
      reject("%u bytes of commands at offset %u end beyond 4 GiB", call.command_length,
             call.command_offset);
   if (call.responses && call.response_capacity < D3DPIPE_MIN_RESPONSE_CAPACITY)
      reject("response_capacity is %u, but must be at least %u", call.response_capacity,
             D3DPIPE_MIN_RESPONSE_CAPACITY);
}

} // namespace

d3dpipe_device::d3dpipe_device(const d3dpipe_device_desc &desc)
   : backend(desc.driver ? desc.driver : environment("D3DPIPE_DRIVER"), desc.adapter,
             options_of(desc)),
     frontend_(create_frontend(backend, desc.api ? desc.api : 9))
{
   register_queries();
   if (backend.options.keep_memory)
      keep_freed_memory();
   log(LogLevel::info, "opened a device on %s", caps().device);
}

void d3dpipe_device::register_queries()
{
   query::Queries &queries = backend.queries;
   backend.commands.each<d3dpipe_query>(D3DPIPE_OP_CREATEQUERY,
                                        [&](const auto &record) { queries.create(record); });
   backend.commands.each<uint32_t>(D3DPIPE_OP_DELETEQUERY,
                                   [&](uint32_t handle) { queries.destroy(handle); });
   backend.commands.each<d3dpipe_issue_query>(D3DPIPE_OP_ISSUEQUERY, [&, this](const auto &record) {
      backend.batcher.flush();
      queries.issue(record, frontend_->target_samples());
   });
}

d3dpipe_caps d3dpipe_device::caps() const
{
   const gallium::Screen &screen = backend.screen;
   const resource::TextureLimits limits = resource::texture_limits(screen);
   d3dpipe_caps caps{
      .max_texture_size = limits.size_2d,
      .max_cube_size = limits.size_cube,
      .max_volume_size = limits.size_3d,
      .max_anisotropy =
         screen->caps.anisotropic_filter ? uint32_t(screen->caps.max_texture_anisotropy) : 1,
      .max_render_targets = std::min(screen->caps.max_render_targets, dp2::max_targets),
      .max_streams = dp2::max_streams,
      .max_texture_stages = dp2::max_texture_stages,
      .max_lights = dp2::max_active_lights,
      .max_clip_planes = dp2::max_clip_planes,
      .max_primitives = dp2::max_primitives,
      .max_point_size = screen->caps.max_point_size,
      .max_patch_segments = uint32_t(patch::max_segments),
   };
   std::snprintf(caps.driver, sizeof caps.driver, "%s", screen.driver());
   std::snprintf(caps.device, sizeof caps.device, "%s", screen->get_name(screen.get()));
   return caps;
}

void d3dpipe_device::settle()
{
   if (queue_)
      queue_->wait();
}

void d3dpipe_device::submit(d3dpipe_submit_info &call)
{
   call.error_offset = call.command_offset;
   call.response_size = 0;
   check(call);
   backend.context.require_alive();
   d3dpipe_submit_info complete = call;
   if (!complete.vertex_size)
      complete.vertex_size = d3d::vertex_size(d3d::fvf_elements(call.fvf));

   if (!defer(complete)) {
      settle();
      run_commands(complete, call.error_offset);
   }
   call.error_offset = 0;

   if (call.flags & D3DPIPE_SUBMIT_WAIT_FOR_QUERIES) {
      backend.context.counters.stalls++;
      backend.queries.wait();
      backend.context.poll_reset();
   }
   if (call.responses)
      call.response_size = backend.queries.respond(
         {static_cast<std::byte *>(call.responses), call.response_capacity});
}

void d3dpipe_device::end_frame(uint32_t resource)
{
   backend.context.require_alive();
   backend.resources.texture(resource);
   backend.context.counters.frames++;
}

/// Returns whether the call has gone to the thread.
bool d3dpipe_device::defer(const d3dpipe_submit_info &call)
{
   if (call.flags != D3DPIPE_SUBMIT_DEFERRED || call.responses || call.vertex_buffer ||
       !backend.options.thread || !SubmitQueue::takes(call) || thread_failed_.exchange(false))
      return false;
   if (!queue_)
      queue_ = std::make_unique<SubmitQueue>([this](const auto &copy) { run_deferred(copy); });
   queue_->add(call);
   return true;
}

void d3dpipe_device::run_deferred(const d3dpipe_submit_info &call) noexcept
{
   try {
      uint32_t offset = 0;
      run_commands(call, offset);
   } catch (const std::exception &error) {
      log_once(LogLevel::error, "%s", error.what());
      thread_failed_ = true;
   }
}

void d3dpipe_device::run_commands(const d3dpipe_submit_info &call, uint32_t &error_offset)
{
   backend.context.counters.submits++;
   frontend_->begin_call(call);

   const Bytes buffer(static_cast<const std::byte *>(call.commands),
                      size_t{call.command_offset} + call.command_length);
   for (size_t offset = call.command_offset, next = 0; offset < buffer.size(); offset = next) {
      try {
         // Nothing can follow a command whose end is unknown.
         next = buffer.size();
         const wire::Command command = wire::read_command(buffer, offset, call.vertex_size);
         next = command.end;
         backend.commands.run(command);
      } catch (const std::exception &) {
         backend.batcher.flush();
         error_offset = offset;
         const Error error = current_error();
         if (!(call.flags & D3DPIPE_SUBMIT_DEFERRED) || error.result() == D3DPIPE_ERROR_DEVICE_LOST)
            throw wire::locate(error, buffer, offset);
         // Without the offset, which would make one mistake in every frame look like many.
         log_once(LogLevel::warning, "the driver refused %s: %s",
                  wire::command_name(buffer, offset).c_str(), error.what());
      }
   }
   backend.batcher.flush();
}
