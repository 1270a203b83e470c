// SPDX-License-Identifier: MIT

#include "capture/calls.h"

#include <utility>

#include "base/error.h"

namespace d3dpipe::capture {
namespace {

struct Function {
   Kind kind;
   const char *name;
   size_t arguments_size;
};

constexpr Function functions[] = {
   {Kind::open_device, "open_device", sizeof(d3dpipe_device_desc)},
   {Kind::close_device, "close_device", 0},
   {Kind::get_caps, "get_caps", 0},
   {Kind::get_counters, "get_counters", 0},
   {Kind::check_resource, "check_resource", sizeof(d3dpipe_resource_desc)},
   {Kind::create_resource, "create_resource", sizeof(d3dpipe_resource_desc)},
   {Kind::read, "read", sizeof(d3dpipe_read_info)},
   {Kind::submit, "submit", sizeof(d3dpipe_submit_info)},
   {Kind::end_frame, "end_frame", sizeof(d3dpipe_read_info)},
};

const Function *find_function(Kind kind)
{
   const auto *found = std::ranges::find(functions, kind, &Function::kind);
   return found != std::end(functions) ? found : nullptr;
}

/// Null if a submit's sizes agree with its parts.
const char *find_disagreement(const Call &call)
{
   const auto info = call.arguments<d3dpipe_submit_info>();
   if (uint64_t{info.command_offset} + info.command_length != call.part(1).size())
      return "a submit's commands are not as long as it says";
   if (!call.part(2).empty() &&
       (info.vertex_offset ||
        uint64_t{info.vertex_count} * vertex_stride(info) != call.part(2).size()))
      return "a submit's vertices are not as many as it says";
   return nullptr;
}

} // namespace

const char *Call::name() const
{
   return find_function(kind)->name;
}

d3dpipe_submit_info Call::submit_info() const
{
   auto info = arguments<d3dpipe_submit_info>();
   info.commands = part(1).data();
   info.vertices = part(2).empty() ? nullptr : part(2).data();
   info.responses = nullptr;
   return info;
}

void CallReader::reject_as_later(const std::string &what) const
{
   fail(D3DPIPE_ERROR_NOT_IMPLEMENTED, "%s is from a later version of d3dpipe: it has %s",
        records_.chunks().path().c_str(), what.c_str());
}

void CallReader::check(const Call &call) const
{
   const Function *function = find_function(call.kind);
   if (!function)
      reject_as_later(format("a record of kind %u", uint32_t(call.kind)));
   const Bytes arguments = call.part(0);
   if (std::ranges::any_of(arguments.subspan(std::min(arguments.size(), function->arguments_size)),
                           [](std::byte byte) { return byte != std::byte{}; }))
      reject_as_later(format("a new argument of %s", function->name));

   const ChunkReader &chunks = records_.chunks();
   if (devices_.contains(call.device) == (call.kind == Kind::open_device))
      chunks.reject_damage(format("device %u is not opened first and once", call.device));
   if (const char *cause = call.kind == Kind::submit ? find_disagreement(call) : nullptr)
      chunks.reject_damage(cause);
   if (call.kind == Kind::read && call.value<uint64_t>(1) > max_read_size)
      chunks.reject_damage("a read is above the limit of 1 GiB");
}

/// Returns the call that the record completes.
std::optional<Call> CallReader::take(Record record)
{
   if (uint32_t(record.kind) & optional_kind)
      return {};

   const auto device = devices_.find(record.device);
   const bool waiting = device != devices_.end() && device->second;
   if (record.kind == Kind::outcome) {
      if (!waiting)
         records_.chunks().reject_damage("an outcome follows no call");
      Call &call = *device->second;
      call.outcome = record.value<Outcome>(0);
      call.error = record.text(1);
      call.returned.assign(record.part(2).begin(), record.part(2).end());
      return std::exchange(device->second, {});
   }

   Call call{std::move(record)};
   check(call);
   if (waiting)
      records_.chunks().reject_damage("a call has no outcome");
   if (call.kind == Kind::open_device) {
      devices_[call.device];
   } else if (call.kind == Kind::close_device) {
      devices_.erase(device);
   } else {
      device->second = std::move(call);
      return {};
   }
   return call;
}

std::optional<Call> CallReader::next()
{
   std::optional<Call> call;
   while (!call) {
      std::optional<Record> record = records_.next();
      if (!record)
         break;
      call = take(std::move(*record));
   }
   for (auto device = devices_.begin(); !call && device != devices_.end(); ++device) {
      call = std::exchange(device->second, {});
      if (call)
         call->unfinished = true;
   }
   if (call)
      call->number = ++calls_;
   return call;
}

} // namespace d3dpipe::capture
