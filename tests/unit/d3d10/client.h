// SPDX-License-Identifier: MIT

// A Direct3D 10 device behind the C ABI, for tests that make their commands at run time.

#pragma once

#include <memory>
#include <string>
#include <vector>

#include "d3d/d3d10_enums.h"
#include "d3dpipe/d3d10.h"
#include "d3dpipe/d3dpipe.h"
#include "wire/writer.h"

namespace d3dpipe::test {

template <class T>
Bytes bytes_in(const std::vector<T> &values)
{
   return std::as_bytes(std::span(values));
}

/// Commands gather until a call needs them run. A call that fails throws an Error.
class Client {
public:
   explicit Client(const char *disable = nullptr, const char *driver = nullptr);

   template <Plain Record>
   void add(uint8_t opcode, const Record &record, Bytes tail = {})
   {
      writer_.add(opcode, record, tail);
   }

   void submit();
   /// Submits, waits for the queries, and returns the responses.
   std::vector<std::byte> responses(uint32_t capacity);

   // These return the handle of what they create.
   uint32_t resource(d3dpipe_resource_desc desc);
   uint32_t buffer(uint32_t usage, uint32_t size, Bytes contents = {});
   /// Creates a texture of 8-bit RGBA, and binds a view of it and a viewport to draw to.
   uint32_t bind_target(uint32_t width, uint32_t height, uint32_t samples = 1);
   uint32_t shader(const std::string &assembly);
   uint32_t input_layout(const std::vector<d3dpipe_input_element> &elements);
   /// Captures whole registers, one after the other, in slot 0.
   uint32_t output_layout(const std::vector<uint32_t> &registers);
   uint32_t query(d3d::QueryType type);
   uint32_t fresh_handle() { return ++last_handle_; }

   void write(uint32_t buffer, Bytes contents);
   void read(uint32_t buffer, std::span<std::byte> out);
   std::vector<std::byte> read_texture(uint32_t texture, size_t size);
   d3dpipe_counters counters() const;

private:
   void submit(d3dpipe_submit_info &info);

   std::unique_ptr<d3dpipe_device, decltype(&d3dpipe_close_device)> device_;
   wire::Writer writer_;
   uint32_t last_handle_ = 0;
};

} // namespace d3dpipe::test
