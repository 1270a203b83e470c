// SPDX-License-Identifier: MIT

// The C ABI, with ownership and with failures as exceptions.

#pragma once

#include <map>
#include <memory>

#include "base/error.h"
#include "client/files.h"
#include "d3d/enums.h"

namespace d3dpipe::tools {

/// The failure of a submission.
class CommandError : public Error {
public:
   CommandError(const Error &error, uint32_t offset) : Error(error), offset_(offset) {}
   uint32_t offset() const { return offset_; }

private:
   uint32_t offset_;
};

/// The vertex arguments of a submission.
struct CallVertices {
   Bytes data;
   uint32_t fvf = 0, size = 0, offset = 0, count = 0, buffer = 0;
};

struct NamedNumber {
   std::string_view name;
   double value;
};

/// The `size` fields of the structures are filled in here.
class Device {
public:
   explicit Device(d3dpipe_device_desc desc = {});

   d3dpipe_device *get() const { return device_.get(); }
   d3dpipe_caps caps() const;
   d3dpipe_counters counters() const;

   void check(d3dpipe_resource_desc desc) const;
   /// `data` fills a buffer, or the first level and layer of a texture.
   void create(uint32_t handle, d3dpipe_resource_desc desc, Bytes data = {});
   void submit(Bytes commands, const CallVertices &vertices = {}, uint32_t offset = 0);
   /// Waits for all queries that have been ended. Each result comes once, by its query's handle.
   std::map<uint32_t, Blob> query_results();
   void read(d3dpipe_read_info info, std::span<std::byte> data);

private:
   std::unique_ptr<d3dpipe_device, decltype(&d3dpipe_close_device)> device_;
};

std::vector<NamedNumber> list_numbers(const d3dpipe_caps &caps);
std::vector<NamedNumber> list_numbers(const d3dpipe_counters &counters);

} // namespace d3dpipe::tools
