// SPDX-License-Identifier: MIT

#include "gallium/context.h"

#include "base/error.h"
#include "base/log.h"
#include "cso_cache/cso_context.h"
#include "util/u_debug.h"

namespace d3dpipe::gallium {
namespace {

unsigned context_flags(const Screen &screen, const Options &options)
{
   // Unless it may lose the context, radeonsi ends the process at a reset.
   const unsigned flags = PIPE_CONTEXT_ROBUST_BUFFER_ACCESS | PIPE_CONTEXT_LOSE_CONTEXT_ON_RESET;
   return options.threaded_context && !screen.traits().software
             ? flags | PIPE_CONTEXT_PREFER_THREADED
             : flags;
}

void note_reset(void *reset, pipe_reset_status status)
{
   // A submission has failed, even if the kernel does not say whose fault that was.
   static_cast<std::atomic<pipe_reset_status> *>(reset)->store(
      status == PIPE_NO_RESET ? PIPE_UNKNOWN_CONTEXT_RESET : status);
}

void log_message(void *driver, unsigned *, util_debug_type, const char *pattern, va_list arguments)
{
   std::string text = vformat(pattern, arguments);
   text.erase(text.find_last_not_of('\n') + 1);
   log(LogLevel::debug, "%s: %s", static_cast<const char *>(driver), text.c_str());
}

} // namespace

Context::Context(const Screen &screen, const Options &options)
   : lowers_flat_shading(!screen->caps.flatshade || !options.native_fixed_function),
     lowers_point_size(screen->caps.point_size_fixed == PIPE_POINT_SIZE_LOWER_ALWAYS),
     lowers_missing_w(!screen.traits().software || !options.native_fixed_function), screen_(screen),
     pipe_(screen->context_create(screen.get(), nullptr, context_flags(screen, options)))
{
   if (pipe_)
      cso_.reset(cso_create_context(get(), CSO_NO_USER_VERTEX_BUFFERS | CSO_NO_64B_VERTEX_BUFFERS));
   if (!cso_)
      fail(D3DPIPE_ERROR_OUT_OF_MEMORY, "the driver %s cannot create a context", screen.driver());
   // GALLIUM_NOOP's context lacks these, which the cache calls if the screen has mesh shaders.
   if (!pipe_->bind_ts_state)
      pipe_->bind_ts_state = pipe_->bind_ms_state = [](pipe_context *, void *) {};
   listen_to_driver();
}

void Context::listen_to_driver()
{
   const pipe_device_reset_callback on_reset{note_reset, &reset_};
   if (pipe_->set_device_reset_callback)
      pipe_->set_device_reset_callback(get(), &on_reset);

   // A threaded context drops a synchronous callback, which is what makes a driver report on each
   // shader before it returns it. The log takes lines from any thread, so go round that.
   auto *driver = pipe_->priv ? static_cast<pipe_context *>(pipe_->priv) : get();
   const util_debug_callback on_message{.debug_message = log_message,
                                        .data = const_cast<char *>(screen_.driver())};
   if (logs(LogLevel::debug) && driver->set_debug_callback)
      driver->set_debug_callback(driver, &on_message);
}

void Context::require_alive() const
{
   const pipe_reset_status status = reset_.load(std::memory_order_relaxed);
   if (status != PIPE_NO_RESET) [[unlikely]]
      fail(D3DPIPE_ERROR_DEVICE_LOST, "the GPU has been reset%s; open a new device",
           status == PIPE_GUILTY_CONTEXT_RESET ? " during this device's work" : "");
}

void Context::poll_reset()
{
   require_alive();
   if (pipe_->get_device_reset_status) {
      if (const pipe_reset_status status = pipe_->get_device_reset_status(get()))
         reset_ = status;
   }
   require_alive();
}

void Context::Destroy::operator()(pipe_context *pipe) const
{
   pipe->destroy(pipe);
}

void Context::Destroy::operator()(cso_context *cso) const
{
   cso_destroy_context(cso);
}

} // namespace d3dpipe::gallium
