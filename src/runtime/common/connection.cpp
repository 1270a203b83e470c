// SPDX-License-Identifier: MIT

#include "runtime/common/connection.h"

#include <string_view>

#include "base/error.h"
#include "base/log.h"
#include "runtime/common/guard.h"

namespace d3dpipe::runtime {
namespace {

/// One large upload must not hold on to a 32-bit program's address space.
constexpr size_t largest_kept_batch = size_t{4} * 1024 * 1024;

void recycle(wire::Writer &writer)
{
   if (writer.size() > largest_kept_batch)
      writer = {};
   writer.clear();
}

/// The offset changes from frame to frame, and would make one mistake look like many.
const char *without_offset(const char *message)
{
   const std::string_view text = message;
   const size_t colon = text.find(": ");
   return text.starts_with("offset ") && colon != text.npos ? message + colon + 2 : message;
}

} // namespace

void check(d3dpipe_result result)
{
   if (result < 0)
      fail(result, "%s", without_offset(d3dpipe_last_error()));
}

Handle::~Handle()
{
   if (connection_)
      connection_->retire(*this);
}

Connection::Connection(uint32_t api, bool multithreaded, uint32_t adapter) : mutex_(multithreaded)
{
   const d3dpipe_device_desc desc{.size = sizeof desc,
                                  .flags = D3DPIPE_DEVICE_FORGIVE_OVERRUNS,
                                  .api = api,
                                  .adapter = adapter};
   d3dpipe_device *device = nullptr;
   check(d3dpipe_open_device(&desc, &device));
   device_.reset(device);
   check(d3dpipe_get_caps(device, &caps_));
}

void Connection::check(d3dpipe_result result)
{
   lost_ |= result == D3DPIPE_ERROR_DEVICE_LOST;
   runtime::check(result);
}

bool Connection::supports(d3dpipe_resource_desc desc) const
{
   desc.size = sizeof desc;
   return d3dpipe_check_resource(device(), &desc) >= 0;
}

Handle Connection::new_handle(uint8_t delete_opcode)
{
   Handle handle;
   handle.connection_ = this;
   handle.delete_opcode_ = delete_opcode;
   if (free_handles_.empty()) {
      handle.value_ = next_handle_;
      next_handle_ += 2;
   } else {
      handle.value_ = free_handles_.back();
      free_handles_.pop_back();
   }
   return handle;
}

Handle Connection::create_resource(d3dpipe_resource_desc desc)
{
   // The driver gets back what the program has released before it is asked for more.
   if (!retired_handles_.empty())
      flush();

   Handle handle = new_handle(0);
   desc.size = sizeof desc;
   check(d3dpipe_create_resource(device(), handle.value(), &desc));
   handle.delete_opcode_ = D3DPIPE_OP_DESTROYRESOURCE;
   return handle;
}

void Connection::retire(const Handle &handle) noexcept
{
   const Lock held = lock();
   guarded([&] {
      if (handle.delete_opcode_)
         commands_.add(handle.delete_opcode_, handle.value_);
      retired_handles_.push_back(handle.value_);
   });
}

d3dpipe_result Connection::submit(uint32_t flags)
{
   // Each stream has its own stride, so the vertices are counted in bytes.
   d3dpipe_submit_info info{
      .size = sizeof info,
      .flags = flags,
      .commands = commands_.bytes().data(),
      .vertices = vertices_.bytes().data(),
      .command_length = uint32_t(commands_.size()),
      .vertex_count = uint32_t(vertices_.size()),
      .vertex_size = 1,
   };
   const d3dpipe_result result = d3dpipe_submit(device(), &info);
   lost_ |= result == D3DPIPE_ERROR_DEVICE_LOST;
   begin_batch();
   return result;
}

void Connection::flush()
{
   if (!commands_.empty() && submit(D3DPIPE_SUBMIT_DEFERRED) < 0)
      log_once(LogLevel::warning, "%s%s", lost_ ? "" : "the driver refused ",
               without_offset(d3dpipe_last_error()));
}

void Connection::begin_batch()
{
   recycle(commands_);
   recycle(vertices_);
   batch_number_++;
   free_handles_.insert(free_handles_.end(), retired_handles_.begin(), retired_handles_.end());
   retired_handles_.clear();
}

void Connection::read(d3dpipe_read_info info, std::span<std::byte> data)
{
   flush();
   info.size = sizeof info;
   check(d3dpipe_read(device(), &info, data.data(), data.size()));
}

} // namespace d3dpipe::runtime
