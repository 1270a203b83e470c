// SPDX-License-Identifier: MIT

#include "capture/recorder.h"

#include <cstdio>
#include <cstdlib>
#include <fstream>

#include <unistd.h>

#include "base/error.h"
#include "base/log.h"
#include "capture/records.h"

namespace d3dpipe::capture {
namespace {

Bytes text_bytes(const char *text)
{
   return std::as_bytes(std::span(text, text ? std::strlen(text) : 0));
}

Origin this_process()
{
   // Wine puts the Windows program's path here. Its folders may hold the user's name.
   std::string path;
   std::getline(std::ifstream("/proc/self/cmdline"), path, '\0');
   Origin origin{uint32_t(getpid()), D3DPIPE_ABI_VERSION, D3DPIPE_VERSION};
   std::snprintf(origin.program, sizeof origin.program, "%s",
                 path.c_str() + (path.find_last_of("/\\") + 1));
   return origin;
}

/// None if the driver would refuse to read them.
Bytes vertices_of(const d3dpipe_submit_info &call)
{
   const uint64_t size = uint64_t{call.vertex_count} * vertex_stride(call);
   if (!call.vertices || call.vertex_buffer || size > 1u << 30)
      return {};
   return {static_cast<const std::byte *>(call.vertices) + call.vertex_offset, size};
}

} // namespace

std::unique_ptr<Recorder> Recorder::if_wanted(d3dpipe_device *device,
                                              const d3dpipe_device_desc &desc,
                                              const d3dpipe_caps &caps)
{
   const char *path = std::getenv("D3DPIPE_CAPTURE");
   return path && *path ? std::make_unique<Recorder>(path, device, desc, caps) : nullptr;
}

Recorder::Recorder(const char *path, d3dpipe_device *device, d3dpipe_device_desc desc,
                   const d3dpipe_caps &caps)
   : device_(device), writer_(std::make_unique<RecordWriter>(path))
{
   const Bytes driver = text_bytes(desc.driver), disable = text_bytes(desc.disable);
   desc.driver = desc.disable = nullptr;
   writer_->write(Kind::open_device,
                  {bytes_of(desc), bytes_of(this_process()), bytes_of(caps), driver, disable});
}

Recorder::~Recorder()
{
   write(Kind::close_device, {});
}

/// A full disk ends the capture, not the program.
void Recorder::write(Kind kind, std::initializer_list<Bytes> parts) noexcept
try {
   if (writer_)
      writer_->write(kind, parts);
} catch (const std::exception &error) {
   writer_.reset();
   log(LogLevel::error, "the capture ends here: %s", error.what());
}

void Recorder::run_or_write_failure(const Run &run, const std::function<uint32_t()> &error_offset)
try {
   run();
} catch (const std::exception &) {
   const Error error = current_error();
   const Outcome outcome{error.result(), error_offset ? error_offset() : 0};
   write(Kind::outcome, {bytes_of(outcome), text_bytes(error.what())});
   throw;
}

void Recorder::write_success(Bytes returned)
{
   write(Kind::outcome, {bytes_of(Outcome{}), {}, returned});
}

/// Reads for itself, since the gaps in the caller's memory may hold anything.
void Recorder::write_success_with_checksum(Kind kind, d3dpipe_read_info info, size_t size)
{
   Outcome outcome{};
   const std::unique_ptr<void, decltype(&std::free)> memory(std::calloc(1, size), std::free);
   if (memory && size && writer_) {
      info.size = sizeof info;
      reading_ = true;
      outcome.has_checksum = d3dpipe_read(device_, &info, memory.get(), size) >= 0;
      reading_ = false;
      const std::span bytes(static_cast<std::byte *>(memory.get()), size);
      outcome.checksum = kind == Kind::end_frame ? frame_checksum(bytes) : checksum(bytes);
   }
   write(Kind::outcome, {bytes_of(outcome)});
}

void Recorder::get_caps(const Run &run, const d3dpipe_caps &caps)
{
   write(Kind::get_caps, {});
   run_or_write_failure(run);
   write_success(bytes_of(caps));
}

void Recorder::get_counters(const Run &run, const d3dpipe_counters &counters)
{
   write(Kind::get_counters, {});
   run_or_write_failure(run);
   write_success(bytes_of(counters));
}

void Recorder::check_resource(const Run &run, const d3dpipe_resource_desc &desc)
{
   write(Kind::check_resource, {bytes_of(desc)});
   run_or_write_failure(run);
   write_success();
}

void Recorder::create_resource(const Run &run, uint32_t handle, const d3dpipe_resource_desc &desc)
{
   write(Kind::create_resource, {bytes_of(desc), bytes_of(handle)});
   run_or_write_failure(run);
   write_success();
}

void Recorder::read(const Run &run, const d3dpipe_read_info &info, size_t capacity)
{
   if (reading_)
      return run();
   const uint64_t size = std::min<uint64_t>(capacity, max_read_size);
   write(Kind::read, {bytes_of(info), bytes_of(size)});
   run_or_write_failure(run);
   write_success_with_checksum(Kind::read, info, size);
}

void Recorder::submit(const Run &run, const d3dpipe_submit_info &call)
{
   // What lies before the commands is dropped, in a way that keeps inline vertices aligned.
   const uint32_t dropped = call.command_offset & ~3u;
   const bool readable = call.commands && call.command_length <= UINT32_MAX - call.command_offset;
   const Bytes vertices = vertices_of(call);

   d3dpipe_submit_info stored = call;
   stored.commands = stored.vertices = stored.responses = nullptr;
   stored.command_offset = readable ? call.command_offset - dropped : 0;
   stored.command_length = readable ? call.command_length : 0;
   stored.vertex_offset = call.vertex_buffer ? call.vertex_offset : 0;
   stored.response_capacity = call.responses ? call.response_capacity : 0;
   stored.error_offset = stored.response_size = 0;
   const Bytes commands(readable ? static_cast<const std::byte *>(call.commands) + dropped
                                 : nullptr,
                        stored.command_offset + stored.command_length);

   write(Kind::submit, {bytes_of(stored), commands, vertices});
   run_or_write_failure(run, [&] { return std::max(call.error_offset, dropped) - dropped; });
   write_success({static_cast<const std::byte *>(call.responses), call.response_size});
}

void Recorder::end_frame(const Run &run, const d3dpipe_read_info &frame)
{
   write(Kind::end_frame, {bytes_of(frame)});
   run_or_write_failure(run);
   write_success_with_checksum(Kind::end_frame, frame, frame_size(frame));
}

} // namespace d3dpipe::capture
